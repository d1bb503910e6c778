package org.displayhub.automation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Outcome;
import org.displayhub.api.automation.Scene;
import org.displayhub.api.automation.SceneResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenesTest extends Site {
    private static final Command RESET = Command.of("reset", Action.EXECUTE);

    @Test
    void stepsGoInOrderForADisplayAndInParallelAcrossThem() {
        add("a", "b");
        scene("lecture", Duration.ZERO, ON, INPUT);
        device = command -> command.channel().equals("power") ? null : Outcome.DONE;
        CompletableFuture<SceneResult> run = run("lecture");
        awaitSent(2);
        sent.get(1).end(Outcome.DONE);
        awaitSent(3);
        assertThat(run).isNotDone();
        sent.get(0).end(Outcome.DONE);

        assertThat(run.join().summary()).isEqualTo("2 of 2 done");
        assertThat(sent)
                .map(Sent::toString)
                .containsExactly("a power on", "b power on", "b input hdmi1", "a input hdmi1");
        assertThat(sent).allMatch(one -> one.command().origin().equals("scene:lecture"));
        assertThat(events)
                .containsExactly("scene [lecture, added]", "scene [lecture, started]", "scene [lecture, finished]");
    }

    @ParameterizedTest
    @CsvSource({
        "input,UNSUPPORTED,DONE",
        "input,REFUSED,DONE",
        "input,INVALID,DONE",
        "input,SUPERSEDED,DONE",
        "power,UNCONFIRMED,DONE",
        "input,EXPIRED,EXPIRED",
        "input,DENIED,EXPIRED",
        "power,REFUSED,EXPIRED",
        "power,SUPERSEDED,EXPIRED"
    })
    void whatFollowsAFailedStep(String channel, Outcome failure, Outcome next) {
        add("a");
        scene("s", Duration.ZERO, Command.set(channel, "x"), Command.set("volume", 5), RESET.confirmed());
        device = command -> command.channel().equals(channel) ? failure : Outcome.DONE;
        SceneResult result = run("s").join();
        assertThat(outcomes(result, "a")).containsExactly(failure, next, Outcome.EXPIRED);
        assertThat(result.outcome()).isEqualTo(failure);
        assertThat(sent).hasSize(next == Outcome.DONE ? 2 : 1);
    }

    @Test
    void aDestructiveStepNeedsConfirm() {
        add("a");
        assertThatThrownBy(() -> scene("s", Duration.ZERO, ON, RESET))
                .hasMessage("steps.1.confirm: reset is destructive, and runs only with confirm");
        scene("s", Duration.ZERO, ON, RESET.confirmed());
        assertThat(run("s").join().outcome()).isEqualTo(Outcome.DONE);
        assertThat(sent).map(one -> one.command().confirm()).containsExactly(false, true);
    }

    @Test
    void whatIsMissingIsReportedAndTakesNoTurnInTheStagger() {
        add("a");
        scenes.put(new Scene(
                "s",
                "",
                Scene.MAX_STAGGER,
                List.of(Scene.Step.display("gone", ON), Scene.Step.group("attic", ON), Scene.Step.display("a", ON))));
        SceneResult result = run("s").join();
        assertThat(result.results().values())
                .map(SceneResult.OfDisplay::outcome)
                .containsExactly(Outcome.INVALID, Outcome.INVALID, Outcome.DONE);
        assertThat(result.results().get("group:attic").message()).contains("no display is in group 'attic'");
        assertThat(result.summary()).startsWith("1 of 3 done; gone: power: not sent: ");
    }

    @Test
    void displaysStartAtLeastTheStaggerApart() {
        add("a", "b", "c");
        scene("s", Duration.ofMillis(40), ON);
        run("s").join();
        assertThat(sent.get(1).nanos() - sent.get(0).nanos()).isGreaterThanOrEqualTo(40_000_000);
        assertThat(sent.get(2).nanos() - sent.get(1).nanos()).isGreaterThanOrEqualTo(40_000_000);
    }

    @Test
    void aLaterSceneHasTheLastWordOnAChannel() {
        add("a");
        scene("first", Duration.ZERO, Command.set("volume", 1), INPUT, ON, Command.set("freeze", true));
        scene("second", Duration.ZERO, OFF);
        device = command -> command.channel().equals("volume") ? null : Outcome.DONE;
        CompletableFuture<SceneResult> first = run("first");
        run("second").join();
        sent.get(0).end(Outcome.DONE);
        assertThat(outcomes(first.join(), "a"))
                .containsExactly(Outcome.DONE, Outcome.DONE, Outcome.SUPERSEDED, Outcome.EXPIRED);
        assertThat(sent).map(Sent::toString).containsExactly("a volume 1", "a power off", "a input hdmi1");
    }

    @Test
    void stoppingWaitsForTheStepInHand() {
        CompletableFuture<SceneResult> run = holdAStaggeredRun();
        assertThat(scenes.stop("s")).isTrue();
        sent.get(0).end(Outcome.DONE);
        assertThat(outcomes(run.join(), "a")).containsExactly(Outcome.DONE, Outcome.EXPIRED);
        assertThat(outcomes(run.join(), "b")).containsExactly(Outcome.EXPIRED, Outcome.EXPIRED);
        assertThat(scenes.stop("s")).isFalse();
    }

    @Test
    void everyStepHasAnOutcomeWhenThePartStops() {
        CompletableFuture<SceneResult> run = holdAStaggeredRun();
        automation.close();
        assertThat(run).isDone();
        assertThat(outcomes(run.join(), "a")).containsExactly(Outcome.UNCONFIRMED, Outcome.EXPIRED);
        assertThat(outcomes(run.join(), "b")).containsExactly(Outcome.EXPIRED, Outcome.EXPIRED);
        assertThatThrownBy(() -> run("s")).hasMessage("scenes are shutting down");
    }

    @Test
    void thousandsOfDisplaysWaitOnOneThread() {
        add(IntStream.range(0, 5000).mapToObj(i -> "d" + i).toArray(String[]::new));
        scene("s", Duration.ZERO, ON, INPUT);
        Set<Thread> senders = ConcurrentHashMap.newKeySet();
        device = command -> {
            senders.add(Thread.currentThread());
            return command.channel().equals("power") ? null : Outcome.DONE;
        };
        CompletableFuture<SceneResult> run = run("s");
        awaitSent(5000);
        List.copyOf(sent).forEach(one -> one.end(Outcome.DONE));
        assertThat(run.join().summary()).isEqualTo("5000 of 5000 done");
        assertThat(senders).hasSize(1);

        scene("huge", Duration.ZERO, Collections.nCopies(101, ON).toArray(Command[]::new));
        assertThatThrownBy(() -> run("huge")).hasMessageContaining("505000 commands");
    }

    @Test
    void scenesOutliveARestartAndABadDocument() {
        Command record =
                Command.set("tile", Map.of("at", List.of(1, true, "2"))).within(Duration.ofSeconds(9));
        Scene scene = new Scene(
                "s",
                "Hörsaal \"1\"",
                Duration.ofMillis(250),
                List.of(Scene.Step.group("g", record), Scene.Step.display("a", RESET.confirmed())));
        scenes.put(scene);
        hub.documents().save("scene", "newer", "{\"version\":2}");
        hub.documents().save("scene", "torn", "{");
        restart();
        assertThat(scenes.list()).containsExactly(scene);
        assertThat(hub.documents().load("scene")).hasSize(3);
    }

    @Test
    void aMistakeOrAFullDiskChangesNothing() {
        assertThatThrownBy(() -> scene("a b", Duration.ZERO, ON)).hasMessageStartingWith("id: ");
        assertThatThrownBy(() -> scene("s", Duration.ZERO)).hasMessageStartingWith("steps: ");
        assertThatThrownBy(() -> scene("s", Duration.ofMillis(-1), ON)).hasMessageStartingWith("staggerMs: ");
        assertThatThrownBy(() -> scene("s", Duration.ZERO, Command.set("Po wer", 1)))
                .hasMessageStartingWith("steps.0.channel: ");
        assertThatThrownBy(() -> scene("s", Duration.ZERO, Command.of("power", Action.SET)))
                .hasMessageStartingWith("steps.0.value: ");
        diskFull = true;
        assertThatThrownBy(() -> scene("s", Duration.ZERO, ON)).hasMessage("the disk is full");
        assertThat(scenes.list()).isEmpty();
        assertThat(events).isEmpty();
    }

    private CompletableFuture<SceneResult> holdAStaggeredRun() {
        add("a", "b");
        scene("s", Scene.MAX_STAGGER, ON, INPUT);
        device = command -> null;
        CompletableFuture<SceneResult> run = run("s");
        awaitSent(1);
        return run;
    }

    private CompletableFuture<SceneResult> run(String id) {
        return scenes.run(id).toCompletableFuture();
    }

    private static List<Outcome> outcomes(SceneResult result, String display) {
        return result.results().get(display).steps().stream()
                .map(CommandResult::outcome)
                .toList();
    }
}

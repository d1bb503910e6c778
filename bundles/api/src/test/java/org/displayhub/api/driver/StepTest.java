package org.displayhub.api.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.displayhub.api.driver.Failure.Kind;
import org.junit.jupiter.api.Test;

class StepTest {
    private static final Failure SILENCE = new Failure(Kind.SILENT, "no reply");

    private final List<Object> effects = new ArrayList<>();

    private static Step<String> ask(String text) {
        return Step.ask(Request.query(text.getBytes(US_ASCII), Framer.lines(80)))
                .map(reply -> new String(reply, US_ASCII));
    }

    /** Plays core, for a device that answers in upper case and ignores "mute". */
    private <T> Step<T> run(Step<T> start) {
        Step<T> step = start;
        while (step instanceof Step.Await<T> waiting) {
            String sent = waiting.effect() instanceof Request request ? new String(request.bytes(), US_ASCII) : "";
            effects.add(sent.isEmpty() ? waiting.effect() : sent);
            step = sent.equals("mute")
                    ? waiting.failed().apply(SILENCE)
                    : waiting.next().apply(sent.toUpperCase(Locale.ROOT).getBytes(US_ASCII));
        }
        return step;
    }

    @Test
    void eachStepSeesTheReplyBeforeIt() {
        assertThat(run(ask("a").then(reply -> ask(reply + "b")).map(reply -> reply + "!")))
                .isEqualTo(Step.of("AB!"));
        assertThat(effects).containsExactly("a", "Ab");
    }

    @Test
    void aStepIsAValueThatWaitsForCoreAndCanRunAgain() {
        List<String> seen = new ArrayList<>();
        Step<Done> step = ask("a").accept(seen::add);
        assertThat(seen).isEmpty();

        assertThat(List.of(run(step), run(step))).containsOnly(Step.done());
        assertThat(seen).containsExactly("A", "A");
    }

    @Test
    void aFailureSkipsTheRest() {
        assertThat(run(ask("mute").andThen(() -> ask("b")))).isEqualTo(Step.fail(SILENCE));
        assertThat(effects).containsExactly("mute");
    }

    @Test
    void recoverTakesOnlyItsKindAndOnlyFromEarlierSteps() {
        assertThat(run(ask("a").andThen(() -> ask("mute")).recover(Kind.SILENT, failure -> ask(failure.message()))))
                .isEqualTo(Step.of("NO REPLY"));
        assertThat(run(ask("mute").recover(Kind.REFUSED, failure -> ask("b")))).isEqualTo(Step.fail(SILENCE));
        assertThat(run(ask("a").recover(Kind.SILENT, failure -> ask("b")).andThen(() -> ask("mute"))))
                .isEqualTo(Step.fail(SILENCE));
    }

    @Test
    void eitherDoesNotCatchTheFailureOfItsOwnBranch() {
        assertThat(run(ask("a").either(reply -> ask("mute"), failure -> Step.of("caught"))))
                .isEqualTo(Step.fail(SILENCE));
    }

    @Test
    void effectsReachCoreInOrder() {
        run(Step.wake("00005e0053af", "127.0.0.1", 9)
                .andThen(() -> Step.pause(Duration.ofSeconds(3)))
                .andThen(Step::reconnect));

        assertThat(effects)
                .containsExactly(
                        new Effect.Wake("00005e0053af", "127.0.0.1", 9),
                        new Effect.Pause(Duration.ofSeconds(3)),
                        new Effect.Reconnect());
    }

    @Test
    void eachPausesBetweenItemsAndStopsAtAFailure() {
        assertThat(run(Step.each(List.of("a", "mute", "c"), StepTest::ask))).isEqualTo(Step.fail(SILENCE));
        assertThat(effects).containsExactly("a", new Effect.Pause(Duration.ZERO), "mute");
    }

    @Test
    void eachTakesNoItemsOrVeryMany() {
        assertThat(Step.each(List.<String>of(), StepTest::ask)).isEqualTo(Step.done());
        assertThat(run(Step.each(Collections.nCopies(20_000, "a"), StepTest::ask)))
                .isEqualTo(Step.done());
        assertThat(effects).hasSize(39_999);
    }
}

package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.api.driver.Failure.Kind.GARBLED;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.driver.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies that bend the format: each is understood, or costs one value. */
class OddRepliesTest extends Bench {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "%2FILT=12   ",
                "  %2FILT=12",
                "\0%2FILT=12\0\0",
                "%FILT=12",
                "%1FILT=12",
                "2FILT=12",
                "FILT=12",
                "%2FILT = 12",
                "%2FILT 12",
                "%2FILT=00012",
                "%2FILT=12h",
                "%2FILT=12 hours",
                "%2FILT=\t12",
                ">\u00ff%2FILT=12",
                "%2FILT ?\r%2FILT=12",
                "hello\rOK\r%2FILT=12",
                "%1LAMP=99 1\r%2FILT=12"
            })
    void findsTheValue(String reply) {
        device.override("%2FILT", reply);
        add();
        assertThat(get("filter-hours")).isEqualTo(12L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power            | %1POWR | %1POWER=1           | on
            power            | %1POWR | %1POWR=01           | on
            power            | %1POWR | %1POWR=1 (on)       | on
            input            | %2INPT | %1INPT=3a           | 3A
            input            | %2INPT | %2INPT=31 HDMI      | 31
            faults           | %1ERST | %1ERST=0            | []
            faults           | %1ERST | %1ERST=0001         | [{part=cover, severity=warning}]
            faults           | %1ERST | %1ERST=0 2 0 0 0 0  | [{part=lamp, severity=error}]
            faults           | %1ERST | %1ERST=10000000     | [{part=fan, severity=warning}]
            lamp-hours       | %1LAMP | %1LAMP=1200         | 1200
            lamp-hours       | %1LAMP | %1LAMP= 00042  1 eco | 42
            lamp-hours       | %1LAMP | %1LAMP=123456 1     | 123456
            input-resolution | %2IRES | %2IRES=1920 X 1080p | 1920x1080
            """)
    void readsBentParameters(String channel, String command, String reply, String value) {
        device.override(command, reply);
        add();
        assertThat(get(channel)).hasToString(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%2SVOL=ok", "%1SVOL = OK ", "OK", "%2SVOL=OK.", "%2SVOL=1\r%2SVOL=OK"})
    void findsTheAcknowledgement(String reply) {
        device.override("%2SVOL", reply);
        add();
        done(run(Command.of("volume", Action.INCREMENT)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%2SVOL=err2", "ERR2", "%2SVOL=ERR 2", "%2SVOL=ERR2 bad value", "%2SVOL=ERR9"})
    void findsTheError(String reply) {
        device.override("%2SVOL", reply);
        add();
        ended(Outcome.REFUSED, run(Command.of("volume", Action.INCREMENT)));
    }

    @ParameterizedTest
    @CsvSource({
        "input, %2INPT, ''",
        "input, %2INPT, 311",
        "video-mute, %1AVMT, 99",
        "freeze, %2FREZ, 10",
        "faults, %1ERST, 00x000",
        "faults, %1ERST, 009000",
        "lamp-hours, %1LAMP, -5 1",
        "lamp-hours, %1LAMP, '1,200 1'",
        "filter-hours, %2FILT, OK",
        "filter-hours, %2FILT, 99999999999999999999999"
    })
    void nonsenseCostsOneValue(String channel, String command, String parameter) {
        device.override(command, command + "=" + parameter);
        assertOnlyThisIsLost(channel);
    }

    @Test
    void anOverLongReplyCostsOneValue() {
        device.override("%1LAMP", "%1LAMP=" + "1 ".repeat(4000));
        assertOnlyThisIsLost("lamp-hours");
    }

    @Test
    void aQueryThatIsNeverAnsweredCostsOneValue() {
        device.ignore("%2FREZ").ignore("%1INFO");
        timeOutSoon();
        assertOnlyThisIsLost("freeze");
    }

    private void assertOnlyThisIsLost(String channel) {
        pollFast();
        List<Status.State> seen = addAndWatch();
        assertThat(run(Command.get(channel).within(Duration.ofSeconds(3))).outcome())
                .isNotEqualTo(Outcome.DONE);
        awaitPolls();
        assertThat(state(channel)).isNull();
        assertThat(get("recommended-resolution")).isEqualTo("1920x1200");
        assertThat(seen).doesNotContain(Status.State.OFFLINE);
        assertOnline();
    }

    @ParameterizedTest
    @CsvSource({
        "Erra, Erra",
        "PJLINK ERRA, PJLINK ERRA",
        "100% %1POWR=0, 100% %1POWR=0",
        "'a\u001b[2Jb', a\ufffd[2Jb",
        "Å, Å"
    })
    void aNameIsOnlyText(String name, String shown) {
        device.name(name);
        add();
        eventually(() -> assertThat(display().properties()).containsEntry("name", shown));
        assertOnline();
    }

    @Test
    void readsRepliesSplitIntoBytesAmongJunk() {
        device.faults().split(1, Duration.ofMillis(1)).junk("\u00ff\u0001%=\r");
        add();
        set("input", "31");
        assertThat(get("lamp-hours")).isEqualTo(1200L);
    }

    @Test
    void noLineMakesTheParsersThrow() {
        Random random = new Random(4352);
        List<String> pieces = List.of(
                "%", "1", "2", "0", "31", "99999999999", " ", "=", "\0", "POWR", "ERR", "x", ",", "-", "\u0085");
        List<Function<String, Step<?>>> parsers = List.of(
                Parameters::power,
                Parameters::onOff,
                Parameters::hours,
                Parameters::mute,
                Parameters::input,
                Parameters::inputs,
                Parameters::faults,
                Parameters::lamps,
                Parameters::resolution);
        for (int i = 0; i < 5000; i++) {
            String line = random.ints(random.nextInt(12), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String parameter = Reply.of(line.getBytes(ISO_8859_1)).parameter();
            for (Function<String, Step<?>> parser : parsers) {
                if (parser.apply(parameter) instanceof Step.Failed<?> failed) {
                    assertThat(failed.failure().kind()).isEqualTo(GARBLED);
                }
            }
        }
    }
}

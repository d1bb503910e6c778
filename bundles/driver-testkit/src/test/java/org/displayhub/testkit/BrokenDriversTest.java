package org.displayhub.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.displayhub.api.Action;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Setting;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Framer;
import org.displayhub.api.driver.Probe;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.api.driver.Timing;
import org.junit.jupiter.api.Test;

/** Each case of the suite catches a driver with the flaw that it is for, and says what is wrong. */
class BrokenDriversTest {
    @Test
    void keepsASecretInAnOption() {
        fails(DriverConformance::specKeepsTheRules, "options are shown and exported", () -> new SoundDriver() {
            @Override
            public DriverSpec spec() {
                return super.spec().withOptions(new Setting("apiToken", "The token", ValueType.TEXT, Value.of("")));
            }
        });
    }

    @Test
    void resetsWithoutConfirmation() {
        fails(DriverConformance::channelsKeepTheRules, "factory-reset: this cannot be undone", () -> new SoundDriver() {
            @Override
            List<Channel> channels() {
                return List.of(
                        Channels.POWER, Channel.of("factory-reset", "Reset", "setup", ValueType.NONE, Action.EXECUTE));
            }
        });
    }

    @Test
    void readsANumberAsText() {
        fails(DriverConformance::readsFitTheirChannels, "volume read as Text", () -> new SoundDriver() {
            @Override
            Step<Value> decode(Channel channel, String text) {
                return Step.of(Value.of(text));
            }
        });
    }

    @Test
    void readsByChanging() {
        fails(DriverConformance::readsChangeNothing, "sent a Request.change", () -> new SoundDriver() {
            @Override
            public Step<Value> read(Channel channel) {
                return exchange(channel, change(channel.id() + " ?"));
            }
        });
    }

    @Test
    void onlyPretendsToSet() {
        fails(DriverConformance::commonChannelsCanBeSet, "volume was set to 21, and reads 20", () -> new SoundDriver() {
            @Override
            public Step<Value> write(Channel channel, Value value) {
                context.report(channel.id(), value);
                return Step.of(value);
            }
        });
    }

    @Test
    void takesHalfAReplyForAWholeOne() {
        fails(DriverConformance::repliesMaySplitAtEveryByte, "TCP cuts anywhere", () -> new SoundDriver() {
            @Override
            Framer framer() {
                return input -> Character.isDigit(input.get(input.limit() - 1))
                        ? new Framer.Frame(input.limit())
                        : super.framer().cut(input);
            }
        });
    }

    @Test
    void takesTwoRepliesForOne() {
        fails(DriverConformance::repliesMayBeJoined, "Each reply came twice", () -> new SoundDriver() {
            @Override
            Framer framer() {
                return input -> input.get(input.limit() - 1) == '\r' ? new Framer.Frame(input.limit()) : Framer.MORE;
            }
        });
    }

    @Test
    void takesAnyLineForTheReply() {
        fails(DriverConformance::junkBeforeAReplyIsSkipped, "Skip what is no reply", Credulous::new);
    }

    @Test
    void guessesAtJunk() {
        fails(DriverConformance::junkIsNoReply, "get volume ended as done with 0", Guessing::new);
    }

    @Test
    void takesAFullBufferForAReply() {
        fails(DriverConformance::endlessStreamIsNoReply, "get volume ended as done with 0", () -> new Guessing() {
            @Override
            Framer framer() {
                return input -> input.limit() > 80
                        ? new Framer.Frame(input.limit())
                        : super.framer().cut(input);
            }
        });
    }

    @Test
    void makesUpAValueInSilence() {
        fails(DriverConformance::silenceIsNoReply, "get volume ended as done with 20", () -> new SoundDriver() {
            @Override
            public Step<Value> read(Channel channel) {
                return super.read(channel).recover(Failure.Kind.SILENT, silent -> Step.of(Value.of(20)));
            }
        });
    }

    @Test
    void parsesWithoutChecking() {
        fails(
                DriverConformance::damagedRepliesThrowNothing,
                "The driver threw java.lang.NumberFormatException",
                () -> new SoundDriver() {
                    @Override
                    Step<Value> decode(Channel channel, String text) {
                        return Step.of(channel.equals(VOLUME) ? Value.of(Integer.parseInt(text)) : Value.of(text));
                    }
                });
    }

    @Test
    void mixesUpLateReplies() {
        fails(
                DriverConformance::lateReplyAnswersNoOtherRequest,
                "A reply came after its timeout",
                () -> new Guessing() {
                    @Override
                    public DriverSpec spec() {
                        return super.spec().withTiming(Timing.DEFAULT.withDrain(Duration.ofMillis(50)));
                    }
                });
    }

    @Test
    void logsInOnlyOnce() {
        fails(DriverConformance::reconnectsAfterAReset, "The connection was reset", () -> new SoundDriver() {
            private boolean spent;

            @Override
            Request login(String password) {
                Request login = super.login(spent ? "stale" : password);
                spent = true;
                return login;
            }
        });
    }

    @Test
    void repeatsAnUnansweredStep() {
        fails(DriverConformance::stepWithoutReplyIsNotSentAgain, "was sent 2 times", () -> new SoundDriver() {
            @Override
            public Step<Done> perform(Channel channel, Action action, Value value) {
                return super.perform(channel, action, value)
                        .recover(Failure.Kind.SILENT, silent -> super.perform(channel, action, value));
            }
        });
    }

    @Test
    void failsAStepAfterASwap() {
        fails(
                DriverConformance::swapInMidCommandLosesAndRepeatsNothing,
                "increment volume ended as refused",
                Forgetful::new);
    }

    @Test
    void failsAWaitingCommandAfterASwap() {
        fails(DriverConformance::waitingCommandsRunOnTheNextVersion, "get volume ended as refused", Forgetful::new);
    }

    @Test
    void startsAThread() {
        fails(DriverConformance::driverStartsNoThreadAndNeverWaits, "starts a thread at", () -> new SoundDriver() {
            @Override
            public Step<Done> identify() {
                new Thread(() -> {}).start();
                return Step.done();
            }
        });
    }

    @Test
    void waits() {
        fails(DriverConformance::driverStartsNoThreadAndNeverWaits, "waits at", () -> new SoundDriver() {
            @Override
            public Step<Value> write(Channel channel, Value value) {
                LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
                return super.write(channel, value);
            }
        });
    }

    @Test
    void tracesThePassword() {
        fails(DriverConformance::passwordIsNeverShown, "Users can see the password", () -> new SoundDriver() {
            @Override
            Request login(String password) {
                return query(password + " login");
            }
        });
    }

    @Test
    void findsNothing() {
        fails(DriverConformance::recognisesItsDevice, "must find the fake device", () -> new SoundDriver() {
            @Override
            public Step<Done> recognise(Probe probe) {
                return Step.done();
            }
        });
    }

    @Test
    void findsWhateverAnswers() {
        fails(DriverConformance::recognisesNoImpostor, "for a device", () -> new SoundDriver() {
            @Override
            public Step<Done> recognise(Probe probe) {
                return Step.ask(query("power ?")).accept(reply -> probe.found(Finding.DEVICE));
            }
        });
    }

    private static void fails(Consumer<DriverConformance> check, String message, Supplier<DisplayDriver> broken) {
        DriverConformance suite = new SoundDriverTest() {
            @Override
            protected DisplayDriver driver() {
                return broken.get();
            }
        };
        assertThatThrownBy(() -> check.accept(suite))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(message);
    }

    private static class Credulous extends SoundDriver {
        @Override
        boolean answers(String subject, String reply) {
            return true;
        }
    }

    private static class Guessing extends Credulous {
        @Override
        Step<Value> decode(Channel channel, String text) {
            return super.decode(channel, text).recover(Failure.Kind.GARBLED, garbled -> Step.of(Value.of(0)));
        }
    }

    /** Notes in memory() that it has met the device, but keeps what it learned in a field. */
    private static class Forgetful extends SoundDriver {
        private boolean met;

        @Override
        Step<Value> decode(Channel channel, String text) {
            met |= context.memory().put("met", "yes") == null;
            return met ? super.decode(channel, text) : Step.fail(Failure.Kind.REFUSED, "unknown device");
        }
    }
}

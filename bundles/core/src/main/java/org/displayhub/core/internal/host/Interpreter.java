package org.displayhub.core.internal.host;

import java.util.function.Consumer;
import org.displayhub.api.Texts;
import org.displayhub.api.Traffic;
import org.displayhub.api.Value;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Effect;
import org.displayhub.api.driver.Failure;
import org.displayhub.api.driver.Request;
import org.displayhub.api.driver.Step;
import org.displayhub.api.spi.Transport;
import org.jspecify.annotations.Nullable;

/** Plays one turn of a conversation: carries out the driver's steps on the wire. Runs on the driver's thread. */
final class Interpreter {
    /** Bounds a handshake that keeps starting again, and a device that hangs up on every connection. */
    private static final int MAX_CONNECTS = 4;

    private static final byte[] NO_REPLY = {};

    private final Conversation conversation;
    private final Session session;
    private final Wire wire;
    private final Transport transport;
    private final Consumer<Ending> then;
    private int connects;
    /** A driver takes a flood for silence, and would give advice that misleads. */
    private @Nullable String flood;

    Interpreter(Conversation conversation, Wire wire, Transport transport, Consumer<Ending> then) {
        this.conversation = conversation;
        this.session = conversation.session();
        this.wire = wire;
        this.transport = transport;
        this.then = then;
    }

    void start() {
        session.playing(conversation);
        wire.begin(conversation, thrown -> {
            wire.close("closed: the driver failed");
            end(new Ending.Crashed(session.host().crashed(session, thrown)));
        });
        wire.guarded(() -> unlessStopped(() -> play(conversation.rest().get())));
    }

    private void play(Step<?> step) {
        connects = 0;
        if (step instanceof Step.Result<?> result) {
            end(new Ending.Finished(result.value() instanceof Value value ? value : null));
        } else if (step instanceof Step.Failed<?> failed) {
            Failure failure = failed.failure();
            end(new Ending.Failed(flood == null ? failure : new Failure(failure.kind(), flood, failure.partial())));
        } else {
            carryOut((Step.Await<?>) step);
        }
    }

    private void carryOut(Step.Await<?> step) {
        Runnable goOn = () -> play(step.next().apply(NO_REPLY));
        if (step.effect() instanceof Request request) {
            ask(step, request, !request.isChange());
        } else if (step.effect() instanceof Effect.Pause pause) {
            conversation.pauseAt(() -> step.next().apply(NO_REPLY));
            end(new Ending.Paused(pause.duration().toMillis()));
        } else if (step.effect() instanceof Effect.Wake wake) {
            unlessStopped(() -> wake(wake, goOn, failure -> play(step.failed().apply(failure))));
        } else {
            wire.close("closed to connect anew");
            wire.sleep(0, () -> unlessStopped(goOn));
        }
    }

    private void ask(Step.Await<?> step, Request request, boolean mayRepeat) {
        Consumer<Failure> fail = failure -> play(step.failed().apply(failure));
        wire.whenReady(() -> unlessStopped(() -> {
            if (!wire.serves(session)) {
                connect(() -> ask(step, request, mayRepeat), fail);
                return;
            }
            Consumer<byte[]> replied = reply -> {
                if (request.framer().isPresent()) {
                    conversation.noteReply();
                }
                play(step.next().apply(reply));
            };
            boolean fresh = connects > 0;
            exchange(request.bytes().length == 0 ? request : session.device().seal(request), replied, loss -> {
                if (mayRepeat && loss.stale() && !fresh) {
                    ask(step, request, false);
                } else {
                    fail.accept(new Failure(Failure.Kind.SILENT, loss.why()));
                }
            });
        }));
    }

    private void connect(Runnable ready, Consumer<Failure> failed) {
        if (++connects > MAX_CONNECTS) {
            failed.accept(unreachable("the device keeps closing the connection"));
            return;
        }
        Runnable opened = () -> session.device()
                .handshake()
                .ifPresentOrElse(
                        handshake -> {
                            wire.reserve(session);
                            greet(handshake, ready, failed);
                        },
                        ready);
        wire.open(session, opened, why -> unlessHurried(() -> failed.accept(unreachable(why))));
    }

    /** Plays a handshake. It keeps the link through its pauses, and the job's own request has not gone out if it fails. */
    private void greet(Step<Done> step, Runnable ready, Consumer<Failure> failed) {
        if (step instanceof Step.Failed<Done> refused) {
            Failure failure = refused.failure();
            wire.close("closed: " + Texts.printable(failure.message()));
            failed.accept(failure.kind() == Failure.Kind.DENIED ? failure : unreachable(failure.message()));
        } else if (step instanceof Step.Await<Done> next) {
            Consumer<byte[]> goOn = reply -> greet(next.next().apply(reply), ready, failed);
            Consumer<Failure> fail = failure -> greet(next.failed().apply(failure), ready, failed);
            if (next.effect() instanceof Request request) {
                wire.whenReady(() ->
                        exchange(request, goOn, loss -> fail.accept(new Failure(Failure.Kind.SILENT, loss.why()))));
            } else if (next.effect() instanceof Effect.Pause pause) {
                wire.sleep(pause.duration().toMillis(), () -> goOn.accept(NO_REPLY));
            } else if (next.effect() instanceof Effect.Wake wake) {
                wake(wake, () -> goOn.accept(NO_REPLY), fail);
            } else {
                unlessStopped(() -> connect(ready, failed));
            }
        } else {
            ready.run();
        }
    }

    private void exchange(Request request, Consumer<byte[]> replied, Consumer<Wire.Loss> lost) {
        if (!conversation.admit(request)) {
            // The driver may have counted on this request, to carry its digest for one.
            wire.dropIfReserved();
            end(new Ending.Aborted());
            return;
        }
        wire.exchange(request, session.timing(), replied, loss -> {
            flood = loss.flood() ? loss.why() : flood;
            if (request.isChange()) {
                lost.accept(loss);
            } else {
                unlessHurried(() -> lost.accept(loss));
            }
        });
    }

    private void wake(Effect.Wake wake, Runnable sent, Consumer<Failure> failed) {
        session.trace(
                Traffic.Direction.NOTE,
                () -> Texts.printable("Wake-on-LAN for " + wake.macAddress() + " to " + wake.host()));
        conversation.noteWake();
        var unused = transport
                .send(wake.host(), wake.port(), wake.packet())
                .whenComplete((nothing, failure) -> session.host()
                        .loop()
                        .execute(() -> wire.guarded(
                                failure == null
                                        ? sent
                                        : () -> failed.accept(unreachable("Wake-on-LAN: " + Causes.of(failure))))));
    }

    private void unlessStopped(Runnable next) {
        if (conversation.isStopped()) {
            end(new Ending.Aborted());
        } else {
            next.run();
        }
    }

    /** A wait that was cut short proves nothing, so the driver must not learn from it. */
    private void unlessHurried(Runnable next) {
        if (!wire.isHurried()) {
            next.run();
            return;
        }
        wire.dropIfReserved();
        end(new Ending.Aborted());
    }

    private void end(Ending ending) {
        session.playing(null);
        wire.end(session);
        then.accept(ending);
    }

    private static Failure unreachable(String why) {
        return new Failure(Failure.Kind.UNREACHABLE, why);
    }
}

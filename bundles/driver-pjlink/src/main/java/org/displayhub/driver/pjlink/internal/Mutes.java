package org.displayhub.driver.pjlink.internal;

import static org.displayhub.api.driver.Failure.Kind.GARBLED;
import static org.displayhub.api.driver.Failure.Kind.REFUSED;

import java.util.List;
import java.util.function.Supplier;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DeviceContext;
import org.displayhub.api.driver.Done;
import org.displayhub.api.driver.Step;

/** {@code AVMT}: one state behind three channels. */
final class Mutes {
    /** A mute channel, and the first digits that can set it, best first. */
    private enum Target {
        /** Where video cannot be muted alone, losing the sound too is the lesser evil. */
        VIDEO("13"),
        /** There is no such fallback here: a request for silence must not blank the picture. */
        AUDIO("2"),
        BOTH("3");

        private final String forms;

        Target(String forms) {
            this.forms = forms;
        }

        static Target of(Channel channel) {
            if (channel.id().equals(Channels.VIDEO_MUTE.id())) {
                return VIDEO;
            }
            return channel.id().equals(Channels.AUDIO_MUTE.id()) ? AUDIO : BOTH;
        }

        boolean isMutedIn(String state) {
            return state.equals("31") || state.equals(forms.charAt(0) + "1");
        }

        /** Whether a set would change nothing. Some devices repeat the last value set, so 21 proves nothing of video. */
        boolean isAlready(boolean muted, String state) {
            return muted ? isMutedIn(state) : state.equals("30") || state.equals(forms.charAt(0) + "0");
        }
    }

    private final DeviceContext context;
    private final Wire wire;
    private final Abilities abilities;

    Mutes(DeviceContext context, Wire wire, Abilities abilities) {
        this.context = context;
        this.wire = wire;
        this.abilities = abilities;
    }

    Step<Value> read(Channel channel) {
        return state().map(state -> Value.of(Target.of(channel).isMutedIn(state)));
    }

    /** Asks first, because some devices toggle whatever the parameter says. */
    Step<Value> write(Channel channel, boolean muted) {
        Target target = Target.of(channel);
        return state().map(state -> target.isAlready(muted, state))
                .recover(GARBLED, unknown -> Step.of(false))
                .recover(REFUSED, unknown -> Step.of(false))
                .then(already -> already ? Step.done() : send(channel, target.forms, muted))
                .map(done -> Value.of(muted));
    }

    private Step<Done> send(Channel channel, String forms, boolean muted) {
        if (forms.isEmpty()) {
            abilities.makeReadOnly(channel);
            return Step.fail(
                    REFUSED,
                    "the device has no " + channel.id() + " of its own; try "
                            + (Target.of(channel) == Target.AUDIO ? Catalog.AV_MUTE : Channels.AUDIO_MUTE).id());
        }
        String form = "AVMT " + forms.charAt(0);
        Supplier<Step<Done>> nextForm = () -> send(channel, forms.substring(1), muted);
        if (abilities.lacks(form)) {
            return nextForm.get();
        }
        return wire.set(Verb.AVMT, forms.charAt(0) + (muted ? "1" : "0")).either(Step::of, failure -> {
            if (!ErrorCode.isLasting(failure)) {
                return Step.fail(failure);
            }
            abilities.refused(form);
            return nextForm.get();
        });
    }

    private Step<String> state() {
        return wire.query(Verb.AVMT).then(Parameters::mute).map(state -> {
            for (Channel channel : List.of(Channels.VIDEO_MUTE, Channels.AUDIO_MUTE, Catalog.AV_MUTE)) {
                context.report(channel.id(), Value.of(Target.of(channel).isMutedIn(state)));
            }
            return state;
        });
    }
}

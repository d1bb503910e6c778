package org.displayhub.simulator.pjlink;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Every command of class 1 and 2: from a body and its parameter to the parameter of the reply. */
final class Commands {
    private static final String OK = "OK";
    private static final String UNDEFINED = "ERR1";
    private static final String OUT_OF_RANGE = "ERR2";
    private static final String UNAVAILABLE = "ERR3";
    private static final int MAX_VOLUME = 100;

    private final Projector projector;

    Commands(Projector projector) {
        this.projector = projector;
    }

    /** Carries a command out. Returns nothing if it gets no reply. */
    Optional<String> execute(char classDigit, String body, String parameter) {
        if (classDigit == '1') {
            if (body.equals("AVMT") && parameter.matches("3[01]") && togglesSilently()) {
                projector.mute(projector.videoMuted ? "30" : "31");
                return Optional.empty();
            }
            return Optional.of(class1(body, parameter));
        }
        boolean known = classDigit == '2' && projector.pjlinkClass == 2 && !projector.has(Quirk.CLASS2_COMMANDS_FAIL);
        return Optional.of(known ? class2(body, parameter) : UNDEFINED);
    }

    private String class1(String body, String parameter) {
        return switch (body) {
            case "POWR" -> parameter.equals("?") ? powerStatus() : setPower(parameter);
            case "INPT" -> input(1, parameter);
            case "AVMT" -> parameter.equals("?") ? whenReady(this::muteStatus) : setMute(parameter);
            case "ERST" -> query(parameter, () -> polled(body, projector.errors));
            case "LAMP" -> query(parameter, () -> polled(body, lamps()));
            case "INST" -> query(parameter, () -> inputList(1));
            case "NAME", "INF1", "INF2", "INFO" -> query(parameter, () -> text(body));
            case "CLSS" -> query(parameter, this::pjlinkClass);
            default -> UNDEFINED;
        };
    }

    private String class2(String body, String parameter) {
        return switch (body) {
            case "INPT" -> input(2, parameter);
            case "INST" -> query(parameter, () -> inputList(2));
            case "SNUM", "SVER", "RRES", "RLMP", "RFIL" -> query(parameter, () -> text(body));
            case "INNM" -> inputName(parameter);
            case "IRES" -> query(parameter, () -> whenReady(() -> text(body)));
            case "FILT" -> query(parameter, () -> projector.filterHours < 0 ? UNDEFINED : "" + projector.filterHours);
            case "SVOL" -> step(parameter, projector.speakerVolume, level -> projector.speakerVolume = level);
            case "MVOL" ->
                projector.hasMicrophone
                        ? step(parameter, projector.microphoneVolume, level -> projector.microphoneVolume = level)
                        : UNDEFINED;
            case "FREZ" ->
                parameter.equals("?")
                        ? whenReady(() -> projector.frozen ? "1" : "0")
                        : set(isBit(parameter), () -> projector.frozen = parameter.equals("1"));
            default -> UNDEFINED;
        };
    }

    private String powerStatus() {
        Power power = projector.power;
        if ((power == Power.WARMING || power == Power.COOLING) && projector.has(Quirk.POWR_BUSY_IN_TRANSITION)) {
            return UNAVAILABLE;
        }
        if (power == Power.WARMING && projector.has(Quirk.WARM_UP_READS_ON)) {
            return Power.ON.code;
        }
        return power == Power.COOLING && projector.has(Quirk.COOLING_READS_STANDBY) ? Power.STANDBY.code : power.code;
    }

    private String setPower(String parameter) {
        if (!isBit(parameter)) {
            return OUT_OF_RANGE;
        }
        return projector.requestPower(parameter.equals("1")) ? OK : UNAVAILABLE;
    }

    private String input(int pjlinkClass, String parameter) {
        if (parameter.equals("?")) {
            return whenReady(() -> fits(pjlinkClass, projector.input) ? projector.input : UNAVAILABLE);
        }
        boolean exists = projector.inputs.containsKey(parameter) && fits(pjlinkClass, parameter);
        return set(exists, () -> projector.switchInput(parameter, projector.inputSwitch));
    }

    private String inputList(int pjlinkClass) {
        if (projector.has(Quirk.INST_NEEDS_POWER) && projector.power != Power.ON) {
            return UNAVAILABLE;
        }
        return projector.inputs.keySet().stream()
                .filter(code -> fits(pjlinkClass, code))
                .collect(joining(" "));
    }

    private String inputName(String parameter) {
        if (projector.has(Quirk.NO_INNM)) {
            return UNDEFINED;
        }
        return parameter.startsWith("?")
                ? projector.inputs.getOrDefault(parameter.substring(1), OUT_OF_RANGE)
                : OUT_OF_RANGE;
    }

    private String muteStatus() {
        if (projector.has(Quirk.AVMT_REPORTS_LAST_SET)) {
            return projector.lastMuteSet;
        }
        if (projector.videoMuted) {
            return projector.audioMuted ? "31" : "11";
        }
        return projector.audioMuted ? "21" : "30";
    }

    private String setMute(String parameter) {
        boolean exists = parameter.matches("[123][01]")
                && (parameter.startsWith("3") || !projector.has(Quirk.AVMT_BOTH_ONLY))
                && (parameter.startsWith("2") || !projector.has(Quirk.AVMT_AUDIO_ONLY));
        return set(exists, () -> projector.mute(parameter));
    }

    private boolean togglesSilently() {
        return projector.has(Quirk.AVMT_SILENT_TOGGLE) && projector.isReady();
    }

    private String lamps() {
        String lit = projector.power.isLit() ? " 1" : " 0";
        return projector.lampHours.isEmpty()
                ? UNDEFINED
                : projector.lampHours.stream().map(hours -> hours + lit).collect(joining(" "));
    }

    private String pjlinkClass() {
        if (projector.has(Quirk.CLSS_AS_CLASS)) {
            return "Class " + projector.pjlinkClass;
        }
        return (projector.has(Quirk.CLSS_AS_VERSION) ? "Version" : "") + projector.pjlinkClass;
    }

    private String step(String parameter, int level, IntConsumer store) {
        int next = level + (parameter.equals("1") ? 1 : -1);
        return set(isBit(parameter), () -> store.accept(Math.max(0, Math.min(MAX_VOLUME, next))));
    }

    private String text(String body) {
        return projector.texts.getOrDefault(body, "");
    }

    private String polled(String body, String value) {
        projector.polled(body);
        return value;
    }

    private String set(boolean valid, Runnable change) {
        if (!valid) {
            return OUT_OF_RANGE;
        }
        return whenReady(() -> {
            change.run();
            return OK;
        });
    }

    private String whenReady(Supplier<String> value) {
        return projector.isReady() ? value.get() : UNAVAILABLE;
    }

    private static String query(String parameter, Supplier<String> value) {
        return parameter.equals("?") ? value.get() : OUT_OF_RANGE;
    }

    private static boolean isBit(String parameter) {
        return parameter.equals("0") || parameter.equals("1");
    }

    /** Index 0 is illegal, but some devices list it. */
    private static boolean fits(int pjlinkClass, String code) {
        return pjlinkClass == 2 || code.matches("[1-5][0-9]");
    }
}

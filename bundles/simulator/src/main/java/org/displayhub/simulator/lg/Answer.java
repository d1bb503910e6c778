package org.displayhub.simulator.lg;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A reply's status and data. */
record Answer(boolean ok, String data) {
    static final Answer NG = new Answer(false, "");

    static Answer of(List<Integer> bytes) {
        return new Answer(true, hex(bytes));
    }

    static Answer of(int selector, List<Integer> bytes) {
        return new Answer(true, hex(List.of(selector)) + hex(bytes));
    }

    static Answer echo(Request request) {
        return of(request.data());
    }

    static String hex(List<Integer> bytes) {
        return bytes.stream().map("%02x"::formatted).collect(Collectors.joining());
    }

    /** Returns the reply as a set with these quirks writes it. */
    String written(Request request, int id, Set<Quirk> quirks) {
        String code = request.code();
        boolean threeD = code.equals("xt") || code.equals("xv");
        String body = data;
        if (body.isEmpty() && !ok) {
            body = quirks.contains(Quirk.NG_ECHOES_DATA)
                    ? hex(request.data())
                    : hex(List.of(threeD ? request.first() : 0));
        }
        String address = (quirks.contains(Quirk.THREE_DIGIT_ID) ? "%03x " : "%02x ").formatted(id);
        String middle = (threeD && quirks.contains(Quirk.NO_ID_IN_3D_REPLY) ? "" : address) + (ok ? "OK" : "NG") + body;
        String reply = (code.equals("tp") && quirks.contains(Quirk.TP_ANSWERS_X) ? 'x' : code.charAt(1))
                + " "
                + (quirks.contains(Quirk.UPPER_CASE) && !code.equals("fy") ? middle.toUpperCase(Locale.ROOT) : middle)
                + "x";
        return quirks.contains(Quirk.ECHOES) ? request.line() + "\r\n" + reply + "\r\n" : reply;
    }
}

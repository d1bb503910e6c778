package org.displayhub.transport.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.displayhub.api.Address;

/** One line setting as RFC 2217 asks for it: the command, the value's bytes, and both in words. */
record ComPortSetting(int command, int width, int value, String words) {
    static final int OPTION = 44;
    static final ComPortSetting NO_FLOW_CONTROL = new ComPortSetting(5, 1, 1, "flow control off");

    /** A server answers with the command's number plus this. */
    private static final int ANSWER = 100;

    static List<ComPortSetting> of(Address.Line line) {
        int parity = switch (line.parity()) {
            case NONE -> 1;
            case ODD -> 2;
            case EVEN -> 3;
        };
        return List.of(
                new ComPortSetting(1, 4, line.baud(), "baud=" + line.baud()),
                new ComPortSetting(2, 1, line.dataBits(), "dataBits=" + line.dataBits()),
                new ComPortSetting(
                        3, 1, parity, "parity=" + line.parity().name().toLowerCase(Locale.ROOT)),
                new ComPortSetting(4, 1, line.stopBits(), "stopBits=" + line.stopBits()));
    }

    byte[] request() {
        ByteBuffer body = ByteBuffer.allocate(2 + width).put((byte) OPTION).put((byte) command);
        return Telnet.subnegotiation((width == 1 ? body.put((byte) value) : body.putInt(value)).array());
    }

    boolean isAnsweredBy(byte[] body) {
        return body.length >= 2 + width && body[0] == OPTION && body[1] == command + ANSWER;
    }

    /** Returns the value that an answer says is now in force. */
    int valueIn(byte[] answer) {
        return width == 1 ? answer[2] : ByteBuffer.wrap(answer).getInt(2);
    }
}

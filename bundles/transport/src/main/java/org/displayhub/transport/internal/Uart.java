package org.displayhub.transport.internal;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.displayhub.api.Address;

/**
 * An open serial port, whose methods block. No other class names jSerialComm, so the rest loads without it; the static
 * methods here then throw a {@link LinkageError}.
 */
final class Uart {
    /** The longest that a read waits. Bytes end the wait at once. */
    static final int READ_MILLIS = 100;

    /** Only Windows has a write timeout. */
    private static final int WRITE_MILLIS = 30_000;

    private final SerialPort port;

    private Uart(SerialPort port) {
        this.port = port;
    }

    /** Returns the description of each device that the system reports, or that is open here. */
    static synchronized Map<String, String> list() {
        Map<String, String> found = new TreeMap<>();
        for (SerialPort each : SerialPort.getCommPorts()) {
            found.put(
                    PortNames.WINDOWS ? each.getSystemPortName() : each.getSystemPortPath(),
                    each.getDescriptivePortName());
        }
        return found;
    }

    /** Opens one port at a time, because the library has one error code for all ports that are not open. */
    static synchronized Uart open(Address.Serial address, String device) throws IOException {
        SerialPort port = find(address.port(), device);
        Address.Line line = address.line();
        port.setComPortParameters(
                line.baud(),
                line.dataBits(),
                line.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
                switch (line.parity()) {
                    case NONE -> SerialPort.NO_PARITY;
                    case ODD -> SerialPort.ODD_PARITY;
                    case EVEN -> SerialPort.EVEN_PARITY;
                });
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, WRITE_MILLIS);
        // Opening raises DTR and RTS where the port has them, and succeeds where it has not.
        if (!port.openPort(0)) {
            int code = port.getLastErrorCode();
            throw PortNames.WINDOWS
                    ? PortFaults.ofWindows(address.port(), code)
                    : PortFaults.ofPosix(address.port(), code);
        }
        return new Uart(port);
    }

    private static SerialPort find(String name, String device) throws IOException {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException unplugged) {
            throw PortFaults.missing(name);
        }
        // If the device has just gone, the library takes whatever has the same base name in /dev.
        if (!PortNames.WINDOWS && !port.getSystemPortPath().equals(device)) {
            throw PortFaults.missing(name);
        }
        return port;
    }

    /** Returns the count of bytes, which may be 0, or less than 0 if the port has gone. */
    int read(byte[] buffer) {
        return port.readBytes(buffer, buffer.length);
    }

    /** Tells whether all the bytes went out. */
    boolean write(byte[] bytes) {
        return port.writeBytes(bytes, bytes.length) == bytes.length;
    }

    void close() {
        port.closePort();
    }
}

package org.displayhub.discovery.internal;

import java.math.BigInteger;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.Texts;

/** IP addresses, as blocks that do not overlap. Nothing is ever looked up. */
record Range(List<Block> blocks) {
    private static final int MAX_TEXT = 4096;
    private static final Pattern IPV4 = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");
    private static final Pattern IPV6 = Pattern.compile("\\p{XDigit}*:[\\p{XDigit}:]+");
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d{1,3}");

    /** The addresses from the first to the last, each of so many bytes. */
    record Block(int bytes, BigInteger first, BigInteger last) {
        static Block of(InetAddress address, int prefix) {
            int bytes = address.getAddress().length;
            BigInteger hostBits = BigInteger.ONE.shiftLeft(bytes * 8 - prefix).subtract(BigInteger.ONE);
            return new Block(
                    bytes, number(address).andNot(hostBits), number(address).or(hostBits));
        }

        static Block of(InetAddress address) {
            return of(address, address.getAddress().length * 8);
        }

        BigInteger size() {
            return last.subtract(first).add(BigInteger.ONE);
        }

        boolean contains(InetAddress address) {
            return address.getAddress().length == bytes
                    && first.compareTo(number(address)) <= 0
                    && last.compareTo(number(address)) >= 0;
        }

        InetAddress address(BigInteger number) {
            // The leading one keeps leading zeros.
            byte[] padded = number.setBit(bytes * 8).toByteArray();
            return Range.address(Arrays.copyOfRange(padded, 1, padded.length));
        }
    }

    Range {
        Deque<Block> merged = new ArrayDeque<>();
        for (Block block : blocks.stream()
                .sorted(Comparator.comparing(Block::bytes).thenComparing(Block::first))
                .toList()) {
            Block before = merged.peekLast();
            if (before != null
                    && before.bytes() == block.bytes()
                    && before.last().compareTo(block.first()) >= 0) {
                merged.removeLast();
                merged.add(
                        new Block(block.bytes(), before.first(), before.last().max(block.last())));
            } else {
                merged.add(block);
            }
        }
        blocks = List.copyOf(merged);
    }

    /** Reads subnets, spans and addresses with commas between, or throws a complaint about the field. */
    static Range parse(String field, String text) {
        if (text.length() > MAX_TEXT) {
            throw HubException.invalid(field, "is longer than " + MAX_TEXT + " characters");
        }
        return new Range(Stream.of(text.split(",", -1))
                .map(part -> block(field, part.strip()))
                .toList());
    }

    /** Reads an IP address. Leading zeros do not mean octal: projectors' menus show 192.168.001.010. */
    static Optional<InetAddress> literal(String text) {
        if (IPV4.matcher(text).matches()) {
            byte[] bytes = new byte[4];
            String[] parts = text.split("\\.", -1);
            for (int i = 0; i < bytes.length; i++) {
                int part = Integer.parseInt(parts[i]);
                if (part > 255) {
                    return Optional.empty();
                }
                bytes[i] = (byte) part;
            }
            return Optional.of(address(bytes));
        }
        try {
            return IPV6.matcher(text).matches()
                    ? Optional.of(InetAddress.getAllByName("[" + text + "]")[0])
                    : Optional.empty();
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }

    /** Returns whether one device can have the address. A connection to 0.0.0.0 would reach this machine. */
    static boolean isUnicast(InetAddress address) {
        int lead = Byte.toUnsignedInt(address.getAddress()[0]);
        return address instanceof Inet4Address
                ? lead > 0 && lead < 224
                : !address.isAnyLocalAddress() && !address.isMulticastAddress();
    }

    BigInteger size() {
        return blocks.stream().map(Block::size).reduce(BigInteger.ZERO, BigInteger::add);
    }

    boolean contains(InetAddress address) {
        return blocks.stream().anyMatch(block -> block.contains(address));
    }

    /** Includes the ends of a subnet, which are ordinary hosts where the real one is larger. */
    Stream<InetAddress> addresses() {
        return blocks.stream()
                .flatMap(block -> Stream.iterate(
                                block.first(), number -> number.compareTo(block.last()) <= 0, BigInteger.ONE::add)
                        .map(block::address));
    }

    private static Block block(String field, String text) {
        String[] sides = text.split("\\s*[/-]\\s*", 2);
        Supplier<HubException> malformed = () -> HubException.invalid(
                field, Texts.quote(text) + " is not like 192.0.2.0/24, 192.0.2.10-40 or 192.0.2.10");
        InetAddress first = literal(sides[0]).orElseThrow(malformed);
        int bytes = first.getAddress().length;
        if (sides.length == 1) {
            return Block.of(first);
        }
        boolean isNumber = SMALL_NUMBER.matcher(sides[1]).matches();
        if (text.contains("/")) {
            if (!isNumber || text.contains("-") || Integer.parseInt(sides[1]) > bytes * 8) {
                throw malformed.get();
            }
            return Block.of(first, Integer.parseInt(sides[1]));
        }
        InetAddress last = literal(
                        isNumber ? sides[0].substring(0, sides[0].lastIndexOf('.') + 1) + sides[1] : sides[1])
                .filter(address -> address.getAddress().length == bytes)
                .orElseThrow(malformed);
        if (number(last).compareTo(number(first)) < 0) {
            throw HubException.invalid(field, Texts.quote(text) + " ends before it begins");
        }
        return new Block(bytes, number(first), number(last));
    }

    private static BigInteger number(InetAddress address) {
        return new BigInteger(1, address.getAddress());
    }

    private static InetAddress address(byte[] bytes) {
        try {
            return InetAddress.getByAddress(bytes);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("an address has 4 or 16 bytes", e);
        }
    }
}

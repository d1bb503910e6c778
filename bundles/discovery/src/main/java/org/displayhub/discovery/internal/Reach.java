package org.displayhub.discovery.internal;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.displayhub.api.Texts;

/**
 * Where a search goes, from the settings and this machine's interfaces as they are now.
 *
 * @param senders whose datagrams count. A forged sender so cannot aim the hub's probes at some other network
 */
record Reach(List<NetworkInterface> interfaces, List<InetAddress> targets, Range senders) {

    static Reach of(Settings settings) throws SocketException {
        List<NetworkInterface> interfaces = new ArrayList<>();
        for (String name : settings.interfaces()) {
            Optional<InetAddress> address = Range.literal(name);
            NetworkInterface named = address.isPresent()
                    ? NetworkInterface.getByInetAddress(address.get())
                    : NetworkInterface.getByName(name);
            if (named == null) {
                throw new SocketException("interfaces: this machine has no " + Texts.quote(name));
            }
            interfaces.add(named);
        }
        if (interfaces.isEmpty()) {
            for (NetworkInterface candidate :
                    NetworkInterface.networkInterfaces().toList()) {
                if (candidate.isUp() && isImplied(candidate, settings.targets())) {
                    interfaces.add(candidate);
                }
            }
        }
        List<InetAddress> targets = settings.targets().isEmpty()
                ? interfaces.stream().flatMap(Reach::broadcasts).distinct().toList()
                : settings.targets();
        if (targets.isEmpty()) {
            throw new SocketException("no interface has an IPv4 broadcast address; set interfaces or targets");
        }
        List<Range.Block> senders = settings.senders().isEmpty()
                ? Stream.concat(
                                interfaces.stream().flatMap(Reach::subnets),
                                targets.stream().map(Range.Block::of))
                        .toList()
                : settings.senders();
        return new Reach(interfaces, targets, new Range(senders));
    }

    /** Whoever names only targets has not asked for the other networks. */
    private static boolean isImplied(NetworkInterface candidate, List<InetAddress> targets) throws SocketException {
        return targets.isEmpty()
                ? !candidate.isLoopback() && broadcasts(candidate).findAny().isPresent()
                : subnets(candidate).anyMatch(subnet -> targets.stream().anyMatch(subnet::contains));
    }

    private static Stream<InetAddress> broadcasts(NetworkInterface on) {
        return subnets(on).filter(subnet -> subnet.size().bitLength() > 2).map(subnet -> subnet.address(subnet.last()));
    }

    private static Stream<Range.Block> subnets(NetworkInterface on) {
        return on.getInterfaceAddresses().stream()
                .filter(address -> address.getAddress() instanceof Inet4Address)
                .map(address -> Range.Block.of(address.getAddress(), address.getNetworkPrefixLength()));
    }
}

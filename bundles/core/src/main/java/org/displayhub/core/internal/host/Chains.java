package org.displayhub.core.internal.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.displayhub.api.Address;
import org.displayhub.api.driver.DeviceContext;

/** Which of a driver's displays share an address. Used on the driver's thread. */
final class Chains {
    private final Map<String, List<DeviceContext>> byEndpoint = new HashMap<>();

    void join(Address address, DeviceContext display) {
        byEndpoint
                .computeIfAbsent(address.endpoint(), endpoint -> new ArrayList<>(1))
                .add(display);
    }

    void leave(Address address, DeviceContext display) {
        byEndpoint.computeIfPresent(address.endpoint(), (endpoint, chain) -> {
            chain.remove(display);
            return chain.isEmpty() ? null : chain;
        });
    }

    List<DeviceContext> beside(Address address, DeviceContext display) {
        return byEndpoint.getOrDefault(address.endpoint(), List.of()).stream()
                .filter(other -> !other.equals(display))
                .toList();
    }
}

package org.displayhub.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import org.displayhub.simulator.Client;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

class DemoTest {
    /** Properties by the display's id. */
    private final Map<String, Map<String, Object>> stored = new HashMap<>();

    private final ConfigurationAdmin admin = fake(ConfigurationAdmin.class, (self, method, arguments) -> {
        if (method.getName().equals("getFactoryConfiguration")) {
            String id = (String) arguments[1];
            stored.putIfAbsent(
                    id,
                    new HashMap<>(Map.of(
                            "service.factoryPid", arguments[0],
                            "service.pid", arguments[0] + "~" + id,
                            "service.bundleLocation", arguments[2])));
            return configuration(id);
        }
        Filter filter = FrameworkUtil.createFilter((String) arguments[0]);
        Configuration[] found = stored.keySet().stream()
                .filter(id -> filter.matches(stored.get(id)))
                .map(this::configuration)
                .toArray(Configuration[]::new);
        return found.length == 0 ? null : found;
    });

    @Test
    void publishesItsDisplaysAndTakesThemAway() throws IOException {
        Demo demo = new Demo(new DemoDisplays(admin));
        assertThat(stored)
                .containsOnlyKeys(
                        "hall",
                        "lab",
                        "foyer",
                        "studio",
                        "theatre",
                        "workshop",
                        "wall-1",
                        "wall-2",
                        "wall-3",
                        "wall-4");
        assertThat(stored.get("hall")).containsEntry("groups", "teaching").containsKeys("password", "label");
        InetSocketAddress labAddress = address("lab");
        try (Client lab = new Client(labAddress);
                Client foyer = new Client(address("foyer"))) {
            assertThat(lab.line()).isEqualTo("PJLINK 0");
            assertThat(lab.ask("%1INF1 ?")).isEqualTo("%1INF1=CHRISTIE");
            assertThat(foyer.line()).startsWith("PJLINK 1 ");
            assertThat(foyer.ask("PJLINK 2")).matches("PJLINK 2 [0-9a-f]{32}");
        }
        demo.deactivate();
        assertThat(stored).isEmpty();
        assertThatThrownBy(() -> new Client(labAddress).close()).isInstanceOf(ConnectException.class);
    }

    @Test
    void publishesTheHitachiFamilyOnEachTransport() throws IOException {
        Demo demo = new Demo(new DemoDisplays(admin));
        assertThat(stored.get("studio")).containsEntry("driver", "hitachi").containsEntry("model", "maxell-mp-tw4011");
        assertThat(stored.get("theatre"))
                .containsEntry("driver", "hitachi-9715")
                .containsKey("password");
        for (String id : new String[] {"studio", "workshop"}) {
            try (Client client = new Client(address(id))) {
                client.send(Client.bytes("BE EF 03 06 00 19 D3 02 00 00 60 00 00"));
                assertThat(client.hex(3)).isEqualTo("1D 00 00");
            }
        }
        try (Client theatre = new Client(address("theatre"))) {
            assertThat(theatre.text(8)).matches("[0-9a-f]{8}");
        }
        demo.deactivate();
    }

    @Test
    void publishesAWallOnOneChainEvenIfAUserHasOneOfItsNames() throws IOException {
        admin.getFactoryConfiguration("org.displayhub.display", "wall-1", "?")
                .update(FrameworkUtil.asDictionary(Map.of("label", "Mine")));
        Demo demo = new Demo(new DemoDisplays(admin));
        try (Client client = new Client(address("wall-2"))) {
            for (int id = 2; id <= 4; id++) {
                assertThat(stored.get("wall-" + id))
                        .containsEntry("driver", "lg")
                        .containsEntry("groups", "wall")
                        .containsEntry("options.setId", "" + id)
                        .containsEntry("address", stored.get("wall-2").get("address"));
                client.send("ka 0" + id + " ff\r");
                assertThat(client.text(10)).isEqualTo("a 0" + id + " OK00x");
            }
        }
        demo.deactivate();
    }

    @Test
    void sweepsUpLeftoversEvenWithoutTheDemo() throws IOException {
        new DemoDisplays(admin).add("hall", Map.of("driver", "pjlink"));
        assertThat(stored).containsOnlyKeys("hall");
        new DemoDisplays(admin).add("next", Map.of());
        assertThat(stored).containsOnlyKeys("next");
    }

    @Test
    void leavesTheUsersDisplaysAlone() throws IOException {
        admin.getFactoryConfiguration("org.displayhub.display", "hall", "?")
                .update(FrameworkUtil.asDictionary(Map.of("label", "Mine")));
        Demo demo = new Demo(new DemoDisplays(admin));
        stored.get("lab").put("felix.fileinstall.filename", "file:etc/org.displayhub.display-lab.cfg");
        demo.deactivate();
        assertThat(stored).containsOnlyKeys("hall", "lab");
        assertThat(stored.get("hall")).containsEntry("label", "Mine").doesNotContainKey("address");
    }

    private InetSocketAddress address(String id) {
        return Words.hostAndPort(stored.get(id).get("address").toString().substring("tcp://".length()));
    }

    @SuppressWarnings("unchecked")
    private Configuration configuration(String id) {
        return fake(Configuration.class, (self, method, arguments) -> {
            switch (method.getName()) {
                case "update" -> stored.get(id).putAll(FrameworkUtil.asMap((Dictionary<String, ?>) arguments[0]));
                case "delete" -> stored.remove(id);
                default -> throw new UnsupportedOperationException(method.getName());
            }
            return null;
        });
    }

    private static <T> T fake(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}

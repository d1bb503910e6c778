package org.displayhub.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Command;
import org.displayhub.api.HubException;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings, names, labels and payloads, as people write them. */
class InputTest {
    @ParameterizedTest
    @CsvSource({
        "broker, tcp://broker:1883, '', ''",
        "MQTTS://broker/, ssl://broker:8883, '', ''",
        "mqtt://my_broker:1884, tcp://my_broker:1884, '', ''",
        "tcp://[::1]:1884, tcp://[::1]:1884, '', ''",
        "tcp://me@broker, tcp://broker:1883, me, ''",
        "ssl://me%40home:a%2Fb+100%@broker:1, ssl://broker:1, me@home, a/b+100%",
        "tcp://me:p@ss:/#?@broker, tcp://broker:1883, me, p@ss:/#?"
    })
    void readsUrls(String given, String url, String username, String password) {
        assertThat(Endpoint.parse(given, Optional.empty(), Optional.empty()))
                .isEqualTo(new Endpoint(url, username, password))
                .hasToString(url);
    }

    @ParameterizedTest
    @CsvSource({
        "mqtt.url, http://me:s3cret@broker",
        "mqtt.url, tcp://me:s3cret@broker:70000",
        "mqtt.url, tcp://me:s3cret",
        "mqtt.url, tcp://me:s3cret@",
        "mqtt.prefix, a/#",
        "mqtt.prefix, $SYS",
        "mqtt.discovery.prefix, a//b",
        "mqtt.hub, north wing",
        "mqtt.discovery, yes",
        "mqtt.channels, a/b/c"
    })
    void namesABadSettingButNoSecret(String key, String value) {
        Map<String, String> file = new HashMap<>(Map.of("mqtt.url", "broker"));
        file.put(key, value);
        assertThatThrownBy(() -> Settings.read(Map.of(), file))
                .hasMessageStartingWith(key + ": ")
                .hasMessageNotContaining("s3cret");
    }

    @Test
    void prefersTheEnvironmentAndNeverDropsTls() {
        Map<String, String> file = Map.of("mqtt.url", "ssl://me:s3cret@file", "mqtt.keystore.password", "s3cret");
        Map<String, String> environment = Map.of("DISPLAYHUB_MQTT_URL", " ", "DISPLAYHUB_MQTT_DISCOVERY_PREFIX", "ha");
        assertThat(Settings.read(environment, file).toString())
                .contains("ssl://file:8883", "prefix=ha]")
                .doesNotContain("s3cret");
        assertThat(Settings.read(environment, Map.of())).isEmpty();
        assertThatThrownBy(() -> Settings.read(Map.of("DISPLAYHUB_MQTT_URL", "broker"), Map.of("mqtt.ca", "ca.pem")))
                .hasMessageContaining("ssl://");
    }

    @Test
    void givesEveryNameItsOwnLevelAndNode() {
        List<Key> keys = Stream.of("a b", "a+b", "a_b", "a%20b", "a@b", "#", "$SYS", "..", "📽", "é".repeat(200))
                .flatMap(name -> Stream.of(Key.group(name), Key.scene(name)))
                .collect(Collectors.toCollection(ArrayList::new));
        Stream.of("a_b", "group", "group_a_b", "_hub").map(Key::display).forEach(keys::add);
        assertThat(keys).allSatisfy(key -> {
            assertThat(key.level()).matches("[\\w.%*-]+");
            assertThat(Neighbours.key(key.level() + "@north")).isEqualTo(key);
            assertThat(key.node("north")).matches("[\\w-]+");
        });
        assertThat(keys).extracting(key -> key.node("north")).doesNotHaveDuplicates();
    }

    @Test
    void keepsLabelsDistinctAndOutOfTheCode() {
        ValueType.Choice choice = new ValueType.Choice(
                List.of(
                        new ValueType.Option("1", "PC"),
                        new ValueType.Option("2", "PC"),
                        new ValueType.Option("3", "1"),
                        new ValueType.Option("4", "'}}{{7}}\\")),
                false);
        assertThat(Options.template(Options.names(choice), "'None'"))
                .isEqualTo(
                        "{{ {'1': 'PC (1)', '2': 'PC (2)', '3': '1 (3)', '4': '~27~7d~7d~7b~7b7~7d~7d~5c'}.get(value, 'None') }}"
                                .replace("~", "\\u00"));
        assertThat(Options.resolve(choice, "PC (2)")).isEqualTo("2");
    }

    @Test
    void readsRecordsListsAndTimeouts() {
        assertThat(command("{\"columns\": 2}").value()).isEqualTo(Value.of(Map.of("columns", 2)));
        assertThat(command(" [1, 2]\n").value()).isEqualTo(Value.of(List.of(1, 2)));
        assertThat(command("{\"action\": \"increment\", \"value\": 3, \"timeoutMs\": 500}"))
                .isEqualTo(Command.of("c", Action.INCREMENT)
                        .withValue(3)
                        .within(Duration.ofMillis(500))
                        .by("mqtt"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"value": 1} 2                    | payload
            {"value": 1, "value": 2}          | payload
            {"value": [null]}                 | value
            [[[[[[[[[[[1]]]]]]]]]]]           | value
            {"action": "explode"}             | action
            {"value": 1, "timeoutMs": 0}      | timeoutMs
            {"value": 1, "timeoutMs": "soon"} | timeoutMs
            {"value": 1, "confirm": true}     | confirm
            {"value": 1, "colour": 2}         | colour
            """)
    void namesWhatIsWrongWithAPayload(String payload, String field) {
        assertThatThrownBy(() -> command(payload))
                .isInstanceOfSatisfying(
                        HubException.class, e -> assertThat(e.field()).contains(field));
    }

    private static Command command(String payload) {
        return Payloads.command("c", Optional.empty(), Payloads.envelope(payload.getBytes(UTF_8)));
    }
}

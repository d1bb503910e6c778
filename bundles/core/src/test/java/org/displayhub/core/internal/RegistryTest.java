package org.displayhub.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.displayhub.api.Command;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.core.internal.config.FactoryConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryTest extends Rig {
    private void file(String id, Map<String, ?> properties) {
        String pid = "org.displayhub.display~" + id;
        hub.configure(pid, properties == null ? null : FactoryConfig.read(pid, properties));
        clock.advance(SECOND);
    }

    private void assertRejected(DisplayConfig config, String field) {
        assertThatThrownBy(() -> hub.put(config))
                .isInstanceOfSatisfying(
                        HubException.class, e -> assertThat(e.field()).isEqualTo(field))
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aBadFieldIsNamedAndNothingIsStored() {
        install(driver, "1.0.0");
        assertRejected(DisplayConfig.of("a b", "toy", "192.0.2.1"), "id");
        assertRejected(DisplayConfig.of("a", "", "192.0.2.1"), "driver");
        assertRejected(DisplayConfig.of("a", "toy", "tcp://admin:hunter2@host"), "address");
        assertRejected(DisplayConfig.of("a", "toy", "serial://COM3"), "address");
        assertRejected(HALL.withPassword("hunter2\n"), "password");
        assertRejected(HALL.withGroups("a/b"), "groups");
        assertRejected(HALL.withOption("unit", 10), "options.unit");
        assertRejected(HALL.withOption("unti", 1), "options.unti");
        assertRejected(HALL.withOption("pollMs", 0), "options.pollMs");
        assertRejected(HALL.withOption("poll", "hue=often"), "options.poll");
        assertRejected(HALL.withOption("inputNames", "Laptop"), "options.inputNames");

        assertThat(store.rows).isEmpty();
    }

    @Test
    void manyDisplaysAreStoredAllOrNone() {
        DisplayConfig lab = DisplayConfig.of("lab", "toy", "192.0.2.2");
        hub.put(HALL.withPassword("secret"));
        file("fixed", Map.of("driver", "toy", "address", "192.0.2.3"));

        assertThatThrownBy(() -> hub.putAll(List.of(lab, HALL.withGroups("a/b"))))
                .hasMessageContaining("groups");
        assertThatThrownBy(() -> hub.putAll(List.of(lab, lab))).hasMessageContaining("'lab' is given twice");
        assertThatThrownBy(() -> hub.putAll(List.of(lab, DisplayConfig.of("fixed", "toy", "192.0.2.3"))))
                .hasMessageContaining("fixed.cfg");
        hub.check(lab);
        assertThat(store.rows).containsOnlyKeys("hall");
        assertThat(hub.find("lab")).isEmpty();

        hub.putAll(List.of(lab, HALL.withGroups("a")));
        assertThat(store.rows).containsOnlyKeys("hall", "lab");
        assertThat(store.rows.get("hall").password()).isEqualTo("secret");
        assertThat(hall().config().groups()).containsExactly("a");
    }

    @Test
    void thePasswordIsKeptUnlessClearedAndNeverGivenBack() {
        assertThat(hub.put(HALL.withPassword("secret"))).isTrue();
        assertThat(hub.put(hall().config().withGroups("a"))).isFalse();
        assertThat(store.rows.get("hall").password()).isEqualTo("secret");
        assertThat(hall().config().password()).isNull();

        hub.put(HALL.withPassword(""));
        assertThat(hall().hasPassword()).isFalse();
    }

    @Test
    void newGroupsKeepTheConnectionAndANewAddressDropsTheState() {
        addOn();
        add(HALL.withGroups("east"));
        assertThat(network.attempts).hasSize(1);
        assertThat(hub.sendToGroup("east", Command.get("power"))).hasSize(1);
        assertThatThrownBy(() -> hub.sendToGroup("west", Command.get("power"))).hasMessageContaining("'west'");

        network.unplug();
        add(DisplayConfig.of("hall", "toy", "192.0.2.2"));
        assertThat(hall().state()).isEmpty();
        assertThat(hall().properties()).isEmpty();
    }

    @Test
    void usersNameInputsAndTheOldNamesStillWork() {
        device.panelPower(true);
        add(HALL.withOption("inputNames", "b=Laptop, HDMI 2=Camera"));

        assertThat(Stream.of("camera", "laptop", "HDMI 2")
                        .map(name -> result(set("input", name)).value().toString()))
                .containsExactly("c", "b", "c");
    }

    @Test
    void aFailedWriteChangesNothing() {
        addOn();
        store.broken = true;

        assertThatThrownBy(() -> hub.put(HALL.withGroups("a"))).hasMessageContaining("damaged");
        assertThatThrownBy(() -> hub.remove("hall")).hasMessageContaining("damaged");
        assertThat(hall().config().groups()).isEmpty();
    }

    @Test
    void filesWorkWhileTheStoreIsRefused() {
        store.broken = true;
        install(driver, "1.0.0");
        hub.start();
        file("hall", Map.of("driver", "toy", "address", "192.0.2.1"));

        assertThat(hub.problem()).contains("the store is damaged");
        assertThat(hall().status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void aFileCoversAStoredDisplayUntilItGoes() {
        addOn();
        file("hall", Map.of("driver", "toy", "address", "192.0.2.1", "label", "From a file"));
        assertThat(hall().config().label()).isEqualTo("From a file");
        assertThatThrownBy(() -> hub.remove("hall")).hasMessageContaining("org.displayhub.display-hall.cfg");

        file("hall", null);
        assertThat(hall().source()).isEqualTo(Display.Source.STORE);
    }

    @Test
    void aBadFileSaysWhyAndWorksOnceMended() {
        install(driver, "1.0.0");
        file("hall", Map.of("driver", "toy", "adress", "192.0.2.1"));
        assertThat(hall().status().detail()).isEqualTo(Status.Detail.CONFIGURATION_ERROR);
        assertThat(result(set("power", "on")).message()).contains("'adress'");

        file("hall", Map.of("driver", "toy", "address", "192.0.2.1", "options.unit", "0"));
        assertThat(hall().status().message()).startsWith("options.unit");

        file("hall", Map.of("driver", "toy", "address", "192.0.2.1", "options.unit", "1"));
        assertThat(outcome(set("power", "on"))).isEqualTo(Outcome.DONE);
    }

    @Test
    void aFileInALegacyCodePageIsRefusedAndPastedSpacesAreDropped() {
        file("hall", Map.of("label", "H\uFFFDrsaal", "driver", "toy", "address", "192.0.2.1"));
        assertThat(hall().status().message()).endsWith("label: is not UTF-8; save the file as UTF-8");

        file("hall", Map.of("driver", "toy", "ADDRESS", "\u00A0192.0.2.1\u00A0"));
        assertThat(hall().config().address()).isEqualTo("192.0.2.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
    void aUtf8FileWithAMarkArrivesIntactHoweverKarafReadIt(String readAs) {
        UnaryOperator<String> read = text -> new String(text.getBytes(UTF_8), Charset.forName(readAs));
        file(
                "hall",
                Map.of(
                        read.apply("\uFEFFlabel"),
                        read.apply("Hörsaal 講堂 "),
                        "driver",
                        "toy",
                        "address",
                        "192.0.2.1",
                        "groups",
                        "a, b,"));

        assertThat(hall().config().label()).isEqualTo("Hörsaal 講堂");
        assertThat(hall().config().groups()).containsExactly("a", "b");
    }
}

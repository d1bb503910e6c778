package org.displayhub.driver.hitachi.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.displayhub.api.Channel;
import org.displayhub.api.Channels;
import org.displayhub.api.Value;
import org.displayhub.api.ValueType;
import org.displayhub.driver.models.internal.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInModelsTest {
    private static final Catalog<Model> MODELS = HitachiModels.load(List.of());

    static List<String> ids() {
        return MODELS.ids();
    }

    @Test
    void genericIsTheDefault() {
        assertThat(ids()).hasSize(8).startsWith("generic");
    }

    @ParameterizedTest
    @MethodSource("ids")
    void commonChannelsAreThoseOfTheApi(String id) {
        Model model = MODELS.get(id);
        assertThat(model.channels())
                .contains(Channels.POWER, Channels.VIDEO_MUTE, Channels.AUDIO_MUTE, Channels.FREEZE, Channels.FAULTS)
                .contains(Channels.FILTER_HOURS)
                .extracting(Channel::id)
                .contains("lamp-hours", "volume", "brightness", "contrast");
        ValueType inputs = channel(model, "input").type();
        assertThat(inputs.accept(Value.of("HDMI 1"))).isEqualTo(Value.of("hdmi1"));
        assertThat(inputs.accept(Value.of("HDMI 2"))).isEqualTo(Value.of("hdmi2"));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void everyNameOfAnOptionSelectsIt(String id) {
        for (Channel channel : MODELS.get(id).channels()) {
            assertThat(channel.category()).as(channel.id()).isNotEqualTo("other");
            if (channel.type() instanceof ValueType.Choice choice) {
                for (ValueType.Option option : choice.options()) {
                    assertThat(choice.find(option.label())).contains(option);
                    option.aliases()
                            .forEach(alias -> assertThat(choice.find(alias)).contains(option));
                }
            }
        }
    }

    @Test
    void aTypeHasTheSameIdOnEveryModel() {
        for (Control maxell : MODELS.get("maxell-mp-tw4011").controls()) {
            for (String other : List.of("generic", "christie-lwu701i")) {
                MODELS.get(other).controls().stream()
                        .filter(control -> types(control).equals(types(maxell)))
                        .filter(control ->
                                control.mapping().getClass() == maxell.mapping().getClass())
                        .filter(control -> !types(control).isEmpty())
                        .forEach(control -> assertThat(control.channel().id())
                                .isEqualTo(maxell.channel().id()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void exactlyTheCommandsThatLoseSomethingAreDestructive(String id) {
        Set<Integer> losing = Set.of(
                0x3501, 0x240A, 0x2014, 0x2015, 0x2408, 0x2409, 0x2148, 0x214B, 0x21B8, 0x21BC, 0x2129, 0x2147, 0x3140,
                0x3152, 0x2404, 0x2150, 0x2151, 0x2608);
        for (Control control : MODELS.get(id).controls()) {
            assertThat(control.channel().destructive())
                    .as(control.channel().id())
                    .isEqualTo(types(control).stream().anyMatch(type -> type >> 8 == 0x70 || losing.contains(type)));
        }
    }

    @Test
    void optionsThatLockTheUserOutAreDestructive() {
        assertThat(destructiveOptions("maxell-mp-tw4011"))
                .containsExactlyInAnyOrder("6001=1", "6001=2", "2630=0", "2631=0");
        assertThat(destructiveOptions("christie-lwu701i"))
                .containsExactlyInAnyOrder("6001=1", "2600=0", "2601=0", "2603=0", "2630=0", "2631=0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxell-mp-tw4011", "christie-lwu701i"})
    void aRestoreSetsModesFirstAndLeavesPassingValuesAlone(String id) {
        assertThat(MODELS.get(id).channels().stream().filter(Channel::setting).map(Channel::id))
                .containsSubsequence("input", "picture-mode", "gamma", "gamma-point-1", "standby-mode")
                .containsSubsequence("picture-mode", "color-temperature", "color-temperature-gain-red")
                .containsSubsequence("installation", "geometry-mode", "keystone-vertical", "corner-top-left-vertical")
                .contains("volume-hdmi1")
                .doesNotContain("power", "freeze", "av-mute", "shutter", "magnify", "template", "my-image")
                .doesNotContain("volume", "volume-all", "lens-memory-slot", "uniformity-area", "uniformity-red");
    }

    private static Channel channel(Model model, String id) {
        return model.control(id).orElseThrow().channel();
    }

    private static Set<String> destructiveOptions(String id) {
        Set<String> found = new TreeSet<>();
        for (Control control : MODELS.get(id).controls()) {
            if (control.mapping() instanceof Mapping.Selection selection) {
                ((ValueType.Choice) control.channel().type())
                        .options().stream()
                                .filter(ValueType.Option::destructive)
                                .map(option -> selection.codes().get(option.id()))
                                .forEach(code -> found.add("%04X=%X".formatted(selection.type(), code)));
            }
        }
        return found;
    }

    private static Set<Integer> types(Control control) {
        return Set.copyOf(TypeCodes.of(control.mapping()));
    }
}

package org.displayhub.fleet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Value;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest extends FleetFixture {
    private static final List<String> PIECES = List.of(
            "=", "+", "-", "@", "'", "\"", ";", "|", ",", " ", "\u00A0", "#", "N/A", "0", "1", "E+11", "ü", "会");

    @Test
    void keepsFormulasAndNumbersAsTextAndLeavesOutPasswords() {
        displays.put(new DisplayConfig(
                "007", "=1+1", "lg", "127.0.0.1:1", "", "secret", List.of("@a", "b"), Map.of("setId", Value.of(2))));
        assertThat(new String(fleet.exportCsv(Fleet.Separator.SEMICOLON), UTF_8))
                .isEqualTo("\uFEFF" + """
                        "id";"label";"driver";"address";"model";"groups";"password";"options.setId"\r
                        "'007";"'=1+1";"lg";"127.0.0.1:1";;"'@a, b";;"2"\r
                        """);
    }

    @ParameterizedTest
    @EnumSource
    void roundTrips(Fleet.Separator separator) {
        Random random = new Random(separator.character());
        displays.putAll(IntStream.range(0, 1000)
                .mapToObj(i -> new DisplayConfig(
                        List.of("", "0", "-", "1E").get(i % 4) + i + (i % 4 == 1 ? "" : "_"),
                        text(random),
                        "later",
                        "127.0.0.1:1",
                        text(random),
                        null,
                        Cells.splitGroups(text(random).replace('/', ',') + ","),
                        Map.of("note", Value.of(text(random)))))
                .toList());
        List<DisplayConfig> before = stored();
        byte[] file = fleet.exportCsv(separator);
        assertThat(fleet.importCsv(file, DRY_RUN).count(ImportReport.Change.UNCHANGED))
                .isEqualTo(1000);

        before.forEach(display -> displays.remove(display.id()));
        assertThat(fleet.importCsv(file, ANY_DRIVER).mistakes()).isEmpty();
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void typedOptionsComeBackAsTheyWere() {
        DisplayConfig display = DisplayConfig.of("a", "lg", "127.0.0.1:1")
                .withOption("setId", 3)
                .withOption("threeDigitId", true)
                .withOption("inputNames", "hdmi1=Laptop, hdmi2=Camera");
        displays.put(display);
        byte[] file = fleet.exportCsv(Fleet.Separator.COMMA);
        displays.remove("a");
        assertThat(preview(file, "")).containsExactly(display);
    }

    @Test
    void anOptionKeepsItsSpellingBesideAnotherDriversLookAlike() {
        DisplayConfig display = DisplayConfig.of("a", "later", "127.0.0.1:1").withOption("set-id", "B");
        displays.put(display);
        byte[] file = fleet.exportCsv(Fleet.Separator.COMMA);
        assertThat(fleet.importCsv(file, ANY_DRIVER).count(ImportReport.Change.UNCHANGED))
                .isOne();
        displays.remove("a");
        assertThat(fleet.importCsv(file, ANY_DRIVER).mistakes()).isEmpty();
        assertThat(stored()).containsExactly(display);
    }

    private static String text(Random random) {
        return random.ints(1 + random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining());
    }
}

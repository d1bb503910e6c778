package org.displayhub.fleet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Value;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One fleet, as spreadsheets and people save it. */
class FormatTest extends FleetFixture {
    private static final String HEADER = "id,label,driver,address,setId,groups\n";
    private static final String HALL = "hall,Hörsaal – Süd,pjlink,127.0.0.1:1,,a|b\n";
    private static final String BAR = "bar,Café,lg,127.0.0.1:2,2,\n";
    private static final String PLAIN = HEADER + HALL + BAR;
    private static final List<DisplayConfig> FLEET = List.of(
            new DisplayConfig("hall", "Hörsaal – Süd", "pjlink", "127.0.0.1:1", "", null, List.of("a", "b"), Map.of()),
            new DisplayConfig("bar", "Café", "lg", "127.0.0.1:2", "", null, List.of(), Map.of("setId", Value.of(2))));

    static Stream<Named<String>> layouts() {
        return Stream.of(
                named("plain", PLAIN),
                named("CRLF", PLAIN.replace("\n", "\r\n")),
                named("CR", PLAIN.replace("\n", "\r")),
                named("no last line break", PLAIN.strip()),
                named("semicolons", PLAIN.replace(',', ';')),
                named("tabs", PLAIN.replace(',', '\t')),
                named("sep=", "sep=~\r\n" + PLAIN.replace(',', '~')),
                named("spaces", PLAIN.replace(",", " , ")),
                named("pasted spaces", PLAIN.replace(",", "\u00A0,\u200B")),
                named("quotes", PLAIN.replaceAll("[^,\n]+", "\"$0\"")),
                named("other headings", "Display ID, NAME ,Protocol,IP Address (v4),Set_ID,Tags\n" + HALL + BAR),
                named("title", "Campus fleet; 2026,,,\n,,,\n" + PLAIN),
                named("title with a stray quote", "\"Campus\" fleet\n" + PLAIN),
                named("empty rows", "\n" + HEADER + ",,,,,\n" + HALL + "\n \n" + BAR + ",,,,,\n\n"),
                named("extra columns", "Room," + HEADER + "1," + HALL + "\"two\nlines\"," + BAR),
                named("trailing separators", PLAIN.replace("\n", ",,\n")),
                named("short row", HEADER + HALL + BAR.replace(",\n", "\n")),
                named("remark", HEADER + "# east wing\n" + HALL + BAR),
                named("joined files", HEADER + HALL + "\uFEFF" + HEADER + BAR),
                named("driver's case", PLAIN.replace("pjlink", "PJLink").replace("lg", "LG")),
                named("decimal", PLAIN.replace(",2,", ",2.0,")),
                named("text formula", PLAIN.replace(",2,", ",=\"02\",")));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsTheLayout(String csv) {
        assertThat(preview(csv)).usingRecursiveComparison().isEqualTo(FLEET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAndWithoutAMark(String name) {
        Charset charset = Charset.forName(name);
        assertThat(preview(PLAIN.getBytes(charset), "")).isEqualTo(FLEET);
        assertThat(preview(("\uFEFF" + PLAIN).getBytes(charset), "1251")).isEqualTo(FLEET);
    }

    @Test
    void saysThatItAssumedWesternWindows() {
        byte[] file = PLAIN.getBytes(Charset.forName("windows-1252"));
        assertThat(preview(file, "")).isEqualTo(FLEET);
        assertThat(fleet.importCsv(file, DRY_RUN).notes())
                .singleElement()
                .asString()
                .contains("windows-1252");
    }

    @ParameterizedTest
    @CsvSource({"Актовый зал,windows-1251,1251", "会議室,windows-31j,932", "Hörsaal,IBM850,850", "Café,x-MacRoman,MacRoman"
    })
    void asksForAnotherCodePage(String label, String charset, String typed) {
        byte[] file = ("label,driver,address\n" + label + ",lg,127.0.0.1:1\n").getBytes(Charset.forName(charset));
        assertRefused(file).contains("line 2", "charset");
        assertThat(preview(file, typed)).map(DisplayConfig::label).containsExactly(label);
    }

    @Test
    void joinsAPortColumnToTheAddress() {
        assertThat(preview("driver,ip,port\nlg,127.0.0.1,2\n").get(0).address()).isEqualTo("tcp://127.0.0.1:2");
        assertThat(faultyCells(load("driver,ip,port\nlg,127.0.0.1:1,2\n"))).containsExactly("C2");
    }

    @Test
    void readsNumbersAndSwitchesOfOtherLocales() {
        assertThat(preview("driver;address;pollMs;threeDigitId\nlg;127.0.0.1:1;10.000,00;WAHR\n")
                        .get(0)
                        .options())
                .isEqualTo(Map.of("pollMs", Value.of(10_000), "threeDigitId", Value.of(true)));
    }

    @Test
    void tellsHowItReadTheColumns() {
        assertThat(load("Room,Driver,IP\n1,lg,127.0.0.1:1\n", DRY_RUN).columns())
                .containsExactly(
                        new ImportReport.Column("A", "Room", ""),
                        new ImportReport.Column("B", "Driver", "driver"),
                        new ImportReport.Column("C", "IP", "address"));
    }

    @Test
    void namesWhyAFileIsNoTable() {
        assertRefused(new byte[0]).contains("empty");
        assertRefused("PK\3\4rest".getBytes(UTF_8)).contains("workbook");
        assertRefused("id,driver\nhall,lg\n".getBytes(UTF_8)).contains("Row 1 lacks address");
        assertRefused(PLAIN.replace("\n", "").getBytes(UTF_8)).contains("--data-binary");
        assertRefused(new byte[Fleet.MAX_FILE_BYTES + 1]).contains("larger");
        assertRefused((HEADER + BAR.repeat(Fleet.MAX_ROWS + 1)).getBytes(UTF_8)).contains("20000 rows");
    }

    @Test
    void aDamagedFileGetsAReportOrARefusal() {
        Random random = new Random(5);
        byte[] marks = "\",;\t\r\n'=#\0é-9".getBytes(UTF_8);
        for (int round = 0; round < 1000; round++) {
            byte[] file = PLAIN.getBytes(UTF_8);
            random.ints(3, 0, file.length).forEach(at -> file[at] = marks[random.nextInt(marks.length)]);
            try {
                assertThat(fleet.importCsv(file, DRY_RUN).imported()).isZero();
            } catch (HubException refusal) {
                assertThat(refusal.reason()).isEqualTo(HubException.Reason.INVALID);
            }
        }
    }
}

package org.displayhub.fleet.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Value;
import org.displayhub.api.fleet.ImportReport;
import org.displayhub.api.fleet.ImportReport.Change;
import org.displayhub.api.fleet.ImportReport.Row;
import org.junit.jupiter.api.Test;

class ImportTest extends FleetFixture {
    @Test
    void storesNothingAndNamesEveryFaultyCell() {
        ImportReport report = load("""
                Fleet

                id,driver,address,setId,Notes
                good,lg,127.0.0.1:1,1,"two
                lines"
                no good,lg,127.0.0.1:99999,many
                typo,pjlnk,127.0.0.1:1
                good,lg,127.0.0.1:1,2
                lookup,lg,#N/A
                slipped,lg,127.0.0.1:1,1,a,b
                open,lg,"127.0.0.1:1
                """);
        assertThat(faultyCells(report)).containsExactly("A5", "C5", "D5", "B6", "A7", "C8", "F9", "10");
        assertThat(report.mistakes().get(3))
                .hasToString("row 6, column B (driver): 'pjlnk' is not an installed driver: lg, pjlink");
        assertThat(report.imported()).isZero();
        assertThat(stored()).isEmpty();
    }

    @Test
    void anOpenQuoteSwallowsNoRow() {
        assertThat(faultyCells(load("driver,address,Notes\nlg,127.0.0.1:1,\"a\nlg,127.0.0.1:2,\"b\"\n")))
                .containsExactly("2");
    }

    @Test
    void aDryRunTellsWhatWouldChange() {
        load("id,driver,address\na,lg,127.0.0.1:1\nb,lg,127.0.0.1:2\n");
        List<DisplayConfig> before = stored();
        assertThat(load("id,driver,address\na,lg,127.0.0.1:1\nb,lg,127.0.0.1:3\nc,lg,127.0.0.1:4\n", DRY_RUN)
                        .rows())
                .extracting(Row::number, Row::change, Row::changed)
                .containsExactly(
                        tuple(2, Change.UNCHANGED, List.of()),
                        tuple(3, Change.CHANGED, List.of("address")),
                        tuple(4, Change.ADDED, List.of()));
        assertThat(stored()).hasSize(2).isEqualTo(before);
    }

    @Test
    void anEmptyCellClearsAndAnAbsentColumnKeeps() {
        load("id,label,driver,address,groups,setId,pollMs\na,Hall,lg,127.0.0.1:1,east,2,5000\n");
        load("id,driver,address,groups,pollMs\na,lg,127.0.0.1:1,,\n");
        assertThat(stored())
                .containsExactly(new DisplayConfig(
                        "a", "Hall", "lg", "127.0.0.1:1", "", null, List.of(), Map.of("setId", Value.of(2))));
    }

    @Test
    void rowsWithoutIdsAreKnownByTheirDevice() {
        load("driver,address,setId\nlg,127.0.0.1:2,1\nlg,127.0.0.1:2,2\n");
        load("driver,address,setId,label\nlg,tcp://127.0.0.1:2,2,Right\n");
        assertThat(stored())
                .extracting(DisplayConfig::id, DisplayConfig::label)
                .containsExactly(tuple("lg-127-0-0-1-2-1", "lg-127-0-0-1-2-1"), tuple("lg-127-0-0-1-2-2", "Right"));
        assertThat(faultyCells(load("driver,address\nlg,127.0.0.1:3\nlg,127.0.0.1:3\n")))
                .containsExactly("B3");
    }

    @Test
    void twoColumnsOfOneFieldAreAMistake() {
        assertThat(faultyCells(load("driver,address,Address\nlg,127.0.0.1:1,127.0.0.1:2\n")))
                .containsExactly("C1");
    }

    @Test
    void aPasswordInTheWrongColumnIsNotShown() {
        for (String row : List.of(
                "top secret,lg,127.0.0.1:1,,,,",
                "a,top secret,127.0.0.1:1,,,,",
                "a,lg,top secret,,,,",
                "a,lg,127.0.0.1:1,top secret,,,",
                "a,lg,127.0.0.1:1,,top secret,,",
                "a,lg,127.0.0.1:1,,,top secret,")) {
            assertThat(load("id,driver,address,model,setId,inputNames,password\n" + row)
                            .mistakes())
                    .singleElement()
                    .asString()
                    .doesNotContain("secret");
        }
    }

    @Test
    void takesTenThousandRows() {
        String csv = IntStream.range(0, 10_000)
                .mapToObj(i -> "d" + i + ",later,127.0.0.1:1,floor " + i % 9)
                .collect(joining("\n", "id,driver,address,groups\n", ""));
        ImportReport refused = load(csv);
        assertThat(refused.mistakeCount()).isEqualTo(10_000);
        assertThat(refused.mistakes()).hasSize(1000);
        assertThat(refused.mistakes().get(999).row()).isEqualTo(1001);

        assertThat(load(csv, ANY_DRIVER).imported()).isEqualTo(10_000);
        assertThat(stored()).hasSize(10_000);
    }
}

package org.displayhub.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.HubException;
import org.displayhub.api.Value;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;

/** The input's lines are a display's id, label, address and model, an option's name and value, and its groups. */
class ExportFuzz extends Target {
    private static final Fleet.Options ANY_DRIVER = new Fleet.Options(false, "", true);

    @Override
    protected List<String> seeds() {
        return List.of(
                "hall\nMain \"hall\"\n192.0.2.10\nX 1\nnote\na, b\nfloor 1\neast",
                "007\n=1+1\nserial://COM3\n#N/A\nx.y\n1E+11\n@a;b",
                "a\n' B\303\274ro\302\240\nhall:23\n1-2\ninputNames\n31=Laptop\n-");
    }

    @Override
    protected boolean check(byte[] input) {
        List<String> lines = List.of(new String(input, UTF_8).split("\n", -1));
        if (lines.size() < 6 || lines.get(5).isEmpty()) {
            return false;
        }
        Shelf shelf = new Shelf();
        try {
            shelf.put(new DisplayConfig(
                    lines.get(0),
                    lines.get(1),
                    "later",
                    lines.get(2),
                    lines.get(3),
                    null,
                    lines.subList(6, lines.size()),
                    Map.of(lines.get(4), Value.of(lines.get(5)))));
        } catch (HubException invalid) {
            return false;
        }
        assertRoundTrip(shelf, input.length);
        return true;
    }

    /** An export changes nothing in its own hub, and gives another the same displays. */
    static void assertRoundTrip(Shelf shelf, int variant) {
        byte[] file =
                shelf.fleet.exportCsv(List.of(Fleet.Separator.values()).get(variant % Fleet.Separator.values().length));
        String shown = new String(file, UTF_8);
        ImportReport again = shelf.fleet.importCsv(file, ANY_DRIVER);
        assertThat(again.mistakes()).as(shown).isEmpty();
        assertThat(again.count(ImportReport.Change.UNCHANGED))
                .as(shown)
                .isEqualTo(shelf.configs().size());
        Shelf other = new Shelf();
        other.fleet.importCsv(file, ANY_DRIVER);
        assertThat(other.configs()).as(shown).isEqualTo(shelf.configs());
    }
}

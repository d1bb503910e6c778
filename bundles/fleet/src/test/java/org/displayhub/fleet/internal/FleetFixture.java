package org.displayhub.fleet.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.AbstractStringAssert;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.HubException;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;
import org.displayhub.driver.lg.internal.LgDriver;
import org.displayhub.driver.pjlink.internal.PjLinkDriver;
import org.displayhub.testkit.TestHub;
import org.junit.jupiter.api.AfterEach;

/** A real hub with two real drivers, which connect to what is imported: every address must be on loopback. */
abstract class FleetFixture {
    static final Fleet.Options DRY_RUN = new Fleet.Options(true, "", false);
    static final Fleet.Options ANY_DRIVER = new Fleet.Options(false, "", true);

    final TestHub hub = new TestHub(new PjLinkDriver(), new LgDriver());
    final Displays displays = hub.displays();
    final Fleet fleet = new FleetService(displays);

    @AfterEach
    void stop() {
        hub.close();
    }

    ImportReport load(String csv) {
        return load(csv, Fleet.Options.DEFAULT);
    }

    ImportReport load(String csv, Fleet.Options options) {
        return fleet.importCsv(csv.getBytes(UTF_8), options);
    }

    List<DisplayConfig> preview(byte[] file, String charset) {
        ImportReport report = fleet.importCsv(file, new Fleet.Options(true, charset, false));
        assertThat(report.mistakes()).isEmpty();
        return report.rows().stream().map(ImportReport.Row::display).toList();
    }

    List<DisplayConfig> preview(String csv) {
        return preview(csv.getBytes(UTF_8), "");
    }

    /** Returns the mistakes' cells, such as C2. */
    static List<String> faultyCells(ImportReport report) {
        return report.mistakes().stream()
                .map(mistake -> mistake.column() + mistake.row())
                .toList();
    }

    List<DisplayConfig> stored() {
        return displays.list().stream().map(Display::config).toList();
    }

    AbstractStringAssert<?> assertRefused(byte[] file) {
        return assertThatThrownBy(() -> fleet.importCsv(file, DRY_RUN))
                .isInstanceOf(HubException.class)
                .message();
    }
}

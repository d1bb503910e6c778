package org.displayhub.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.displayhub.api.HubException;
import org.displayhub.api.fleet.Fleet;
import org.displayhub.api.fleet.ImportReport;

class ImportFuzz extends Target {
    @Override
    protected List<String> seeds() {
        return List.of(
                """
                id,label,driver,address,password,groups,setId
                hall,Main hall,pjlink,192.0.2.10,beamer,"floor 1, east",
                left,'=1+1,lg,serial://COM3,,a|b,2.0
                """,
                "Fleet\r\nName;Protocol;IP (old);Port;Options\r\nB\374ro;LG;192.0.2.1;9761;\"setId=2; pollMs=5.000,00\"\r\n",
                "\357\273\277sep=:\nid:driver:host:model:options.threeDigitId\n# remark\ntv:lg:=\"hall\":TV:WAHR\n",
                text("driver\taddress\npjlink\thall\n".getBytes(UTF_16)));
    }

    @Override
    protected boolean check(byte[] input) {
        Shelf shelf = new Shelf();
        ImportReport report;
        try {
            report = shelf.fleet.importCsv(input, Fleet.Options.DEFAULT);
        } catch (HubException refusal) {
            assertThat(refusal.reason()).isEqualTo(HubException.Reason.INVALID);
            assertThat(shelf.configs()).isEmpty();
            assertPrintable(refusal.getMessage());
            return false;
        }
        report.mistakes().forEach(mistake -> assertPrintable(mistake.toString()));
        report.columns().forEach(column -> assertPrintable(column.heading() + column.field()));
        assertThat(shelf.configs()).hasSize(report.imported());
        if (report.imported() == 0) {
            return false;
        }
        var before = shelf.configs();
        assertThat(shelf.fleet.importCsv(input, Fleet.Options.DEFAULT).mistakes())
                .isEmpty();
        assertThat(shelf.configs()).as("after a second import").isEqualTo(before);
        ExportFuzz.assertRoundTrip(shelf, input.length);
        return true;
    }
}

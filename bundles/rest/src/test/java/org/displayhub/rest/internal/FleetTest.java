package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.rest.internal.TestApi.json;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import org.displayhub.fleet.internal.FleetService;
import org.displayhub.rest.internal.TestApi.Answer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FleetTest {
    private static final String CSV = "id,driver,address,password,Room\nhall,fake,127.0.0.1:1,secret,12\n";

    @RegisterExtension
    final TestApi api = new TestApi();

    @BeforeEach
    void install() {
        api.parts.add(new FleetService(api.hub.displays()));
    }

    @Test
    void previewsImportsAndExports() {
        Answer preview = upload("?dryRun=true", CSV).expect(200);
        assertThat(preview.at("/imported")).isEqualTo("0");
        assertThat(preview.json().get("rows")).isEqualTo(json("""
                [{'row': 2, 'change': 'added', 'changed': [], 'id': 'hall', 'label': 'hall', 'driver': 'fake',
                  'address': '127.0.0.1:1', 'model': '', 'groups': [], 'options': {}}]"""));
        assertThat(api.hub.displays().list()).isEmpty();

        assertThat(upload("", CSV).expect(200).at("/imported")).isEqualTo("1");
        Answer export = api.get("/displays.csv?separator=tab").expect(200);
        assertThat(export.text()).contains("\"hall\"\t").doesNotContain("secret");
        assertThat(upload("", export.text()).expect(200).at("/unchanged")).isEqualTo("1");
    }

    @Test
    void listsMistakesByRowAndColumn() {
        Answer answer = upload("", CSV + "hall,fake,127.0.0.1:2\n").expectProblem(400, "id");
        assertThat(answer.json().get("errors"))
                .isEqualTo(json("[{'row': 3, 'column': 'A', 'field': 'id', 'message': 'is also the id of row 2'}]"));
        assertThat(api.hub.displays().list()).isEmpty();
    }

    @Test
    void aMisspeltDryRunImportsNothing() {
        upload("?dryrun=true", CSV).expectProblem(400, "dryrun");
        assertThat(api.hub.displays().list()).isEmpty();
    }

    @Test
    void takesTheCharsetFromTheContentType() {
        byte[] file = "label,driver,address\nЗал,fake,127.0.0.1:1\n".getBytes(Charset.forName("windows-1251"));
        Answer answer = api.send(api.request("POST", "/displays/import", "")
                .header("Content-Type", "text/csv; charset=windows-1251")
                .POST(BodyPublishers.ofByteArray(file)));
        assertThat(answer.expect(200).at("/rows/0/label")).isEqualTo("Зал");
    }

    @Test
    void takesMoreThanOtherRoutesDo() {
        assertThat(upload("", CSV + (",".repeat(1000) + "\n").repeat(1100)).at("/imported"))
                .isEqualTo("1");
    }

    @Test
    void namesTheFeatureThatIsAbsent() {
        api.parts.clear();
        assertThat(upload("", CSV).expect(503).text()).contains("displayhub-fleet");
    }

    private Answer upload(String query, String csv) {
        return api.send(api.request("POST", "/displays/import" + query, csv).header("Content-Type", "text/csv"));
    }
}

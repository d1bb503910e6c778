package org.displayhub.rest.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.displayhub.api.Action;
import org.displayhub.api.Outcome;
import org.displayhub.api.backup.RestoreReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OpenApiTest {
    @RegisterExtension
    final TestApi api = new TestApi();

    @Test
    void theDocumentAndTheRouteTableAgree() {
        List<String> documented = new ArrayList<>();
        OpenApi.DOCUMENT
                .get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (!method.equals("parameters")) {
                        documented.add(
                                method.toUpperCase(Locale.ROOT) + " " + path + " token=" + !operation.has("security"));
                    }
                }));
        assertThat(api.servlet.routes())
                .map(route -> route.method() + " " + route.path() + " token=" + route.needsToken())
                .containsExactlyInAnyOrderElementsOf(documented);
    }

    @Test
    void theServedDocumentIsValid() {
        String served = api.get("/openapi.json").expect(200).text();
        SwaggerParseResult result = new OpenAPIV3Parser().readContents(served, null, new ParseOptions());
        assertThat(result.getMessages()).isEmpty();
        assertThat(result.getOpenAPI().getPaths()).containsKey("/displays");
    }

    @Test
    void theDocumentListsEveryOutcomeAndAction() {
        JsonNode schemas = OpenApi.DOCUMENT.at("/components/schemas");
        assertThat(schemas.at("/Outcome/enum"))
                .map(JsonNode::asText)
                .isEqualTo(Stream.of(Outcome.values()).map(Outcome::id).toList());
        assertThat(schemas.at("/RestoredSetting/properties/result/enum"))
                .map(JsonNode::asText)
                .isEqualTo(Stream.of(RestoreReport.Result.values())
                        .map(RestoreReport.Result::id)
                        .toList());
        assertThat(schemas.at("/Action/enum"))
                .map(JsonNode::asText)
                .isEqualTo(Stream.of(Action.values()).map(Action::id).toList());
    }
}

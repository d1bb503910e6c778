package org.displayhub.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.displayhub.api.HubException;
import org.displayhub.api.spi.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    @TempDir
    Path folder;

    @Test
    void documentsOutliveARestartAndKindsStayApart() throws IOException {
        try (Database database = new Database(folder, Schema.CURRENT)) {
            Documents documents = new SqliteDocuments(database);
            documents.update("scene", Map.of("c", "3", "b", "2", "a", "1"), List.of());
            documents.save("inbox", "b", "{}");
            documents.update("scene", Map.of("a", "\"é\""), List.of("b", "never there"));
        }
        try (Database database = new Database(folder, Schema.CURRENT)) {
            Documents documents = new SqliteDocuments(database);
            assertThat(documents.load("scene")).containsExactly(entry("a", "\"é\""), entry("c", "3"));
            assertThat(documents.load("inbox")).containsExactly(entry("b", "{}"));
            assertThat(documents.load("other")).isEmpty();
        }
    }

    @Test
    void anUpdateThatFailsDeletesNothing() throws IOException {
        try (Database database = new Database(folder, Schema.CURRENT)) {
            Documents documents = new SqliteDocuments(database);
            documents.save("scene", "a", "1");
            assertThatThrownBy(() -> documents.update("scene", Collections.singletonMap("b", null), List.of("a")))
                    .isInstanceOf(HubException.class);
            assertThat(documents.load("scene")).containsExactly(entry("a", "1"));
        }
    }
}

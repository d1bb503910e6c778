package org.displayhub.store.internal;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.displayhub.api.spi.Documents;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Documents as rows of the table {@code document}. */
@Component
public final class SqliteDocuments implements Documents {
    private final Database database;

    @Activate
    public SqliteDocuments(@Reference Database database) {
        this.database = database;
    }

    @Override
    public Map<String, String> load(String kind) {
        return database.transact(connection -> {
            try (PreparedStatement select =
                    connection.prepareStatement("SELECT id, json FROM document WHERE kind = ? ORDER BY id")) {
                select.setString(1, kind);
                Map<String, String> documents = new LinkedHashMap<>();
                try (ResultSet rows = select.executeQuery()) {
                    while (rows.next()) {
                        documents.put(rows.getString(1), rows.getString(2));
                    }
                }
                return documents;
            }
        });
    }

    @Override
    public void update(String kind, Map<String, String> saved, Collection<String> deleted) {
        database.transact(connection -> {
            try (PreparedStatement delete =
                            connection.prepareStatement("DELETE FROM document WHERE kind = ? AND id = ?");
                    PreparedStatement save = connection.prepareStatement("REPLACE INTO document VALUES (?, ?, ?)")) {
                for (String id : deleted) {
                    delete.setString(1, kind);
                    delete.setString(2, id);
                    delete.addBatch();
                }
                for (Map.Entry<String, String> document : saved.entrySet()) {
                    save.setString(1, kind);
                    save.setString(2, document.getKey());
                    save.setString(3, document.getValue());
                    save.addBatch();
                }
                delete.executeBatch();
                return save.executeBatch();
            }
        });
    }
}

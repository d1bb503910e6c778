package org.displayhub.store.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.displayhub.api.spi.HubBackups;
import org.displayhub.api.spi.UserData;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Packs a {@link Snapshot} into an {@link Archive}. */
@Component
public final class HubBackupService implements HubBackups {
    private final Database database;
    private final Path folder;

    @Activate
    public HubBackupService(@Reference Database database, @Reference UserData userData) {
        this.database = database;
        folder = userData.folder();
    }

    @Override
    public synchronized Summary write(Path file) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(file.toString());
        }
        Path parent = requireNonNull(file.toAbsolutePath().getParent());
        try (Scratch scratch = Scratch.in(parent)) {
            Snapshot snapshot = Snapshot.take(database, folder, scratch.folder());
            Path draft = scratch.folder().resolve("backup.zip");
            try (OutputStream out = Files.newOutputStream(Files.createFile(draft, OwnerOnly.file(draft)))) {
                Archive.pack(snapshot.copies(), out);
            }
            Scratch.sync(draft);
            Files.move(draft, file);
            Scratch.sync(parent);
            return new Summary(snapshot.copies().size(), snapshot.skipped());
        }
    }
}

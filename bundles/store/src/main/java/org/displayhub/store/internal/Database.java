package org.displayhub.store.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.displayhub.api.HubException;
import org.displayhub.api.spi.UserData;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one database file, shared by this bundle's stores. Opening never throws: a store that is refused says why on each
 * use, so that the hub can start and tell the user.
 */
@Component(service = Database.class)
public final class Database implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);

    private final Path file;
    private @Nullable FileChannel lockFile;
    private @Nullable HubException refusal;

    /** What happens in one transaction. */
    interface Work<T> {
        T run(Connection connection) throws SQLException;
    }

    @Activate
    public Database(@Reference UserData userData) {
        this(userData.folder(), Schema.CURRENT);
    }

    Database(Path folder, Schema schema) {
        file = folder.resolve("displayhub.db");
        try {
            lock(folder.resolve("displayhub.lock"));
            if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
                create(schema);
            }
            Inspection.check(file, schema);
            restrict();
            migrate(file, schema);
        } catch (HubException e) {
            refuse(e);
        } catch (IOException e) {
            refuse(Refusals.of(file, e));
        } catch (SQLException e) {
            refuse(Refusals.of(file, e));
        }
    }

    /**
     * Does all of the work or none, and returns once it is on disk. Each call has its own connection, so a failure such
     * as a full disk leaves no state behind for the next.
     */
    synchronized <T> T transact(Work<T> work) {
        if (refusal != null) {
            throw new HubException(refusal.reason(), String.valueOf(refusal.getMessage()));
        }
        try (Connection connection = Sqlite.open(file)) {
            T result = work.run(connection);
            connection.commit();
            return result;
        } catch (SQLException e) {
            HubException failure = Refusals.of(file, e);
            if (Refusals.isDamage(e)) {
                refuse(failure);
            }
            throw failure;
        }
    }

    /** Stops all further use because a row makes no sense, and returns the exception to throw. */
    HubException damaged(String how) {
        HubException damage = Refusals.damaged(file, how);
        refuse(damage);
        return damage;
    }

    @Deactivate
    @Override
    public synchronized void close() throws IOException {
        refusal = Refusals.closed(file);
        if (lockFile != null) {
            lockFile.close();
        }
    }

    private synchronized void refuse(HubException why) {
        LOG.error("{}", why.getMessage());
        refusal = why;
    }

    /** The system drops the lock with the process, so a crash leaves nothing to clean up. */
    private void lock(Path path) throws IOException {
        lockFile = FileChannel.open(path, Set.of(CREATE, WRITE), OwnerOnly.file(path));
        try {
            if (lockFile.tryLock() == null) {
                throw Refusals.inUse(file);
            }
        } catch (OverlappingFileLockException heldInThisProcess) {
            throw Refusals.inUse(file);
        }
    }

    /** Builds the store under another name, so that a crash cannot leave a half-made one that looks damaged. */
    private void create(Schema schema) throws IOException, SQLException {
        List<Path> orphans = Inspection.journals(file);
        if (!orphans.isEmpty()) {
            throw Refusals.damaged(file, "it is missing, but " + orphans.get(0).getFileName() + " is there");
        }
        Path draft = file.resolveSibling("displayhub.db.new");
        for (Path leftover : Inspection.journals(draft)) {
            Files.delete(leftover);
        }
        Files.deleteIfExists(draft);
        migrate(Files.createFile(draft, OwnerOnly.file(draft)), schema);
        // The first commit syncs the folder, and this rename with it.
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** SQLite gives its journal the permissions of the file. */
    private void restrict() {
        try {
            OwnerOnly.restrict(file);
        } catch (IOException e) {
            LOG.warn("Other users may be able to read the passwords in the store: {}", e.toString());
        }
    }

    private static void migrate(Path target, Schema schema) throws SQLException {
        try (Connection connection = Sqlite.open(target)) {
            schema.migrate(connection);
            connection.commit();
        }
    }
}

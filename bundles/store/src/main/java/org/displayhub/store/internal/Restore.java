package org.displayhub.store.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.displayhub.api.HubException;
import org.displayhub.api.spi.HubBackups;

/**
 * Puts an {@link Archive} into a user data folder that no hub is using. It deletes nothing. All happens inside the
 * folder, which may be a mount point, or have a parent that is not the user's.
 *
 * @param files how many were restored
 * @param aside where the folder's earlier content now is, if it had any
 */
record Restore(int files, Optional<Path> aside) {
    static Restore run(Path archive, Path folder, boolean replace) throws IOException {
        if (!Files.isRegularFile(archive)) {
            throw new IOException("There is no file " + archive + ".");
        }
        OwnerOnly.createFolder(folder);
        Path lock = folder.resolve(Archive.LOCK);
        try (FileChannel lockFile = FileChannel.open(lock, Set.of(CREATE, WRITE), OwnerOnly.file(lock))) {
            if (!tryLock(lockFile)) {
                throw new IOException("A hub is running on " + folder + ". Stop it, or name another folder.");
            }
            List<Path> present = contents(folder);
            if (!present.isEmpty() && !replace) {
                throw new IOException(folder + " is not empty. Name another folder, or add --replace to move what is"
                        + " there into its folder " + HubBackups.FOLDER + ".");
            }
            try (Scratch staged = Scratch.in(folder)) {
                int files = stage(archive, staged);
                return new Restore(files, swap(folder, present, contents(staged.folder())));
            }
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private static int stage(Path archive, Scratch staged) throws IOException {
        int files = Archive.unpack(archive, staged.folder());
        Path store = staged.folder().resolve(Archive.STORE);
        try {
            Inspection.check(store, Schema.CURRENT);
        } catch (HubException | SQLException e) {
            HubException refusal = e instanceof SQLException sql ? Refusals.of(store, sql) : (HubException) e;
            // The cause holds here too, but not the remedy that follows it.
            String cause = String.valueOf(refusal.getMessage()).split("\\. It was left", 2)[0];
            throw new IOException(cause.replace(store.toString(), "in " + archive) + ".", e);
        }
        for (Path path : staged.tree()) {
            Scratch.sync(path);
        }
        return files;
    }

    /** Moves the old content aside and the new in, or else puts all back. */
    private static Optional<Path> swap(Path folder, List<Path> present, List<Path> restored) throws IOException {
        Optional<Path> aside = present.isEmpty() ? Optional.empty() : Optional.of(makeAside(folder));
        Deque<Map.Entry<Path, Path>> undo = new ArrayDeque<>();
        try {
            if (aside.isPresent()) {
                move(present, aside.get(), undo);
            }
            move(restored, folder, undo);
        } catch (IOException e) {
            for (Map.Entry<Path, Path> moved : undo) {
                Files.move(moved.getKey(), moved.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
            throw e;
        }
        return aside;
    }

    private static Path makeAside(Path folder) throws IOException {
        Path backups = folder.resolve(HubBackups.FOLDER);
        OwnerOnly.createFolder(backups);
        return Files.createTempDirectory(backups, "replaced-" + LocalDate.now(ZoneId.systemDefault()) + "-");
    }

    private static void move(List<Path> paths, Path into, Deque<Map.Entry<Path, Path>> undo) throws IOException {
        for (Path path : paths) {
            Path target = into.resolve(String.valueOf(path.getFileName()));
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
            undo.push(Map.entry(target, path));
        }
        Scratch.sync(into);
    }

    private static List<Path> contents(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> !Archive.staysInPlace(String.valueOf(path.getFileName())))
                    .sorted()
                    .toList();
        }
    }
}

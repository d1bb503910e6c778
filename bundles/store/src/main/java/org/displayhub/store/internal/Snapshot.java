package org.displayhub.store.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Copies of all user data, each as it was at one moment. Links are followed, so the copies stand alone. */
final class Snapshot extends SimpleFileVisitor<Path> {
    private static final int ATTEMPTS = 20;

    private final Path folder;
    private final Path scratch;
    private final Map<String, Path> copies = new TreeMap<>();
    private final List<String> skipped = new ArrayList<>();

    private Snapshot(Path folder, Path scratch) {
        this.folder = folder;
        this.scratch = scratch;
    }

    static Snapshot take(Database database, Path folder, Path scratch) throws IOException {
        Snapshot snapshot = new Snapshot(folder, scratch);
        snapshot.copyStore(database);
        Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, snapshot);
        return snapshot;
    }

    /** Returns each copy by its name in the user data. */
    Map<String, Path> copies() {
        return copies;
    }

    List<String> skipped() {
        return skipped;
    }

    private void copyStore(Database database) throws IOException {
        Path copy = scratch.resolve(Archive.STORE);
        Files.createFile(copy, OwnerOnly.file(copy));
        database.transact(connection -> {
            connection.setAutoCommit(true); // VACUUM is a transaction of its own
            try (PreparedStatement vacuum = connection.prepareStatement("VACUUM INTO ?")) {
                vacuum.setString(1, copy.toString());
                vacuum.executeUpdate();
            }
            connection.setAutoCommit(false);
            return copy;
        });
        copies.put(Archive.STORE, copy);
    }

    @Override
    public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
        return isLeftOut(directory) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        try {
            if (isLeftOut(file)) {
                return FileVisitResult.CONTINUE;
            } else if (!attributes.isRegularFile() || isLocked(file)) {
                skipped.add(name(file));
            } else if (copies.size() == Archive.MAX_FILES) {
                throw new IOException(folder + " holds more than " + Archive.MAX_FILES + " files");
            } else {
                copies.put(name(file), steadyCopy(file));
            }
            return FileVisitResult.CONTINUE;
        } catch (NoSuchFileException e) {
            return visitFileFailed(file, e);
        }
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        boolean justDeleted = failure instanceof NoSuchFileException && Files.notExists(file);
        if (failure instanceof FileSystemLoopException) {
            skipped.add(name(file));
        } else if (!justDeleted && !isLeftOut(file)) {
            throw failure;
        }
        return FileVisitResult.CONTINUE;
    }

    private boolean isLeftOut(Path path) {
        String name = name(path);
        return name.equals(Archive.STORE)
                || Archive.isSideFile(name)
                || Archive.staysInPlace(name)
                || String.valueOf(path.getFileName()).startsWith(Scratch.PREFIX);
    }

    /** To open and close one of these, under any name, would drop this process's locks on it. */
    private boolean isLocked(Path file) throws IOException {
        return Files.isSameFile(file, folder.resolve(Archive.LOCK))
                || Files.isSameFile(file, folder.resolve(Archive.STORE));
    }

    /** The hub replaces files whole, but an editor may be rewriting one in place. */
    private Path steadyCopy(Path file) throws IOException {
        Path copy = scratch.resolve("file-" + copies.size());
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Map<String, Object> before = version(file);
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            if (before.equals(version(file))) {
                return copy;
            }
        }
        throw new IOException(file + " keeps changing while it is read");
    }

    private static Map<String, Object> version(Path file) throws IOException {
        return Files.readAttributes(file, "size,lastModifiedTime,fileKey");
    }

    private String name(Path path) {
        return folder.relativize(path).toString().replace(File.separatorChar, '/');
    }
}

package org.displayhub.store.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An owner-only folder for work in progress, deleted on closing. What is made in it can be renamed into its parent. */
record Scratch(Path folder) implements AutoCloseable {
    static final String PREFIX = ".displayhub-draft-";

    static Scratch in(Path parent) throws IOException {
        return new Scratch(Files.createTempDirectory(parent, PREFIX));
    }

    /** Puts a file, or a folder's list of names, on disk. */
    static void sync(Path path) throws IOException {
        boolean folder = Files.isDirectory(path);
        try (FileChannel channel =
                FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some file systems cannot sync a folder.
            if (!folder) {
                throw e;
            }
        }
    }

    /** Returns the folder and all that is in it, each thing before its parent. */
    List<Path> tree() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    @Override
    public void close() throws IOException {
        for (Path path : tree()) {
            Files.delete(path);
        }
    }
}

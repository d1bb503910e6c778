package org.displayhub.core.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.api.Subscription;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.ModelDriver;
import org.displayhub.core.internal.loop.Loop;
import org.displayhub.core.internal.loop.Threads;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Version;

/** Installs drivers with the users' model files, and again whenever those change. */
public final class ModelWatcher {
    private static final long LOOK_EVERY_MS = 1000;
    private static final int MAX_FILES = 1000;

    private final Hub hub;
    private final Path root;
    private final Threads threads;

    /** A file as last seen. */
    private record Stamp(Path file, long size, long modified) {}

    public ModelWatcher(Hub hub, Path userData, Threads threads) {
        this.hub = hub;
        this.root = userData.resolve("models");
        this.threads = threads;
    }

    /** As {@link Hub#install}, but throws what the driver throws when it first loads its models. */
    public Subscription install(String origin, Version version, @Nullable DisplayDriver driver) {
        return driver instanceof ModelDriver modelled
                ? new Watch(origin, version, modelled)
                : hub.install(origin, version, driver);
    }

    private static List<Path> files(List<Stamp> stamps) {
        return stamps.stream().map(Stamp::file).toList();
    }

    private static List<Stamp> look(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && !file.toFile().getName().startsWith("."))
                    .sorted()
                    .limit(MAX_FILES)
                    .map(file -> new Stamp(
                            file, file.toFile().length(), file.toFile().lastModified()))
                    .toList();
        } catch (IOException | UncheckedIOException absent) {
            return List.of();
        }
    }

    /** Has a thread of its own, since reloading runs the driver's code, which may block. */
    private final class Watch implements Subscription {
        private final String origin;
        private final Version version;
        private final ModelDriver driver;
        private final Path folder;
        private final Loop loop;
        private List<Stamp> loaded;
        private List<Stamp> seen;
        private Subscription installed;
        private boolean closed;

        Watch(String origin, Version version, ModelDriver driver) {
            this.origin = origin;
            this.version = version;
            this.driver = driver;
            folder = root.resolve(driver.modelFolder());
            seen = look(folder);
            loaded = seen;
            installed = hub.install(origin, version, driver.withModels(files(seen)));
            loop = threads.loop("models-" + origin);
            loop.after(LOOK_EVERY_MS, this::check);
        }

        /** Loads only what has been the same for two looks, so that a file is not read while it is being saved. */
        private void check() {
            loop.after(LOOK_EVERY_MS, this::check);
            List<Stamp> before = seen;
            seen = look(folder);
            if (seen.equals(before) && !seen.equals(loaded)) {
                loaded = seen;
                replace(hub.install(origin, version, driver.withModels(files(seen))))
                        .close();
            }
        }

        /** Returns the one that is no longer wanted. */
        private synchronized Subscription replace(Subscription next) {
            if (closed) {
                return next;
            }
            Subscription old = installed;
            installed = next;
            return old;
        }

        @Override
        public synchronized void close() {
            closed = true;
            loop.interrupt();
            installed.close();
        }
    }
}

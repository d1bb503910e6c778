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
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Installs drivers with the users' model files, and again whenever those change. */
public final class ModelWatcher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ModelWatcher.class);
    private static final long LOOK_EVERY_MS = 1000;
    private static final int MAX_FILES = 1000;

    private final Hub hub;
    private final Path root;
    private final Loop loop;

    /** A file as last seen. */
    private record Stamp(Path file, long size, long modified) {}

    public ModelWatcher(Hub hub, Path userData, Threads threads) {
        this.hub = hub;
        this.root = userData.resolve("models");
        this.loop = threads.loop("models");
    }

    /** As {@link Hub#install}. */
    public Subscription install(String origin, Version version, @Nullable DisplayDriver driver) {
        return driver instanceof ModelDriver modelled
                ? new Watch(origin, version, modelled).start()
                : hub.install(origin, version, driver);
    }

    @Override
    public void close() {
        loop.close();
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

    private final class Watch implements Subscription {
        private final String origin;
        private final Version version;
        private final ModelDriver driver;
        private @Nullable Path folder;
        private List<Stamp> loaded = List.of();
        private List<Stamp> seen = List.of();
        private Subscription installed = () -> {};
        private Loop.Timer timer = Loop.Timer.NONE;
        private boolean closed;

        Watch(String origin, Version version, ModelDriver driver) {
            this.origin = origin;
            this.version = version;
            this.driver = driver;
        }

        synchronized Subscription start() {
            DisplayDriver first = null;
            try {
                folder = root.resolve(driver.modelFolder());
                seen = look(folder);
                first = load();
            } catch (RuntimeException | LinkageError e) {
                LOG.error("Driver {} {} cannot load its models", origin, version, e);
            }
            installed = hub.install(origin, version, first);
            timer = loop.after(LOOK_EVERY_MS, this::check);
            return this;
        }

        /** Loads only what has been the same for two looks, so that a file is not read while it is being saved. */
        private synchronized void check() {
            if (closed || folder == null) {
                return;
            }
            timer = loop.after(LOOK_EVERY_MS, this::check);
            List<Stamp> before = seen;
            seen = look(folder);
            if (seen.equals(before) && !seen.equals(loaded)) {
                Subscription old = installed;
                installed = hub.install(origin, version, load());
                old.close();
            }
        }

        private DisplayDriver load() {
            loaded = seen;
            return driver.withModels(seen.stream().map(Stamp::file).toList());
        }

        @Override
        public synchronized void close() {
            closed = true;
            timer.cancel();
            installed.close();
        }
    }
}

package org.displayhub.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.displayhub.api.DriverStatus;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.Subscription;
import org.displayhub.api.Value;
import org.displayhub.api.driver.DisplayDriver;
import org.displayhub.api.driver.DriverSpec;
import org.displayhub.api.driver.ModelDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Version;

class ModelWatcherTest extends Rig {
    @TempDir
    Path userData;

    /** Each file is a model of its name; one named "bad" is a problem. */
    private static final class Modelled extends ToyDriver implements ModelDriver {
        private final List<String> names;

        Modelled(List<String> names) {
            this.names = names;
        }

        @Override
        public DriverSpec spec() {
            return super.spec()
                    .withModels(
                            Stream.concat(Stream.of("generic"), names.stream()).toList())
                    .withProblems(names.contains("bad") ? List.of("bad:1: no good") : List.of());
        }

        @Override
        public String modelFolder() {
            return "toy";
        }

        @Override
        public DisplayDriver withModels(List<Path> files) {
            return new Modelled(
                    files.stream().map(file -> file.getFileName().toString()).toList());
        }
    }

    private void drop(String name) throws IOException {
        Files.writeString(
                Files.createDirectories(userData.resolve("models/toy")).resolve(name), "");
    }

    @Test
    void aDroppedFileIsLoadedWithoutDisturbingCommands() throws IOException {
        drop("first");
        installed =
                new ModelWatcher(hub, userData, clock).install("toy", Version.emptyVersion, new Modelled(List.of()));
        device.panelPower(true);
        add(HALL.withModel("first"));
        Submission steps = steps(100);
        drop("bad");
        drop(".swap");

        assertThat(result(steps).value()).isEqualTo(Value.of(110));
        assertThat(statuses()).containsExactly(Status.ONLINE);
        assertThat(hub.drivers()).singleElement().satisfies(status -> {
            assertThat(status.models()).containsExactly("generic", "bad", "first");
            assertThat(status.problems()).containsExactly("bad:1: no good");
        });
    }

    @Test
    void aDriverThatBlocksOverItsFilesHoldsUpNoOtherAndIsFreedWhenRemoved() throws IOException {
        ModelWatcher watcher = new ModelWatcher(hub, userData, clock);
        Subscription stuck = watcher.install("stuck", Version.emptyVersion, new Modelled(List.of()));
        installed = watcher.install("toy", new Version("1"), new Modelled(List.of()));
        clock.block("models-stuck");
        drop("mine");
        clock.advance(3 * SECOND);
        assertThat(hub.drivers())
                .map(DriverStatus::models)
                .containsExactly(List.of("generic", "mine"), List.of("generic"));

        stuck.close();
        assertThat(clock.isBlocked("models-stuck")).isFalse();
        assertThat(clock.live).contains("models-toy").doesNotContain("models-stuck");
    }

    @Test
    void aDisplayWhoseModelGoesSaysSoAndRecoversWhenItReturns() throws IOException {
        drop("mine");
        installed =
                new ModelWatcher(hub, userData, clock).install("toy", Version.emptyVersion, new Modelled(List.of()));
        add(HALL.withModel("mine"));
        Files.delete(userData.resolve("models/toy/mine"));
        clock.advance(3 * SECOND);
        assertThat(hall().status().message()).startsWith("model: 'mine'");

        drop("mine");
        clock.advance(3 * SECOND);
        assertThat(hall().status()).isEqualTo(Status.ONLINE);
    }
}

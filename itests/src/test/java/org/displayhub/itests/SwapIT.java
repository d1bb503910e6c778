package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.displayhub.itests.Patience.eventually;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.displayhub.api.Command;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Hot swap in the distribution, under load. These tests run inside it, all in one container. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class SwapIT extends SwapRig {
    private static final int SWAPS = 50;
    private static final boolean LINUX = System.getProperty("os.name").equals("Linux");

    private final Set<String> stopped = ConcurrentHashMap.newKeySet();
    private final List<WeakReference<ClassLoader>> retired = new CopyOnWriteArrayList<>();
    private final SynchronousBundleListener watcher = event -> {
        if (event.getType() == BundleEvent.STOPPING) {
            stopped.add(event.getBundle().getSymbolicName());
            retired.add(new WeakReference<>(
                    event.getBundle().adapt(BundleWiring.class).getClassLoader()));
        }
    };

    @Before
    public void watchBundles() {
        context.addBundleListener(watcher);
    }

    @After
    public void stopWatching() {
        context.removeBundleListener(watcher);
    }

    @Test
    public void pjlinkIsSwappedFiftyTimes() throws Exception {
        swapFiftyTimes("pjlink", false);
    }

    @Test
    public void hitachiIsSwappedFiftyTimes() throws Exception {
        swapFiftyTimes("hitachi", LINUX);
    }

    @Test
    public void hitachi9715IsSwappedFiftyTimes() throws Exception {
        swapFiftyTimes("hitachi-9715", false);
    }

    @Test
    public void lgIsSwappedFiftyTimes() throws Exception {
        swapFiftyTimes("lg", LINUX);
    }

    private void swapFiftyTimes(String driver, boolean serial) throws Exception {
        List<SwapLoad> others = othersThan(driver);
        Set<String> socketsBefore = socketsAndPorts();
        SwapLoad load = load(driver, FLEET, serial ? Path.of(System.getProperty("karaf.data"), "tty-" + driver) : null);

        List<Swap> overlapping = new ArrayList<>(byJar(driver));
        overlapping.addAll(byKar(driver));
        while (overlapping.size() < SWAPS / 2) {
            overlapping.addAll(sideBySide(driver));
        }
        run(overlapping, load);
        load.assertStayedOnline();
        List<Swap> replacing = new ArrayList<>(byFeature(driver));
        while (overlapping.size() + replacing.size() < SWAPS) {
            replacing.addAll(byUpdate(driver));
        }
        run(replacing, load);

        int commands = load.assertEachCommandTookEffectOnce();
        System.out.printf("%s: %d commands were done across %d swaps%n", driver, commands, SWAPS);
        assertThat(threads("displayhub-driver-" + driver)).hasSize(1);
        assertRetiredCodeIsGone();
        if (serial) {
            assertThat(load.ask("held")).containsExactly("true");
        }

        shell("feature:uninstall displayhub-driver-" + driver);
        try {
            eventually().untilAsserted(() -> {
                // A device cannot tell that the far end of its serial line is closed; "held" can.
                assertThat(load.ask("open").subList(serial ? 1 : 0, FLEET)).containsOnly("0");
                assertThat(load.ask("held")).doesNotContain("true");
                assertThat(socketsAndPorts()).isSubsetOf(socketsBefore);
                assertThat(threads("displayhub-(driver-%s|models-.*%s|start-.*|serial.*)"
                                .formatted(driver, driver.replace('-', '.'))))
                        .isEmpty();
            });
            assertRetiredCodeIsGone();
        } finally {
            shell("feature:install displayhub-driver-" + driver);
        }
        for (SwapLoad other : others) {
            other.assertNoticedNothing();
        }
        assertThat(stopped).containsExactly(bundles(driver).get(0).getSymbolicName());
    }

    private static void run(List<Swap> swaps, SwapLoad load) throws Exception {
        for (Swap swap : swaps) {
            swap.run();
            load.awaitOutcomes(FLEET / 2);
        }
    }

    @Test
    public void corruptFilesInDeployDisturbNothingAndHalfCopiedOnesWorkOnceWhole() throws Exception {
        List<SwapLoad> loads = othersThan("");
        String jarVersion = nextVersion();
        String karVersion = nextVersion();
        byte[] jar = SwapFiles.jar("lg", jarVersion);
        byte[] kar = SwapFiles.kar(SwapFiles.jar("lg", karVersion), karVersion);
        Map<String, byte[]> files = new HashMap<>();
        corruptions(jar).forEach((how, bytes) -> files.put(how + ".jar", bytes));
        corruptions(kar).forEach((how, bytes) -> files.put(how + ".kar", bytes));
        files.put("with-half-a-jar.kar", SwapFiles.kar(half(jar), nextVersion()));

        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            drop(file.getKey(), file.getValue());
        }
        awaitDeployer();
        for (SwapLoad load : loads) {
            load.assertNoticedNothing();
        }
        assertThat(stopped).containsExactly("org.example.marker");

        Files.write(deployed("half.jar"), Arrays.copyOfRange(jar, jar.length / 2, jar.length), APPEND);
        awaitServing("lg", jarVersion);
        Files.write(deployed("half.kar"), Arrays.copyOfRange(kar, kar.length / 2, kar.length), APPEND);
        awaitServing("lg", karVersion);
        for (String name : files.keySet()) {
            Files.delete(deployed(name));
        }
        eventually().until(() -> bundles("lg").size() == 1);
        awaitServing("lg", shippedVersion("lg"));
    }

    @Test
    public void anUpdateFromACorruptJarLeavesTheOldVersionServing() throws Exception {
        List<SwapLoad> others = othersThan("lg");
        SwapLoad load = load("lg", 3, null);
        Bundle bundle = bundles("lg").get(0);
        String version = shippedVersion("lg");
        Map<String, byte[]> corrupt = corruptions(SwapFiles.jar("lg", nextVersion()));

        for (String how : List.of("empty", "text", "half")) {
            String line = "bundle:update " + bundle.getBundleId() + " "
                    + file(corrupt.get(how)).toUri();
            assertThatException().as(how).isThrownBy(() -> shell(line));
            awaitServing("lg", version);
            load.awaitOutcomes(6);
        }
        load.assertEachCommandTookEffectOnce();
        for (SwapLoad other : others) {
            other.assertNoticedNothing();
        }
    }

    @Test
    public void aFaultyDriverHarmsOnlyItsOwnDisplaysAndGivesWayToAnOlderVersion() throws Exception {
        List<SwapLoad> others = othersThan("lg");
        List<String> faults = Stream.of("activation", "spec", "open", "step", "framer")
                .flatMap(place -> Stream.of("throws in " + place, "errs in " + place, "blocks in " + place))
                .toList();
        List<String> addresses = List.of(bench.ask("add lg " + faults.size()).split("\t"));

        // All at once, since it takes 10 s to tell that a driver blocks.
        ExecutorService users = Executors.newCachedThreadPool();
        try {
            List<Future<Object>> trials = new ArrayList<>();
            for (String fault : faults) {
                trials.add(users.submit(() -> {
                    tryFault(fault, addresses.get(faults.indexOf(fault)));
                    return null;
                }));
            }
            for (Future<Object> trial : trials) {
                trial.get();
            }
        } finally {
            users.shutdown();
        }

        for (SwapLoad other : others) {
            other.assertNoticedNothing();
        }
        assertThat(stopped).allMatch(name -> name.startsWith("org.example."));
        eventually()
                .untilAsserted(() -> assertThat(threads("displayhub-.*-in-.*")).isEmpty());
        // Karaf keeps the latest log entries in memory, and with them the stack of a failed activation.
        retired.removeIf(loader -> String.valueOf(loader.get()).contains("-in-activation"));
        assertRetiredCodeIsGone();
    }

    private void tryFault(String fault, String address) throws Exception {
        String id = fault.replace(' ', '-');
        Bundle faulty = start(SwapFiles.toy(id, "1.0.0", "none"));
        displays.put(DisplayConfig.of(id, id, address));
        eventually().alias(fault).until(() -> status(id).equals(Status.ONLINE));

        faulty.stop();
        synchronized (this) {
            faulty.update(new ByteArrayInputStream(SwapFiles.toy(id, "2.0.0", fault)));
            resolve(faulty);
        }
        faulty.start();
        eventually().untilAsserted(() -> assertThat(status(id).message()).startsWith("driver " + id + " 2.0.0 "));

        Bundle older = start(SwapFiles.toy(id, "1.0.0", "none"));
        Submission command = displays.send(id, Command.get("power").within(Patience.LIMIT));
        assertThat(command.await().outcome()).as(fault).isEqualTo(Outcome.DONE);
        assertThat(status(id)).as(fault).isEqualTo(Status.ONLINE);
        assertThat(versions(id).get(0).message()).as(fault).endsWith("version 1.0.0 serves");

        displays.remove(id);
        for (Bundle bundle : List.of(faulty, older)) {
            bundle.stop();
            synchronized (this) {
                bundle.uninstall();
            }
        }
    }

    private Bundle start(byte[] jar) throws Exception {
        Bundle bundle;
        synchronized (this) {
            bundle = context.installBundle(file(jar).toUri().toString());
            resolve(bundle);
        }
        bundle.start();
        return bundle;
    }

    /** The framework can fail to resolve one bundle while another is being changed, so callers take turns. */
    private void resolve(Bundle bundle) {
        assertThat(context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(List.of(bundle)))
                .isTrue();
    }

    private Status status(String id) {
        return displays.find(id).orElseThrow().status();
    }

    private List<SwapLoad> othersThan(String driver) throws IOException {
        List<SwapLoad> others = new ArrayList<>();
        for (String other : DRIVERS) {
            if (!other.equals(driver)) {
                others.add(load(other, 3, null));
            }
        }
        return others;
    }

    /** Returns once the deployer has seen all that was dropped before. */
    private void awaitDeployer() throws IOException {
        drop("marker.jar", SwapFiles.toy("marker", "1.0.0", "none"));
        awaitServing("marker", "1.0.0");
        Files.delete(deployed("marker.jar"));
        eventually().until(() -> versions("marker").isEmpty());
    }

    private static Map<String, byte[]> corruptions(byte[] zip) {
        byte[] holed = zip.clone();
        Arrays.fill(holed, zip.length / 8, zip.length * 3 / 4, (byte) 0);
        return Map.of(
                "empty",
                new byte[0],
                "text",
                "<html>Not found</html>".getBytes(UTF_8),
                "half",
                half(zip),
                "holed",
                holed);
    }

    private static byte[] half(byte[] bytes) {
        return Arrays.copyOf(bytes, bytes.length / 2);
    }

    private void assertRetiredCodeIsGone() {
        assertThat(retired).isNotEmpty();
        eventually().untilAsserted(() -> {
            System.gc();
            assertThat(retired.stream()
                            .map(WeakReference::get)
                            .filter(Objects::nonNull)
                            .map(Object::toString)
                            .toList())
                    .as("class loaders of stopped bundles")
                    .isEmpty();
        });
    }

    private static List<String> threads(String pattern) {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.matches(pattern))
                .toList();
    }

    /** Returns the sockets and terminals that the hub has open; none where the system does not tell. */
    private static Set<String> socketsAndPorts() throws IOException {
        Set<String> open = new HashSet<>();
        try (Stream<Path> descriptors = LINUX ? Files.list(Path.of("/proc/self/fd")) : Stream.of()) {
            for (Path descriptor : descriptors.toList()) {
                try {
                    open.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // It is not open, then.
                }
            }
        }
        open.removeIf(file -> !file.startsWith("socket:") && !file.startsWith("/dev/pts/"));
        return open;
    }
}

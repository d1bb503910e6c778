package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.displayhub.itests.Patience.eventually;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Principal;
import java.security.PrivilegedExceptionAction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.inject.Inject;
import javax.security.auth.Subject;
import org.apache.karaf.features.BootFinished;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.displayhub.api.Displays;
import org.displayhub.api.DriverStatus;
import org.junit.After;
import org.junit.Before;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.util.Filter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The distribution, and each way of swapping a driver in it as a user would. */
public abstract class SwapRig {
    static final List<String> DRIVERS = List.of("pjlink", "hitachi", "hitachi-9715", "lg");
    static final int FLEET = 200;
    private static final AtomicInteger RELEASES = new AtomicInteger();

    @Inject
    @Filter(timeout = 90_000)
    BootFinished booted;

    @Inject
    BundleContext context;

    @Inject
    Displays displays;

    @Inject
    SessionFactory sessions;

    Bench bench;
    private final List<SwapLoad> loads = new ArrayList<>();

    /** One change of the code that serves. */
    interface Swap {
        void run() throws Exception;
    }

    @Configuration
    public Option[] container() throws IOException {
        return new Option[] {
            Container.distribution(),
            // Memory as in bin/setenv. A soft reference is no leak, so a collection clears those too.
            vmOptions("-Xmx256m", "-XX:+UseSerialGC", "-XX:SoftRefLRUPolicyMSPerMB=0"),
            editConfigurationFilePut("etc/org.apache.felix.fileinstall-deploy.cfg", "felix.fileinstall.poll", "100")
        };
    }

    @Before
    public void startBench() throws IOException {
        bench = new Bench("SwapBench");
    }

    @After
    public void tidyUp() throws Exception {
        for (SwapLoad load : loads) {
            load.close();
        }
        bench.close();
    }

    /** Puts displays of a driver under load until the test ends. */
    SwapLoad load(String driver, int count, Path serialPort) throws IOException {
        SwapLoad load = new SwapLoad(displays, bench, driver, count, serialPort);
        loads.add(load);
        return load;
    }

    List<Swap> byUpdate(String driver) throws IOException {
        Path jar = file(SwapFiles.shipped(driver));
        return List.of(() -> {
            shell("bundle:update " + bundles(driver).get(0).getBundleId() + " " + jar.toUri());
            awaitServing(driver, shippedVersion(driver));
        });
    }

    List<Swap> byFeature(String driver) {
        return List.of(() -> {
            shell("feature:uninstall displayhub-driver-" + driver);
            shell("feature:install displayhub-driver-" + driver);
            awaitServing(driver, shippedVersion(driver));
        });
    }

    /** Installs a higher version beside the shipped one, and takes it away again. */
    List<Swap> sideBySide(String driver) throws IOException {
        String version = nextVersion();
        Path jar = file(SwapFiles.jar(driver, version));
        return List.of(
                () -> {
                    shell("bundle:install --start " + jar.toUri());
                    awaitServing(driver, version);
                },
                () -> {
                    shell("bundle:uninstall " + bundles(driver).get(1).getBundleId());
                    awaitServing(driver, shippedVersion(driver));
                });
    }

    List<Swap> byJar(String driver) throws IOException {
        String version = nextVersion();
        return byDeploy(driver, version, ".jar", SwapFiles.jar(driver, version));
    }

    List<Swap> byKar(String driver) throws IOException {
        String version = nextVersion();
        return byDeploy(driver, version, ".kar", SwapFiles.kar(SwapFiles.jar(driver, version), version));
    }

    private List<Swap> byDeploy(String driver, String version, String suffix, byte[] content) {
        String name = driver + "-" + version + suffix;
        return List.of(
                () -> {
                    drop(name, content);
                    awaitServing(driver, version);
                },
                () -> {
                    Files.delete(deployed(name));
                    eventually().until(() -> bundles(driver).size() == 1);
                    awaitServing(driver, shippedVersion(driver));
                });
    }

    static String nextVersion() {
        return "100.0." + RELEASES.incrementAndGet();
    }

    static Path deployed(String name) {
        return Path.of(System.getProperty("karaf.base"), "deploy", name);
    }

    static void drop(String name, byte[] content) throws IOException {
        Files.move(file(content), deployed(name), ATOMIC_MOVE);
    }

    static Path file(byte[] content) throws IOException {
        return Files.write(Files.createTempFile(Path.of(System.getProperty("karaf.data")), "swap", ".jar"), content);
    }

    /** Returns a driver's bundles, the shipped one first. */
    List<Bundle> bundles(String driver) {
        String name = "org.displayhub.driver." + driver.replace('-', '.');
        return Stream.of(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .toList();
    }

    String shippedVersion(String driver) {
        return bundles(driver).get(0).getVersion().toString();
    }

    List<DriverStatus> versions(String driver) {
        return displays.drivers().stream()
                .filter(version -> version.id().equals(driver))
                .toList();
    }

    void awaitServing(String driver, String version) {
        eventually()
                .alias(driver + " " + version + " serves")
                .pollInterval(Duration.ofMillis(10))
                .until(() -> versions(driver).stream()
                        .anyMatch(one -> one.active() && one.version().equals(version)));
    }

    /** Runs a line as the console's user, who is an admin. */
    String shell(String line) throws Exception {
        Subject user = new Subject();
        Class<?> role = context.getBundle(0).loadClass("org.apache.karaf.jaas.boot.principal.RolePrincipal");
        for (String name : List.of("admin", "manager", "viewer")) {
            user.getPrincipals()
                    .add((Principal) role.getConstructor(String.class).newInstance(name));
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(printed, true, UTF_8);
        Subject.doAs(user, (PrivilegedExceptionAction<Object>) () -> {
            try (Session session = sessions.create(InputStream.nullInputStream(), out, out)) {
                return session.execute(line);
            }
        });
        return printed.toString(UTF_8);
    }
}

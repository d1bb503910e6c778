package org.displayhub.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.displayhub.itests.Patience.eventually;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.karaf.features.BootFinished;
import org.apache.karaf.features.Feature;
import org.apache.karaf.features.FeaturesService;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.displayhub.api.Command;
import org.displayhub.api.CommandResult;
import org.displayhub.api.Display;
import org.displayhub.api.DisplayConfig;
import org.displayhub.api.Displays;
import org.displayhub.api.Outcome;
import org.displayhub.api.Status;
import org.displayhub.api.Submission;
import org.displayhub.api.spi.UserData;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.ops4j.pax.exam.util.Filter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventConstants;
import org.osgi.service.event.EventHandler;

/** The distribution as a rule bundle sees it. These tests run inside it, all in one container. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class ContainerIT {
    private static final String PJLINK = "displayhub-driver-pjlink";
    private static final String HITACHI = "displayhub-driver-hitachi";
    private static final String HITACHI_9715 = "displayhub-driver-hitachi-9715";
    private static final String LG = "displayhub-driver-lg";
    private static final String WALL = "displayhub-wall";

    @Inject
    @Filter(timeout = 90_000)
    BootFinished booted;

    @Inject
    BundleContext context;

    @Inject
    Displays displays;

    @Inject
    FeaturesService features;

    @Inject
    SessionFactory sessions;

    @Inject
    UserData userData;

    private final List<Event> events = new CopyOnWriteArrayList<>();
    private ServiceRegistration<EventHandler> handler;
    private Projector projector;

    @Configuration
    public Option[] container() throws IOException {
        return new Option[] {Container.distribution()};
    }

    @Before
    public void startProjectorAndListen() throws IOException {
        projector = new Projector("--warm-up", "0s");
        handler = context.registerService(
                EventHandler.class,
                events::add,
                FrameworkUtil.asDictionary(Map.of(EventConstants.EVENT_TOPIC, "org/displayhub/*")));
    }

    @After
    public void tidyUp() throws IOException {
        handler.unregister();
        projector.close();
        displays.list().stream()
                .filter(display -> display.source() == Display.Source.STORE)
                .forEach(display -> displays.remove(display.id()));
    }

    @Test
    public void anInputWaitsOutTheWarmUpAndEventsTellOfIt() throws Exception {
        projector.tell("warm-up 10m");
        displays.put(DisplayConfig.of("hall", "pjlink", projector.address()));

        Submission power = displays.send("hall", Command.set("power", "on"));
        Submission input = displays.send("hall", Command.set("input", "32"));
        eventually().until(() -> value("hall", "power").equals("warming"));
        assertThat(input.result()).isNotDone();
        projector.tell("power on");

        assertThat(power.await().outcome()).isEqualTo(Outcome.DONE);
        assertThat(input.await().outcome()).isEqualTo(Outcome.DONE);
        assertThat(projector.status()).contains("power=on input=32");
        eventually().untilAsserted(() -> {
            assertThat(posted("display", "display", "hall", "change")).contains("added");
            assertThat(posted("status", "display", "hall", "status")).contains("ONLINE");
            assertThat(posted("state", "channel", "power", "value")).containsSubsequence("warming", "on");
            assertThat(posted("command", "id", input.id(), "outcome")).containsExactly("done");
        });
    }

    @Test
    public void waitingCommandsAndStateOutliveTheirDriver() throws Exception {
        projector.tell("warm-up 10m");
        displays.put(DisplayConfig.of("lab", "pjlink", projector.address()));
        eventually().until(() -> !value("lab", "lamp-hours").isEmpty());
        String lampHours = value("lab", "lamp-hours");
        displays.send("lab", Command.set("power", "on"));
        Submission before = displays.send("lab", Command.set("input", "32").within(Patience.LIMIT));
        eventually().until(() -> value("lab", "power").equals("warming"));

        features.uninstallFeature(PJLINK);
        Submission during;
        try {
            eventually().until(() -> display("lab").status().detail() == Status.Detail.HANDLER_MISSING_ERROR);
            projector.tell("power on");
            during = displays.send("lab", Command.set("video-mute", true).within(Patience.LIMIT));

            assertThat(value("lab", "power")).isEqualTo("warming");
            assertThat(value("lab", "lamp-hours")).isEqualTo(lampHours);
            assertThat(before.result()).isNotDone();
            assertThat(during.result()).isNotDone();
            assertThat(projector.status()).doesNotContain("input=32", "video-mute=true");
        } finally {
            features.installFeature(PJLINK);
        }

        assertThat(before.await().outcome()).isEqualTo(Outcome.DONE);
        assertThat(during.await().outcome()).isEqualTo(Outcome.DONE);
        assertThat(projector.status()).contains("input=32 video-mute=true");
        assertThat(display("lab").status()).isEqualTo(Status.ONLINE);
        assertThat(value("lab", "lamp-hours")).isEqualTo(lampHours);
    }

    @Test
    public void noOptionalFeatureDisturbsTheBase() throws Exception {
        List<String> touched = new CopyOnWriteArrayList<>();
        SynchronousBundleListener listener =
                event -> touched.add(event.getBundle().getSymbolicName());
        Object registration = context.getServiceReference(Displays.class);
        context.addBundleListener(listener);

        for (String driver : List.of(PJLINK, HITACHI, HITACHI_9715, LG)) {
            features.uninstallFeature(driver);
            features.installFeature(driver);
        }
        // All at once, since some need others.
        Set<String> optional = Stream.of(features.listRequiredFeatures())
                .map(Feature::getName)
                .filter(name -> name.matches("displayhub-(?!base|driver).*"))
                .collect(Collectors.toSet());
        features.uninstallFeatures(optional, EnumSet.noneOf(FeaturesService.Option.class));
        features.installFeatures(optional, EnumSet.noneOf(FeaturesService.Option.class));
        features.installFeature("displayhub-demo");
        eventually().until(() -> displays.list().size() == 10);
        features.uninstallFeature("displayhub-demo");
        eventually().until(() -> displays.list().isEmpty());

        context.removeBundleListener(listener);
        assertThat(touched)
                .contains("org.displayhub.driver.pjlink", "org.displayhub.shell", "org.displayhub.rest")
                .noneMatch(
                        name -> name.matches("org\\.displayhub\\.(api|core|store|transport)|io\\.netty.*|.*snakeyaml"));
        assertThat(context.getServiceReference(Displays.class)).isSameAs(registration);
        // Without Karaf's automatic refresh, an old driver must still go for good.
        assertThat(context.getBundle(0).adapt(FrameworkWiring.class).getRemovalPendingBundles())
                .noneMatch(bundle -> bundle.getSymbolicName().startsWith("org.displayhub"));
    }

    @Test
    public void configurationFilesAreLiveAndABadOneCostsOnlyItself() throws Exception {
        String address = "address = " + projector.address();
        Path bad = write("bad", "driver = pjlink", "address = tcp://127.0.0.1:99999");
        Path good = write("good", "driver = pjlink", address, "label = Hörsaal 講堂");
        try {
            eventually().until(() -> displays.find("good").isPresent());
            assertThat(display("good").config().label()).isEqualTo("Hörsaal 講堂");
            assertThat(displays.send("good", Command.set("power", "on")).await().outcome())
                    .isEqualTo(Outcome.DONE);
            Path log = Path.of(System.getProperty("karaf.log"), "karaf.log");
            eventually()
                    .untilAsserted(() -> assertThat(Files.readAllLines(log))
                            .anyMatch(line -> line.matches(".*\\| (WARN|ERROR).*bad.*port.*")));

            write("good", "driver = pjlink", address, "groups = teaching");
            eventually().until(() -> display("good").config().groups().equals(List.of("teaching")));

            write("bad", "driver = pjlink", address);
            eventually()
                    .until(() -> displays.find("bad")
                            .filter(now -> now.status().equals(Status.ONLINE))
                            .isPresent());
        } finally {
            Files.delete(good);
            Files.delete(bad);
        }
        eventually().until(() -> displays.list().isEmpty());
    }

    @Test
    public void everyShellCommandOfTheMainJobRuns() throws Exception {
        eventually().ignoreExceptions().until(() -> shell("display:drivers").contains("pjlink"));

        assertThat(shell("display:add aula pjlink " + projector.address() + " --label 'The aula'"))
                .contains("Added aula");
        shell("display:set aula power on");
        shell("display:set aula input 32");
        assertThat(projector.status()).contains("power=on input=32");

        assertThat(shell("display:list")).contains("aula", "The aula");
        assertThat(shell("display:show aula")).contains(projector.address(), "power");
        assertThat(shell("display:channels aula")).contains("video-mute", "lamp-hours");
        assertThat(shell("display:get aula input")).contains("32");
        assertThat(shell("display:raw aula '%1POWR ?'")).contains("POWR=1");
        assertThatThrownBy(() -> shell("display:get nowhere power")).hasMessageContaining("nowhere");

        shell("display:remove aula");
        assertThat(displays.find("aula")).isEmpty();
    }

    @Test
    public void aSerialProjectorOutlastsSwapsRefreshesAndAReplug() throws Exception {
        assumeTrue(
                "The pseudo-terminal needs Linux", System.getProperty("os.name").equals("Linux"));
        try (Bench maxell = Bench.hitachi()) {
            String address = maxell.plugIn(userData.folder().resolve("adapter"));
            addMaxell("wired", "hitachi", address);
            assertControls("wired", maxell);
            assertThat(maxell.ask("port")).isEqualTo("held at 19200");
            eventually().ignoreExceptions().until(() -> shell("display:ports").contains("wired"));
            assertThat(shell("display:ports")).contains(address, "/dev/pts/").doesNotContain("not detected");

            for (int round = 1; round <= 3; round++) {
                features.uninstallFeature(HITACHI);
                Submission waiting;
                try {
                    eventually().until(() -> maxell.ask("port").equals("free"));
                    waiting = displays.send(
                            "wired", Command.set("brightness", round).within(Patience.LIMIT));
                } finally {
                    features.installFeature(HITACHI);
                }
                assertThat(waiting.await().outcome()).isEqualTo(Outcome.DONE);
                assertThat(maxell.ask("status")).endsWith("brightness=" + round);

                for (String bundle : List.of("org.displayhub.driver.hitachi", "org.displayhub.transport")) {
                    refresh(bundle);
                    eventually()
                            .ignoreExceptions()
                            .until(() -> shell("display:get wired brightness")
                                    .contains(maxell.ask("status").replaceAll(".*=", "")));
                }
            }

            maxell.ask("unplug");
            Submission meanwhile =
                    displays.send("wired", Command.set("input", "hdmi1").within(Patience.LIMIT));
            eventually().until(() -> display("wired").status().message().contains("does not exist"));
            assertThat(shell("display:ports")).contains(address, "not detected", "wired");
            maxell.ask("replug");
            assertThat(meanwhile.await().outcome()).isEqualTo(Outcome.DONE);
            assertThat(maxell.ask("status")).contains("input=0003");

            displays.remove("wired");
            eventually().until(() -> maxell.ask("port").equals("free"));
        }
    }

    @Test
    public void eitherHitachiDriverWorksOverTcpWhileTheOtherIsAway() throws Exception {
        for (String driver : List.of("hitachi", "hitachi-9715")) {
            String other = driver.equals("hitachi") ? HITACHI_9715 : HITACHI;
            List<String> touched = new CopyOnWriteArrayList<>();
            SynchronousBundleListener listener =
                    event -> touched.add(event.getBundle().getSymbolicName());
            context.addBundleListener(listener);
            features.uninstallFeature(other);
            try (Bench maxell = Bench.hitachi()) {
                addMaxell(driver, driver, maxell.ask(driver));
                assertControls(driver, maxell);
            } finally {
                features.installFeature(other);
                context.removeBundleListener(listener);
            }
            assertThat(touched).containsOnly("org." + other.replace('-', '.'));
        }
    }

    @Test
    public void aDroppedModelFileIsUsedAndABadOneIsReportedWithItsLine() throws Exception {
        Path folder = Files.createDirectories(userData.folder().resolve("models/hitachi"));
        String model = "label: Mine\nextends: generic\nchannels:\n  glow: {kind: level, type: %s}\n";
        Path good = Files.writeString(folder.resolve("mine.yaml"), model.formatted("2003"));
        Path bad = Files.writeString(folder.resolve("broken.yaml"), model.formatted("20"));
        try (Bench maxell = Bench.hitachi()) {
            eventually()
                    .untilAsserted(() -> assertThat(displays.drivers())
                            .filteredOn(driver -> driver.id().startsWith("hitachi"))
                            .hasSize(2)
                            .allSatisfy(driver -> {
                                assertThat(driver.models()).contains("mine");
                                assertThat(driver.problems()).anyMatch(problem -> problem.contains("broken.yaml:4:"));
                            }));
            displays.put(
                    DisplayConfig.of("own", "hitachi", maxell.ask("hitachi")).withModel("mine"));
            set("own", "power", "on");
            set("own", "glow", 2);
            assertThat(maxell.ask("status")).endsWith("brightness=2");
        } finally {
            Files.delete(good);
            Files.delete(bad);
        }
    }

    @Test
    public void aChainOfNineOnOnePortWorksRoundADeadSet() throws Exception {
        assumeTrue(
                "The pseudo-terminal needs Linux", System.getProperty("os.name").equals("Linux"));
        try (Bench chain = Bench.lg()) {
            chain.ask("kill 5");
            addChain(chain.plugIn(userData.folder().resolve("chain")), 9, "chain");
            List<Integer> living = List.of(1, 2, 3, 4, 6, 7, 8, 9);

            List<Submission> power = displays.sendToGroup("chain", Command.set("power", "on"));
            Submission lost = displays.send("set-5", Command.set("volume", 15).within(Duration.ofSeconds(10)));
            List<Submission> volumes = living.stream()
                    .map(id -> displays.send("set-" + id, Command.set("volume", 10 + id)))
                    .toList();

            assertDone(power.stream()
                    .filter(each -> !each.display().equals("set-5"))
                    .toList());
            assertDone(volumes);
            assertThat(lost.await().outcome()).isIn(Outcome.EXPIRED, Outcome.UNCONFIRMED);
            assertThat(power.get(4).await().outcome()).isIn(Outcome.EXPIRED, Outcome.UNCONFIRMED);
            for (int id : living) {
                assertThat(chain.ask("status " + id)).isEqualTo("power=ON xb=70 kf=%02x".formatted(10 + id));
                assertThat(display("set-" + id).status()).isEqualTo(Status.ONLINE);
            }
            assertThat(chain.ask("status 5")).startsWith("power=STANDBY");
            assertThat(display("set-5").status().detail()).isEqualTo(Status.Detail.COMMUNICATION_ERROR);
            assertThat(display("set-5").status().message()).contains("off or unreachable");
            assertThat(chain.ask("port")).isEqualTo("held at 9600");

            chain.ask("mend 5");
            set("set-5", "power", "on");
            eventually().until(() -> display("set-5").status().equals(Status.ONLINE));
            assertThat(chain.ask("violations")).isEqualTo("[]");
        }
    }

    @Test
    public void aMixedGroupObeysPowerAndInputSentBackToBack() throws Exception {
        try (Bench bare = Bench.hitachi();
                Bench framed = Bench.hitachi();
                Bench lg = Bench.lg()) {
            projector.tell("warm-up 1s");
            displays.put(
                    DisplayConfig.of("pjlink", "pjlink", projector.address()).withGroups("mixed"));
            addMaxell("hitachi", "hitachi", bare.ask("hitachi"), "mixed");
            addMaxell("hitachi-9715", "hitachi-9715", framed.ask("hitachi-9715"), "mixed");
            addChain(lg.ask("address"), 1, "mixed");
            assertThat(projector.status()).doesNotContain("power=on", "input=31");
            assertThat(bare.ask("status")).doesNotContain("power=ON", "input=0003");

            List<Submission> power = displays.sendToGroup("mixed", Command.set("power", "on"));
            List<Submission> input = displays.sendToGroup("mixed", Command.set("input", "HDMI 1"));

            for (List<Submission> sent : List.of(power, input)) {
                assertThat(sent).map(Submission::display).containsExactly("hitachi", "hitachi-9715", "pjlink", "set-1");
                assertDone(sent);
                for (Submission each : sent) {
                    eventually()
                            .untilAsserted(() -> assertThat(posted("command", "id", each.id(), "outcome"))
                                    .containsExactly("done"));
                }
            }
            assertThat(projector.status()).contains("power=on input=31");
            assertThat(bare.ask("status")).startsWith("power=ON input=0003");
            assertThat(framed.ask("status")).startsWith("power=ON input=0003");
            assertThat(lg.ask("status 1")).startsWith("power=ON xb=90");
        }
    }

    @Test
    public void aWallIsMadeAndUndoneThroughTheShell() throws Exception {
        try (Bench chain = Bench.lg()) {
            addChain(chain.ask("address"), 6, "wall");
            eventually().ignoreExceptions().until(() -> shell("display:list").contains("set-6"));
            displays.sendToGroup("wall", Command.set("power", "on"));

            assertThat(shell("display:wall 3x2 set-6 set-5 set-4 set-3 set-2 set-1 --natural"))
                    .contains("The wall is made");
            for (int id = 1; id <= 6; id++) {
                assertThat(chain.ask("tile " + id)).isEqualTo("dd=32 di=0" + (7 - id) + " dj=01");
            }

            features.uninstallFeature(WALL);
            try {
                eventually()
                        .untilAsserted(() -> assertThatThrownBy(() -> shell("display:wall off --group wall"))
                                .hasMessageContaining("feature:install " + WALL));
            } finally {
                features.installFeature(WALL);
            }

            eventually()
                    .ignoreExceptions()
                    .until(() -> shell("display:wall off --group wall").contains("The wall is undone"));
            for (int id = 1; id <= 6; id++) {
                assertThat(chain.ask("tile " + id)).matches("dd=[01][01] di=01 dj=00");
            }
            assertThat(chain.ask("violations")).isEqualTo("[]");
        }
    }

    private void addChain(String address, int count, String group) {
        IntStream.rangeClosed(1, count)
                .forEach(id -> displays.put(DisplayConfig.of("set-" + id, "lg", address)
                        .withOption("setId", id)
                        .withGroups(group)));
    }

    private static void assertDone(List<Submission> sent) {
        List<CommandResult> results = sent.stream().map(Submission::await).toList();
        assertThat(results).allMatch(result -> result.outcome() == Outcome.DONE);
    }

    private void addMaxell(String id, String driver, String address, String... groups) {
        displays.put(DisplayConfig.of(id, driver, address)
                .withModel("maxell-mp-tw4011")
                .withGroups(groups));
    }

    private void assertControls(String id, Bench maxell) throws Exception {
        set(id, "power", "on");
        set(id, "input", "hdmi2");
        set(id, "brightness", -3);
        assertThat(maxell.ask("status")).isEqualTo("power=ON input=000D brightness=-3");
    }

    private void set(String id, String channel, Object value) throws Exception {
        var result = displays.send(id, Command.set(channel, value).within(Patience.LIMIT))
                .await();
        assertThat(result.outcome()).as(result.toString()).isEqualTo(Outcome.DONE);
    }

    /** Refreshes a bundle. If that restarts core, the field then holds its new service. */
    @SuppressWarnings("UnnecessaryAssignment") // Pax Exam injects only before a test.
    private void refresh(String symbolicName) {
        List<Bundle> bundles = Stream.of(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .toList();
        assertThat(bundles).hasSize(1);
        CompletableFuture<Object> done = new CompletableFuture<>();
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(bundles, done::complete);
        done.join();
        eventually().until(() -> context.getServiceReference(Displays.class) != null);
        displays = context.getService(context.getServiceReference(Displays.class));
    }

    private Display display(String id) {
        return displays.find(id).orElseThrow();
    }

    private String value(String id, String channel) {
        return display(id).value(channel).map(Object::toString).orElse("");
    }

    /** Returns one property of each event of a type, among those whose key has that value. */
    private Stream<Object> posted(String type, String key, String value, String property) {
        return events.stream()
                .filter(event -> event.getTopic().equals("org/displayhub/" + type))
                .filter(event -> value.equals(event.getProperty(key)))
                .map(event -> event.getProperty(property));
    }

    private static Path write(String id, String... lines) throws IOException {
        return Files.write(
                Path.of(System.getProperty("karaf.etc"), "org.displayhub.display-" + id + ".cfg"), List.of(lines));
    }

    private String shell(String line) throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(printed, true, UTF_8);
        try (Session session = sessions.create(InputStream.nullInputStream(), out, out)) {
            session.execute(line);
        }
        return printed.toString(UTF_8);
    }
}

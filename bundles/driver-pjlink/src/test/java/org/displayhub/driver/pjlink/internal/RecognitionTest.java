package org.displayhub.driver.pjlink.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.displayhub.api.Address;
import org.displayhub.api.driver.Finding;
import org.displayhub.api.driver.Search;
import org.displayhub.api.spi.Probes;
import org.displayhub.api.spi.Transport;
import org.displayhub.simulator.pjlink.Auth;
import org.displayhub.simulator.pjlink.PjlinkDevice;
import org.displayhub.simulator.pjlink.Power;
import org.displayhub.simulator.pjlink.Profile;
import org.displayhub.simulator.pjlink.Quirk;
import org.displayhub.testkit.LineDevice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionTest extends Bench {
    private static final Duration AMPLE = Duration.ofSeconds(20);
    private static final Finding PJLINK = Finding.DEVICE.withRank(Finding.STANDARD);

    @BeforeEach
    void installDriver() {
        install();
    }

    @ParameterizedTest
    @EnumSource(Power.class)
    void describesAProjectorInAnyPowerState(Power power) {
        use(Profile.MAXELL).power(power).name("Saal Süd").text("SNUM", "F8B001");
        assertThat(found())
                .containsExactly(PJLINK.withProperty("vendor", "maxell")
                        .withProperty("modelId", "MP-TW4011")
                        .withProperty("name", "Saal Süd")
                        .withProperty("serialNumber", "F8B001"));
        assertThat(device.commands())
                .containsExactly("%1POWR ?", "%1CLSS ?", "%1INF1 ?", "%1INF2 ?", "%1NAME ?", "%2SNUM ?");
    }

    @Test
    void asksClass1NothingOfClass2() {
        use(Profile.CHRISTIE);
        assertThat(found().get(0).properties()).containsEntry("modelId", "LWU701i");
        assertThat(device.commands()).allMatch(command -> command.matches("%1.{4} \\?"));
    }

    @Test
    void seesThroughQuirksAndErrors() {
        device.enable(Quirk.LOWER_CASE, Quirk.CRLF, Quirk.EMPTY_LINES, Quirk.CLSS_AS_CLASS)
                .override("%1POWR", "%1POWR=ERR4")
                .override("%1INF1", "%1INF1=ERR3");
        assertThat(found().get(0).properties())
                .containsEntry("modelId", "Simulator 2")
                .doesNotContainKey("vendor");
    }

    @ParameterizedTest
    @EnumSource(names = {"MD5", "SHA256", "SHA256_OR_MD5"})
    void aLockedProjectorSaysSoAndIsSentNothing(Auth auth) {
        device.auth(auth, "secret42");
        assertThat(found()).containsExactly(PJLINK.needingPassword());
        assertThat(device.received()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"PJLINK 0", "PJLINK 1", "PJLINK gateway 1.0"})
    void aGreetingAndAnEchoAreNoProjector(String greeting) {
        try (LineDevice echo = new LineDevice(greeting, "\r", line -> line)) {
            assertThat(recognise("pjlink", "127.0.0.1:" + echo.port(), Duration.ofMillis(500)))
                    .isEmpty();
        }
    }

    @Test
    void aDisplayKeepsTheOnlyConnection() {
        device.auth(Auth.MD5, "secret42");
        config = config.withPassword("secret42");
        List<?> states = addAndWatch();
        set("video-mute", true);
        assertThat(found()).containsExactly(PJLINK.needingPassword());
        set("video-mute", false);
        assertThat(device.peakConnections()).isEqualTo(1);
        assertThat(states).map(Object::toString).doesNotContain("OFFLINE");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aThousandProbesHoldTheirSocketsAtOnceAndCancellingFreesThem() {
        List<PjlinkDevice> fleet = IntStream.range(0, 1000)
                .mapToObj(i -> PjlinkDevice.start(simulator, Profile.CLASS1).ignore("%1POWR"))
                .toList();
        List<CompletableFuture<Probes.Result>> probes = fleet.stream()
                .map(each ->
                        hub.probes().probe("pjlink", new Address.Tcp("127.0.0.1", each.port()), Duration.ofMinutes(2)))
                .toList();
        eventually(() -> assertThat(fleet).allMatch(each -> !each.commands().isEmpty()));
        assertThat(probes).noneMatch(CompletableFuture::isDone);
        probes.forEach(probe -> probe.cancel(false));
        eventually(() -> assertThat(fleet).allMatch(each -> each.openConnections() == 0));
    }

    @Test
    void aSearchDrawsTheMacAddress() throws Exception {
        Search search = hub.probes().abilities().get().get(0).search().orElseThrow();
        assertThat(search.port()).isEqualTo(4352);
        assertThat(search.datagram()).asHexString().isEqualTo("2532535243480D");

        BlockingQueue<byte[]> heard = new LinkedBlockingQueue<>();
        try (Transport.UdpPort port = hub.transport()
                .bind(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                        (sender, datagram) -> heard.add(datagram))
                .get()) {
            int at = device.mac("00:11:22:aa:bb:cc").answerSearch(0);
            port.send(new InetSocketAddress(InetAddress.getLoopbackAddress(), at), search.datagram())
                    .get();
            assertThat(hub.probes().announced("pjlink", heard.poll(20, SECONDS)).get())
                    .contains(Map.of("macAddress", "00:11:22:aa:bb:cc"));
        }
    }

    @Test
    void readsAnnouncements() {
        for (String notice :
                List.of("%2ACKN=00:11:22:AA:BB:CC\r", "%2LKUP=00:11:22:aa:bb:cc\r", "%2lkup=00-11-22-aa-bb-cc")) {
            assertThat(announced(notice)).contains(Map.of("macAddress", "00:11:22:aa:bb:cc"));
        }
        for (String nobody : List.of("Hall", "", "00:00:00:00:00:00", "FF:FF:FF:FF:FF:FF")) {
            assertThat(announced("%2ACKN=" + nobody + "\r")).contains(Map.of());
        }
        for (String other : List.of("%2SRCH\r", "%2POWR=1\r", "", "\r", "%2AC", "\377\0", "AMXB<-UUID=1>\r")) {
            assertThat(announced(other)).isEmpty();
        }
    }

    private static Optional<Map<String, String>> announced(String datagram) {
        return Recogniser.announced(datagram.getBytes(ISO_8859_1));
    }

    private List<Finding> found() {
        return recognise("pjlink", device.address(), AMPLE);
    }
}

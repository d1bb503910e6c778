package org.displayhub.simulator.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.displayhub.simulator.Client;
import org.displayhub.simulator.hitachi.Mishap;
import org.displayhub.simulator.pjlink.Quirk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MainTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @Test
    void runsWithNothingButTheJdkAndObeysItsInput() throws Exception {
        Process process = new ProcessBuilder(
                        JAVA,
                        "-cp",
                        "target/classes",
                        Main.class.getName(),
                        "--port=0",
                        "--profile",
                        "christie",
                        "--verbose",
                        "--junk",
                        "\\x00!")
                .start();
        try (BufferedReader out = process.inputReader(UTF_8);
                PrintStream in = new PrintStream(process.getOutputStream(), true, UTF_8)) {
            String address = out.readLine().replace("listening on ", "");
            assertThat(address).startsWith("tcp://127.0.0.1:");
            assertThat(out.readLine()).isEqualTo("ready");
            try (Client client = new Client(Words.hostAndPort(address.substring("tcp://".length())))) {
                client.line();
                assertThat(client.ask("%1INF1 ?")).isEqualTo("\0!%1INF1=CHRISTIE");
                assertThat(out.readLine()).isEqualTo(address + " %1INF1 ?");
                for (String line : List.of("junk off", "quirk lower-case", "override %1LAMP=%1LAMP=ERR4")) {
                    in.println(line);
                    assertThat(out.readLine()).isEqualTo("ok");
                }
                assertThat(client.ask("%1POWR ?")).isEqualTo("%1powr=0");
                assertThat(client.ask("\u001b[2J\r%1LAMP ?")).isEqualTo("%1LAMP=ERR4");
            }
            in.println("quit");
            assertThat(out.lines()).contains(address + " violation malformed: \\x1B[2J");
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --delay soon        | delay: expected a time like 250ms, 5s or 2m, or off, not 'soon'
            --delay             | delay: expected TIME
            --dely 1s           | there is no setting 'dely'
            --port 70000        | port: expected a number from 0 to 65535
            --profile sony      | profile: expected one of maxell, christie, class1, class2
            --unplug now        | unplug: expected no value
            --errors 3          | errors: the error status is six digits
            --quirk crlf=1s     | quirk: this quirk has no time
            --override LAMP     | override: expected something like
            --verbose on maxell | expected a flag like --port, not 'maxell'
            """)
    void namesABadFlag(String flags, String message) throws Exception {
        assertThat(run("--port 0 " + flags, "")).isEqualTo(2);
        assertThat(output.toString(UTF_8)).startsWith("error: " + message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --lamps 5             | there is no setting 'lamps' for Hitachi profiles
            --auth md5            | auth: expected something like 23=on
            --value 2405=1        | value: this model has no type 2405
            --value 2003=99999    | value: a value has 16 bits
            --value bright=1      | value: expected a type of four hex digits
            --range 2003=5,-5     | range: a range runs upwards
            --range 2000=0,5      | range: type 2000 is no level
            --test-data 1D0       | test-data: expected bytes in hex
            --mishap nak=0        | mishap: expected a number from 1
            --bridge 0 --bridge 0 | bridge: already open on tcp://127.0.0.1:
            """)
    void namesABadHitachiFlag(String flags, String message) throws Exception {
        assertThat(run("--port 0 --profile maxell-mp-tw4011 " + flags, "")).isEqualTo(2);
        assertThat(output.toString(UTF_8)).startsWith("error: " + message).hasLineCount(1);
    }

    @Test
    void aMaxellTakesPjlinkAndAnnouncesItself() throws Exception {
        try (DatagramSocket hub = new DatagramSocket(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            String target = "127.0.0.1:" + hub.getLocalPort();
            assertThat(run(
                            "--profile maxell-mp-tw4011 --port 0 --pjlink 0 --beacon 1m," + target,
                            "on-pjlink notify=" + target + "\non-pjlink link-up\n"))
                    .isZero();
            assertThat(output.toString(UTF_8))
                    .contains("for PJLink", "for the 9715 protocol")
                    .doesNotContain("error:");
            hub.setSoTimeout(20_000);
            for (String start : List.of("AMXB<-UUID=020000000001>", "%2LKUP=02:00:00:00:00:01\r")) {
                DatagramPacket packet = new DatagramPacket(new byte[200], 200);
                hub.receive(packet);
                assertThat(new String(packet.getData(), UTF_8)).startsWith(start);
            }
        }
    }

    @Test
    void printsEveryPortOfAHitachi() throws Exception {
        assertThat(run(
                        "--profile christie-lx801i --port 0 --serial-server 0 --wake 0 --lamp 3131",
                        "value 2000=0x0D\nerror 0x60\npower on\nbridge 0,full\nstatus\n"))
                .isZero();
        assertThat(output.toString(UTF_8))
                .containsSubsequence(
                        "listening on",
                        "for the serial server",
                        "udp://127.0.0.1:",
                        "for waking 02:00:00:00:00:01",
                        "for the 9715 protocol",
                        "ready",
                        "power=on input=0x0D error=0x60 lamp=3131",
                        "for the bridge")
                .doesNotContain("error:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --sets 0          | sets: expected a number from 1 to 1000
            --sets 4-2        | sets: expected a number from 4 to 1000
            --set 2           | set: no set has the ID 2
            --value dn=20     | value: this model has no value 'dn'
            --value kf=1      | value: expected bytes in hex
            --override kf     | override: expected something like
            --unavailable KF  | unavailable: expected the beginning of a command
            --standby asleep  | standby: expected one of silent, refusing
            --wake 0 --wake 0 | wake: already open on udp://127.0.0.1:
            """)
    void namesABadLgFlag(String flags, String message) throws Exception {
        assertThat(run("--port 0 --profile lg-tv " + flags, "")).isEqualTo(2);
        assertThat(output.toString(UTF_8)).startsWith("error: " + message).hasLineCount(1);
    }

    @Test
    void steersTheSetsOfAnLgChainTogetherAndAlone() throws Exception {
        assertThat(run(
                        "--profile lg-signage --port 0 --sets 2-3,10 --power on --serial-server 0 --wake 0",
                        "set 10\nvalue kf=1e\nvalue sv 09=0bb8\nset 3\npower standby\ndead\nstatus\n"))
                .isZero();
        assertThat(output.toString(UTF_8))
                .contains(
                        "for the serial server",
                        "for waking 02:00:00:00:00:01",
                        " set=2 power=on input=90 volume=20; set=3 power=standby input=90 volume=20;"
                                + " set=10 power=on input=90 volume=30 ")
                .doesNotContain("error:", "set=1 ");
    }

    @Test
    void namesAPortThatIsTaken() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(run("--port " + taken.getLocalPort(), "")).isEqualTo(1);
            assertThat(output.toString(UTF_8)).contains("cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void namesTheLimitOfOpenFiles(@TempDir Path folder) throws Exception {
        // From a jar, as users run it: loading a class from a folder would need a file too.
        Path jar = folder.resolve("simulator.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", "target/classes", ".");
        Process process = new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -n 100; LC_ALL=C exec \"$@\"",
                        "sh",
                        JAVA,
                        "-cp",
                        jar.toString(),
                        Main.class.getName(),
                        "--port=0",
                        "--count=200")
                .start();
        try {
            assertThat(process.waitFor(50, TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).isOne();
            assertThat(process.getErrorStream())
                    .asString(UTF_8)
                    .contains("Too many open files")
                    .hasLineCount(1);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void carriesOnAfterABadLine() throws Exception {
        assertThat(run("--port 0", "explode\n@2 power on\n@1 power on\nstatus\n"))
                .isZero();
        assertThat(output.toString(UTF_8))
                .containsSubsequence("no setting 'explode'", "from 1 to 1", "ok", "power=on input=11");
    }

    @Test
    void givesEachDeviceItsOwnAddress() {
        assertThat(Options.parse(List.of("--host", "127.1.0.254", "--count", "2"))
                        .addresses())
                .containsExactly(new InetSocketAddress("127.1.0.254", 4352), new InetSocketAddress("127.1.1.1", 4352));
    }

    @Test
    void helpAndManualNameEverything() throws Exception {
        List<String> names = Stream.of(
                        Setting.FAULTS.stream().map(Setting::name),
                        Family.all().stream()
                                .flatMap(family -> family.settings().stream().map(Setting::name)),
                        Family.all().stream().flatMap(family -> family.profiles().stream()),
                        Stream.of(Quirk.values()).map(Words::name),
                        Stream.of(org.displayhub.simulator.hitachi.Quirk.values())
                                .map(Words::name),
                        Stream.of(Mishap.values()).map(Words::name),
                        Stream.of(org.displayhub.simulator.lg.Quirk.values()).map(Words::name),
                        Stream.of(org.displayhub.simulator.lg.Mishap.values()).map(Words::name))
                .flatMap(each -> each)
                .toList();
        assertThat(run("--help", "")).isZero();
        assertThat(output.toString(UTF_8)).contains(names);
        assertThat(Files.readString(Path.of("../../docs/simulator.md"))).contains(names);
    }

    private int run(String arguments, String input) throws Exception {
        PrintStream out = new PrintStream(output, true, UTF_8);
        return Main.run(
                List.of(arguments.split(" ", -1)), new BufferedReader(new StringReader(input + "quit\n")), out, out);
    }
}

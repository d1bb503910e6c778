package org.displayhub.simulator.pjlink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the simulator against a client that this project did not write: the npm package "pjlink". */
class NpmClientTest extends PjlinkTestBase {
    @BeforeEach
    void needsNode() throws InterruptedException {
        boolean ready = Files.isDirectory(Path.of("../../node_modules/pjlink")) && hasNode();
        String advice = "needs Node.js, and 'npm ci' in the project's root";
        if ("true".equals(System.getenv("CI"))) {
            assertThat(ready).as(advice).isTrue();
        }
        assumeTrue(ready, advice);
    }

    @Test
    void controlsAMaxellWithAPassword() throws Exception {
        PjlinkDevice maxell = PjlinkDevice.start(simulator, Profile.MAXELL)
                .password("secret42")
                .name("Süd")
                .errors("000010");
        String calls = "getPowerState getInput powerOn getPowerState setInput=31 setInput=39 getInput"
                + " setMute={\"video\":true} getMute getErrors getLamps getName getManufacturer getModel getInfo"
                + " getClass powerOff";
        assertThat(client(maxell, "secret42", calls)).isEqualToNormalizingNewlines("""
                getPowerState: 0
                getInput: Unavailable time
                powerOn: OK
                getPowerState: 1
                setInput: OK
                setInput: Out of parameter
                getInput: {"source":3,"channel":1,"code":"31","name":"DIGITAL - 1"}
                setMute: OK
                getMute: {"audio":false,"video":true}
                getErrors: {"fan":false,"lamp":false,"temperature":false,"cover":false,"filter":"warning","other":false}
                getLamps: [{"hours":1200,"on":true}]
                getName: "Süd"
                getManufacturer: "maxell"
                getModel: "MP-TW4011"
                getInfo: "Simulated"
                getClass: "2"
                powerOff: OK
                """);
        assertThat(maxell.input()).isEqualTo("31");
        assertThat(maxell.power()).isEqualTo(Power.STANDBY);
        assertThat(maxell.violations()).isEmpty();
    }

    @Test
    void readsAChristieWithoutOne() throws Exception {
        PjlinkDevice christie = PjlinkDevice.start(simulator, Profile.CHRISTIE).power(Power.COOLING);
        assertThat(client(christie, "unused", "getClass getPowerState getInputs"))
                .containsSubsequence("getClass: \"1\"", "getPowerState: 2", "\"11\"", "\"36\"", "\"37\"", "\"51\"");
    }

    @Test
    void isRefusedWithTheWrongOne() throws Exception {
        assertThat(client(device.password("secret42"), "wrong", "powerOn"))
                .isEqualToIgnoringNewLines("powerOn: Authorization failed");
        assertThat(device.power()).isEqualTo(Power.STANDBY);
    }

    private static String client(PjlinkDevice projector, String password, String calls) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("node", "src/test/js/client.mjs", "" + projector.port(), password));
        command.addAll(List.of(calls.split(" ", -1)));
        Process node = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            assertThat(node.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(node.exitValue()).isZero();
            return new String(node.getInputStream().readAllBytes(), UTF_8);
        } finally {
            node.destroyForcibly();
        }
    }

    private static boolean hasNode() throws InterruptedException {
        try {
            return new ProcessBuilder("node", "--version").start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}

package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.karaf.shell.api.action.Command;
import org.displayhub.api.DisplayConfig;
import org.junit.jupiter.api.Test;

class ViewingTest extends ShellFixture {
    @Test
    void fourTroublesLookDifferent() throws Exception {
        projector.values.put("power", "off");
        addHall();
        addDriverless("foyer");
        try (FakeProjector locked = new FakeProjector()) {
            locked.password = "pw";
            displays.put(DisplayConfig.of("lab", "fake", locked.address()));
            FakeProjector unplugged = new FakeProjector();
            unplugged.close();
            displays.put(DisplayConfig.of("roof", "fake", unplugged.address()));

            eventually(() -> assertThat(run("display:list"))
                    .containsPattern("hall.*\\|standby\\|")
                    .containsPattern("foyer.*\\|no driver\\|")
                    .containsPattern("lab.*\\|misconfigured\\|.*wrong password")
                    .containsPattern("roof.*\\|unreachable\\|"));
            assertThat(run("display:show hall; display:show foyer; display:show lab; display:show roof"))
                    .containsSubsequence(
                            "Status|standby",
                            "Status|no driver",
                            "Status|misconfigured (",
                            "wrong password",
                            "Status|unreachable (");
            assertThat(run("display:list --no-format UNREACH"))
                    .startsWith("roof\troof\tfake\t")
                    .hasLineCount(1);
            assertThat(run("display:list --no-format --group 'floor 1'"))
                    .startsWith("hall\t")
                    .hasLineCount(1);
        }
    }

    @Test
    void staleValuesAreMarked() throws Exception {
        addHall();
        eventually(() -> assertThat(run("display:show hall"))
                .contains("input|32 (HDMI 2)|")
                .doesNotContain("stale"));

        projector.close();

        eventually(
                () -> assertThat(run("display:show hall")).contains("power|on (stale)|", "input|32 (HDMI 2) (stale)|"));
        assertThat(run("display:list")).contains("|unreachable|32 (HDMI 2) (stale)|");
    }

    @Test
    void deviceTextStaysText() throws Exception {
        projector.values.put("vendor", "Acme\u001b]0;title\u0007");
        projector.values.put("caption", "\u001b[2Jhello");

        String said = run(
                "display:add hall fake ADDRESS; display:get hall caption; display:raw hall get caption; display:show hall; display:channels hall");

        assertThat(said).contains("[2Jhello").doesNotContain("\u001b", "\u0007");
    }

    @Test
    void anEmptyListSaysWhatToDo() throws Exception {
        assertThat(run("display:list")).contains("display:add");
        assertFails("display:list --group roof").contains("'roof'");
    }

    @Test
    void channelsCanBeFiltered() throws Exception {
        addHall();

        assertThat(run("display:channels hall"))
                .contains(
                        "brightness|Brightness|picture|get set|-32 to 32|",
                        "|execute [--confirm]|",
                        "|31 (HDMI 1), 32 (HDMI 2)|");
        assertThat(run("display:channels hall --no-format --category picture")
                        .lines()
                        .map(row -> row.split("\t", 2)[0]))
                .containsExactly("freeze", "brightness");
        assertThat(run("display:channels hall --no-format TIMER lamp"))
                .startsWith("lamp-reset\t")
                .hasLineCount(1);
        assertThat(run("display:channels hall --category lens")).contains("No channel matches", "audio, input, menu");
    }

    @Test
    void aLargeModelFitsANarrowScreenAndAPipeGetsWholeRows() throws Exception {
        displays.put(DisplayConfig.of("hall", "fake", projector.address()).withModel("large"));
        console.resize(80);

        assertThat(run("display:channels hall"))
                .contains("\ncolor-management-level-7|get set inc dec|-32 to 32", "308 channels.")
                .containsSubsequence("level-298|", "level-1|");
        run("display:channels hall --category input; display:channels hall level; display:list; display:drivers fake");
        assertThat(console.widest()).isBetween(60, 80);
        assertThat(run("display:channels hall > '" + userData.resolve("rows") + "'"))
                .doesNotContain("level-7");
        assertThat(userData.resolve("rows")).content().contains("Colour management level 7 ");
        assertThat(console.complete("display:get hall ")).hasSize(306);
    }

    @Test
    void showKeepsToPolledValuesWhenManyAreKnown() throws Exception {
        displays.put(DisplayConfig.of("hall", "fake", projector.address()).withModel("large"));
        for (int i = 0; i < 40; i++) {
            displays.send("hall", org.displayhub.api.Command.get("color-management-level-" + i))
                    .await();
        }

        eventually(() -> assertThat(run("display:show hall"))
                .contains("power|on|", "--all shows 40 more")
                .doesNotContain("level-"));
        assertThat(run("display:show hall --all")).contains("level-39|0|");
    }

    @Test
    void driversShowTheirModelsAndOptions() throws Exception {
        assertThat(run("display:drivers")).contains("fake|Fake projector|", "|active|small (default), large|setId, ");
        assertThat(run("display:drivers fake")).contains("setId|1 to 99|1|Its number on the line", "pollMs|");
        assertFails("display:drivers lg").contains("no driver 'lg'");
    }

    @Test
    void everyCommandHasHelpAndCompletion() throws Exception {
        for (var command : Console.commands()) {
            Command declared = command.getAnnotation(Command.class);

            assertThat(run("display:" + declared.name() + " --help")).contains(declared.description(), "SYNTAX");
            assertThat(WordCompleter.command("display:" + declared.name())).containsInstanceOf(command);
        }
    }

    @Test
    void whatTabOffersReachesTheCommandUnchanged() throws Exception {
        displays.put(DisplayConfig.of("lab", "absent", "127.0.0.1:1").withGroups("Bob's $5 (50%) [é]; {x}"));

        console.enter("display:list --no-format --group Bo\t");

        assertThat(console.screen()).contains("lab\tlab\tabsent");
    }

    @Test
    void tabKnowsWhatComesNext() {
        addHall();
        Map<String, String> offers = new LinkedHashMap<>();
        offers.put("display:show ", "hall");
        offers.put("display:show hall ", "");
        offers.put("display:set ha", "hall");
        offers.put("display:set hall ", "power,input,freeze,brightness,caption");
        offers.put("display:set hall --confirm input ", "31,hdmi1,32,hdmi2");
        offers.put("display:set --timeout 5s hall freeze ", "on,off");
        offers.put("display:set hall freeze on --", "--group,--confirm,--timeout,--no-wait");
        offers.put("display:set nobody ", "");
        offers.put("display:set --group ", "all,floor\\ 1");
        offers.put("display:set --group 'floor 1' power ", "on,off");
        offers.put("display:list; display:increment --group all ", "volume");
        offers.put("display:execute hall ", "lamp-reset");
        offers.put("display:add lab ", "fake");
        offers.put("display:add lab fake 127.0.0.1 --model ", "small,large");
        offers.put("display:edit hall --groups ", "floor\\ 1");
        offers.put("display:get --group floor\\ 1 ", "power,input,freeze,lamp-hours,brightness,caption");
        offers.put("display:edit hall --driver ", "fake");
        offers.put("display:channels hall --category ", "audio,input,menu,picture,power,service,status");

        offers.forEach((line, words) -> assertThat(console.complete(line))
                .as(line)
                .containsExactlyInAnyOrder(words.isEmpty() ? new String[0] : words.split(",")));
        assertThat(console.complete("display:edit hall --option ")).contains("setId=", "pollMs=");
    }
}

package org.displayhub.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Future;
import org.displayhub.api.DisplayConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest extends ShellFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "display:add OPTIONS hall fake ADDRESS",
                "display:add hall fake ADDRESS OPTIONS",
                "display:add hall OPTIONS fake ADDRESS"
            })
    void addTakesOptionsAnywhereAndTellsWhatItFound(String line) throws Exception {
        projector.password = "007";

        String said = run(
                line.replace(
                        "OPTIONS",
                        "--label='Main hall' --model large --password 007 --groups a,b --group 'c d' --option setId=7 --option pollMs=5000"));

        assertThat(said).startsWith("Added hall.\nStatus: on.").doesNotContain("007");
        DisplayConfig config = hall().config();
        assertThat(List.of(config.label(), config.model(), config.address()))
                .containsExactly("Main hall", "large", projector.address());
        assertThat(config.groups()).containsExactly("a", "b", "c d");
        assertThat(config.options()).hasToString("{pollMs=5000, setId=7}");
    }

    @Test
    void addRefusesToOverwrite() {
        addHall();

        assertFails("display:add hall fake 127.0.0.1:1").contains("already exists", "display:edit");
        assertThat(hall().config().address()).isEqualTo(projector.address());
    }

    @ParameterizedTest
    @CsvSource({
        "display:add hall fake, the address is missing",
        "display:add hall fake 127.0.0.1:0, address: needs a port",
        "display:add hall fake ADDRESS --password two s3cret, too many words",
        "display:add hall fake ADDRESS --pasword=s3cret, no option '--pasword'",
        "display:add hall fake ADDRESS --password s3cret --ask-password, not both",
        "display:add hall fake ADDRESS --label, --label needs a value",
        "display:add hall fake ADDRESS --no-wait=false, takes no value",
        "display:add hall fake ADDRESS --option setId, not name=value",
        "display:add hall fake ADDRESS --option setId=100, options.setId",
        "display:add hall fake [::1], single quotes"
    })
    void aMistakeIsNamedAndSavesNothing(String line, String message) {
        assertFails(line).contains(message).doesNotContain("s3cret");
        assertThat(displays.list()).isEmpty();
    }

    @Test
    void thePromptMasksThePassword() throws Exception {
        projector.password = "it's $ecret!";
        Future<String> adding = console.start("display:add hall fake " + projector.address() + " --ask-password");
        eventually(() -> assertThat(console.screen()).contains("Password for hall:"));

        console.type("it's $ecret!\r");

        assertThat(adding.get()).contains("Status: on.").doesNotContain("ecret");
    }

    @Test
    void editChangesOnlyWhatItIsGiven() throws Exception {
        projector.password = "pw";
        run("display:add hall fake ADDRESS --password pw --groups a --option setId=7 --option gapMs=1");

        run("display:edit hall --label Aula --option setId= --option pollMs=5000");

        assertThat(hall().config().label()).isEqualTo("Aula");
        assertThat(hall().config().groups()).containsExactly("a");
        assertThat(hall().config().options()).containsOnlyKeys("gapMs", "pollMs");
        assertThat(hall().hasPassword()).isTrue();

        run("display:edit hall --no-wait --password \"\" --groups ''");

        assertThat(hall().hasPassword()).isFalse();
        assertThat(hall().config().groups()).isEmpty();
        assertFails("display:edit hall").contains("name what to change");
    }

    @Test
    void editTellsOfTheNewSettingsAndNotTheOld() throws Exception {
        projector.password = "right";

        assertThat(run("display:add hall fake ADDRESS --password wrong"))
                .contains("wrong password", "display:edit hall --ask-password");
        assertThat(run("display:edit hall --password right")).contains("Status: on.");
    }

    @Test
    void removeRemoves() throws Exception {
        addHall();

        assertThat(run("display:remove hall")).isEqualTo("Removed hall.\n");
        assertThat(displays.list()).isEmpty();
        assertFails("display:remove hall").contains("hall");
    }
}

package org.displayhub.store.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserDataFolderTest {
    @ParameterizedTest
    @CsvSource({
        "/from/environment, /from/settings, /from/environment",
        "'',                /from/settings, /from/settings",
        "' ',               '',             /home/av/.displayhub",
        "'',                ~/hub,          /home/av/hub",
        "relative,          '',             relative"
    })
    void theEnvironmentWinsOverSettingsOverHome(String variable, String setting, Path expected) {
        Map<String, String> environment = Map.of("HOME", "/home/av", "DISPLAYHUB_USERDATA", variable);
        assertThat(UserDataFolder.locate(environment, Map.of("userdata", setting))
                        .folder())
                .isEqualTo(expected.toAbsolutePath());
    }

    @Test
    void withoutHomeItAsksJava() {
        assertThat(UserDataFolder.locate(Map.of(), Map.of()).folder())
                .isEqualTo(Path.of(System.getProperty("user.home"), ".displayhub"));
    }
}

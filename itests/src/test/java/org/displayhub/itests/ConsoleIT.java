package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The web console in Chromium. All cases share one browser, and one hub with the demo. */
class ConsoleIT {
    private static Hub hub;
    private static Api api;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path scratch) throws Exception {
        Browser.require();
        hub = new Hub(scratch);
        api = hub.start();
        hub.console("feature:install displayhub-demo");
        browser = new Browser(hub.port());
    }

    @AfterAll
    static void stop() throws Exception {
        try (Hub ending = hub) {
            if (browser != null) {
                browser.close();
            }
        }
    }

    @BeforeEach
    void signIn() {
        browser.signIn(api.token());
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aLinkSignsInAndLeavesNoTokenInTheAddress() {
        browser.sees("main", "Lecture hall");
        assertThat(browser.driver().getCurrentUrl()).endsWith("/#/");
    }
}

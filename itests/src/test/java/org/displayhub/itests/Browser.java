package org.displayhub.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.displayhub.itests.Patience.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The machine's own Chromium, on a hub's console. Controls are found by the names that users see, and awaited. */
public final class Browser implements AutoCloseable {
    private static final File CHROMIUM = new File("/usr/bin/chromium");
    private static final File DRIVER = new File("/usr/bin/chromedriver");
    /** It warns of DevTools versions that we do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final String FIND_BY_NAME = """
            const [within, tags, name] = arguments;
            const scope = [...document.querySelectorAll('dialog[open]')].pop() ?? document.querySelector(within);
            const names = (e) => [e.ariaLabel, e.textContent, e.labels?.[0]?.innerText.split('\\n')[0]];
            const found = [...scope.querySelectorAll(tags)]
                .find((e) => !e.disabled && e.checkVisibility() && names(e).some((text) => text?.trim() === name));
            if (!found) throw new Error(`nothing is named "${name}" in: ${scope.innerText}`);
            found.scrollIntoView({block: 'center'});
            return found;""";

    private final ChromeDriver driver;
    private final String root;

    /** Skips the test where there is no browser, or fails it in CI. */
    public static void require() {
        boolean present = CHROMIUM.canExecute() && DRIVER.canExecute();
        assertThat(present || !"true".equals(System.getenv("CI")))
                .as("chromium and chromium-driver are installed")
                .isTrue();
        assumeTrue(present, "needs chromium and chromium-driver");
    }

    public Browser(int port) {
        root = "http://127.0.0.1:" + port + "/";
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(CHROMIUM)
                .addArguments(
                        "--headless",
                        "--no-sandbox", // it refuses to run as root, which a test is in its namespace
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--force-prefers-reduced-motion");
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "SEVERE"));
        // Given both programs, Selenium downloads nothing.
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER)
                        .withTimeout(Patience.LIMIT)
                        .build(),
                options);
        resize(1280, 900);
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Follows a sign-in link, which leads to the overview. */
    public void signIn(String token) {
        driver.get(root + "#token=" + token);
        sees("main h1", "Displays");
    }

    /** Goes to a page, such as {@code /displays/hall}. */
    public void open(String page) {
        driver.get(root + "#" + page);
    }

    /** Clicks the button, link or checkbox of that name, in the open dialog if there is one. */
    public void click(String name) {
        click("body", name);
    }

    public void click(String within, String name) {
        with(within, "button, a, summary, input", name, WebElement::click);
    }

    /** Replaces the text in the field of that name. */
    public void type(String name, CharSequence... keys) {
        with("body", "input, textarea", name, field -> {
            field.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
            field.sendKeys(keys);
        });
    }

    public void choose(String name, String option) {
        with(
                "body",
                "select",
                name,
                list -> list.findElement(By.xpath(".//option[.='" + option + "']"))
                        .click());
    }

    private void with(String within, String tags, String name, Consumer<WebElement> action) {
        until(() -> action.accept((WebElement) script(FIND_BY_NAME, within, tags, name)));
    }

    /** Returns the visible text of all that a CSS selector finds. */
    public String text(String selector) {
        return (String) script(
                "return [...document.querySelectorAll(arguments[0])].map((e) => e.innerText).join('\\n')", selector);
    }

    public long count(String selector) {
        return (Long) script("return document.querySelectorAll(arguments[0]).length", selector);
    }

    /** Waits for texts within what a CSS selector finds. */
    public void sees(String selector, String... texts) {
        until(() -> assertThat(text(selector)).contains(texts));
    }

    public void seesNo(String selector) {
        until(() -> assertThat(count(selector)).as(selector).isZero());
    }

    /** Tries until an assertion holds, on a page that may be redrawn meanwhile. */
    public void until(ThrowingRunnable assertion) {
        eventually().pollInterval(Duration.ofMillis(40)).untilAsserted(() -> {
            try {
                assertion.run();
            } catch (WebDriverException notYet) {
                throw new AssertionError(notYet.getRawMessage(), notYet);
            }
        });
    }

    public Object script(String source, Object... arguments) {
        return driver.executeScript(source, arguments);
    }

    /** Returns the script errors and policy violations since the last call. A refused request is neither. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches(".*/api/v1/.* Failed to load resource.*"))
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}

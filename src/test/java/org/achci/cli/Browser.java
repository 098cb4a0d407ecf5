package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.achci.Fixtures;
import org.apache.commons.io.IOUtils;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Real Chromium, with a page from disk, used as a student would. */
final class Browser implements AutoCloseable {
    /** Held here, as a logger that nothing refers to is collected together with its level. */
    private static final Logger DEVTOOLS_LOG = Logger.getLogger("org.openqa.selenium.devtools.CdpVersionFinder");

    /** Starting Chromium takes longer than most tests, so they share one, each in a tab of its own. */
    private static ChromeDriver shared;

    final ChromeDriver driver = chromium();

    private final String blankTab = driver.getWindowHandle();

    Browser() {
        driver.switchTo().newWindow(WindowType.TAB);
    }

    private static ChromeDriver chromium() {
        if (shared != null) {
            return shared;
        }
        // Selenium warns that it has no typed DevTools bindings for this Chromium. The tests send plain commands.
        DEVTOOLS_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Fixtures.program("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1280,800");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        shared = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Fixtures.program("chromedriver"))
                        .build(),
                options);
        shared.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
        Runtime.getRuntime().addShutdownHook(new Thread(shared::quit));
        return shared;
    }

    /** Opens a page, and waits until it has unpacked its pictures. */
    void open(Path page) {
        driver.get(page.toUri().toString());
        find("#picture > svg");
    }

    /** Opens a page inside a frame with the given permissions, as a course system does, and goes into the frame. */
    void openInFrame(Path page, String sandbox) throws IOException {
        Path host = Files.writeString(
                page.resolveSibling("host.html"),
                "<iframe sandbox='" + sandbox + "' src='" + page.getFileName()
                        + "' style='width:900px;height:600px'></iframe>");
        driver.get(host.toUri().toString());
        driver.switchTo().frame(0);
    }

    /** Chooses an answer from the list, by its text, without checking it. */
    void choose(String text) {
        driver.findElement(By.xpath("//select[@id='choice']/option[.='" + text + "']"))
                .click();
    }

    /** Presses a button by keyboard, so that it is never taken for half of a double tap. */
    void activate(String selector) {
        find(selector).sendKeys(Keys.ENTER);
    }

    double number(String expression) {
        return ((Number) evaluate(expression)).doubleValue();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    /** The text of an element, whether or not it is in view. */
    String text(String selector) {
        return find(selector).getDomProperty("textContent");
    }

    Object evaluate(String expression) {
        return driver.executeScript("return " + expression);
    }

    String focused() {
        return (String) evaluate("document.activeElement.id");
    }

    /** Sends keys to whatever has the focus. */
    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void tap(String selector) {
        List<?> middle = (List<?>) driver.executeScript(
                "arguments[0].scrollIntoView({block: 'nearest'}); const box = arguments[0].getBoundingClientRect();"
                        + "return [box.x + box.width / 2, box.y + box.height / 2]",
                find(selector));
        tap(middle.get(0), middle.get(1));
    }

    void tap(Object x, Object y) {
        driver.executeScript(
                "window.tapped = new Promise(done => addEventListener('click', () => setTimeout(done), {once: true}))");
        driver.executeCdpCommand(
                "Input.dispatchTouchEvent",
                Map.of("type", "touchStart", "touchPoints", List.of(Map.of("x", x, "y", y))));
        driver.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
        driver.executeAsyncScript("tapped.then(arguments[0])");
    }

    void theme(String name) {
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", name))));
    }

    void phone(int width) {
        phone(width, 740);
    }

    void phone(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", true));
        driver.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", true));
    }

    /** What axe-core objects to on the page as it is now, by all its default rules, in both themes. */
    List<String> violations() {
        // The library's own runner loads the script afresh for each run, and opens a tab to finish it in.
        if (!Boolean.TRUE.equals(evaluate("'axe' in window"))) {
            driver.executeScript(axeScript());
        }
        List<String> found = new ArrayList<>();
        for (String name : List.of("dark", "light")) {
            theme(name);
            Map<?, ?> results = (Map<?, ?>) driver.executeAsyncScript("""
                axe.run().then(({passes, violations}) => arguments[0]({
                  passed: passes.map(rule => rule.id),
                  failed: violations.flatMap(rule => rule.nodes.map(node => rule.id + ': ' + node.html))}))\
                """);
            assertThat(results.get("passed")).asInstanceOf(LIST).contains("color-contrast", "role-img-alt");
            ((List<?>) results.get("failed")).forEach(failure -> found.add(name + ", " + failure));
        }
        return found;
    }

    private static String axeScript() {
        try {
            return IOUtils.resourceToString("/axe.min.js", UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves nothing for the next test to find: no tab, no stored answer and no line in a log. */
    @Override
    public void close() {
        for (String tab : driver.getWindowHandles()) {
            if (!tab.equals(blankTab)) {
                driver.switchTo().window(tab).close();
            }
        }
        driver.switchTo().window(blankTab);
        driver.executeCdpCommand("Storage.clearDataForOrigin", Map.of("origin", "file://", "storageTypes", "all"));
        List.of("browser", "performance").forEach(driver.manage().logs()::get);
    }
}

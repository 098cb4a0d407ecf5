package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Placement;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Examples;
import org.achci.method.Methods;
import org.achci.solve.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** The page where students meet it: interrupted, inside a course system's frame, and on a phone either way up. */
class PageEverywhereTest {
    @TempDir
    Path folder;

    private final Walkthrough run = Methods.ACHCI
            .solveWithSteps(Examples.open("first-tour.tsp").instance(), Progress.NONE)
            .run();
    private static Path firstTour;

    private Path page;
    private Browser browser;

    @BeforeAll
    static void writePage(@TempDir Path shared) {
        firstTour = shared.resolve("run.html");
        assertThat(achci("render", "instances/first-tour.tsp", firstTour.toString())
                        .exit())
                .isZero();
    }

    @BeforeEach
    void copyPage() throws IOException {
        page = Files.copy(firstTour, folder.resolve("run.html"));
        browser = new Browser();
    }

    @AfterEach
    void closeBrowser() {
        Optional.ofNullable(browser).ifPresent(Browser::close);
    }

    private Placement answer(int position) {
        return run.decision(position).orElseThrow().placement();
    }

    private void guessNode(int position) {
        browser.choose(run.instance().label(answer(position).node()));
        browser.activate("#check");
    }

    private String edge(int position) {
        return Sentence.arrow(
                run.instance(), answer(position).from(), answer(position).to());
    }

    /** Gets the first question right, and stops at the second with its node found and its edge picked. */
    private void predictHalfway() {
        browser.activate("#predict");
        guessNode(4);
        browser.choose(edge(4));
        browser.activate("#check");
        browser.activate("#next");
        guessNode(5);
        browser.choose(edge(5));
        assertHalfway();
    }

    private void assertHalfway() {
        browser.find("html:not(.loading) #picture > svg");
        assertThat(browser.text("#score")).isEqualTo("1 of 1 right");
        assertThat(browser.find("#asked").getText()).startsWith("Question 2 of 14. Step 5, counter-clockwise.");
        assertThat(browser.evaluate("document.querySelector('#choice').value")).isEqualTo(edge(5));
        assertNothingRevealed();
    }

    private void assertNothingRevealed() {
        assertThat(browser.find("main").getText())
                .doesNotContain(
                        run.step(5).sentence().text(),
                        run.instance().label(answer(5).node()) + " goes in");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReloadABackAndASecondPressLoseNothingAndRevealNothing(boolean withStorage) throws IOException {
        if (!withStorage) {
            browser.driver.executeCdpCommand(
                    "Page.addScriptToEvaluateOnNewDocument",
                    Map.of(
                            "source",
                            "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('',"
                                    + " 'SecurityError'); }})"));
        }
        browser.open(page);
        predictHalfway();
        browser.driver.navigate().refresh();
        assertHalfway();
        browser.driver.get(Files.writeString(folder.resolve("other.html"), "<p>Elsewhere")
                .toUri()
                .toString());
        browser.driver.navigate().back();
        assertHalfway();
        browser.driver.get(page.toUri() + "#step=1");
        browser.find("section[data-step='1']:not([hidden])");
        browser.driver.navigate().back();
        browser.find("#question:not([hidden])");
        assertHalfway();
        browser.activate("#predict");
        assertNothingRevealed();
        browser.activate("#predict");
        assertHalfway();
        if (withStorage) {
            browser.driver.switchTo().newWindow(WindowType.TAB);
            browser.open(page);
            assertHalfway();
        }
        browser.activate("#check");
        browser.activate("#next");
        browser.activate("#reveal");
        assertThat(browser.text("#score")).isEqualTo("2 of 2 right,\n1 skipped");
        browser.find("body").sendKeys(Keys.END);
        assertThat(browser.find("#summary").getText())
                .isEqualTo("You predicted 2 of 14 steps correctly. You skipped 12.");
        browser.activate("#again");
        assertThat(browser.find("#asked").getText()).startsWith("Question 1 of 14.");
        assertThat(browser.driver.manage().logs().get("browser")).isEmpty();
    }

    @Test
    void aFrameWithScriptsButNeitherFormsNorStorageHasAllOfPredict() throws IOException {
        browser.openInFrame(page, "allow-scripts");
        browser.find("#picture > svg");
        predictHalfway();
        browser.driver.get(Files.writeString(folder.resolve("other.html"), "<p>Elsewhere")
                .toUri()
                .toString());
        browser.driver.navigate().back();
        browser.driver.switchTo().frame(0);
        assertHalfway();
    }

    @Test
    void aFrameWithoutScriptsHasTheMainPicturesAndSaysHowToGetTheRest() throws IOException {
        browser.openInFrame(page, "allow-same-origin");
        // The problem, the hull and one insertion, and then two directions and two tours.
        assertThat(browser.driver.findElements(By.cssSelector(".still > svg")))
                .hasSize(7)
                .allMatch(picture -> picture.getRect().getHeight() > 200);
        assertThat(browser.find("body").getText())
                .contains(
                        "Scripts do not run here",
                        "download this file",
                        Term.HULL.meaning(),
                        Term.RATIO.meaning(),
                        "goes in")
                .contains(run.sentences(Progress.NONE))
                .doesNotContain("Play", "Press ›");
        // axe-core is a script, so it is given the same page with the page's own scripts taken out.
        Files.writeString(page, Files.readString(page).replace("<script>", "<script type='text/plain'>"));
        browser.driver.get(page.toUri().toString());
        assertThat(browser.violations()).isEmpty();
    }

    @Test
    void thePageExplainsItsWordsAndACapacityBeforeItAsks() {
        achci("render", "instances/lesson-three-seats.tsp", page.toString(), "--method", "pairs");
        browser.open(page);
        assertThat(browser.find("main").getText())
                .contains(Term.PARENT.meaning(), Term.CAPACITY.meaning(), "press Predict");
        browser.activate("#predict");
        assertThat(browser.find("#prompt").getText()).startsWith("The capacity is 3,");
        browser.activate("#guide > summary");
        assertThat(browser.find("#guide").getText())
                .contains(Stream.of(Term.values()).map(Term::meaning).toList());
    }

    @Test
    void aDoubleTapOnCheckLeavesTheVerdictOnShow() {
        browser.phone(360);
        browser.open(page);
        browser.activate("#predict");
        browser.choose("B");
        // Both clicks are sent at once, and the second to the button that takes Check's place, wherever that lies.
        browser.driver.executeScript("""
            const taps = [1, 2].map(detail => new MouseEvent('click', {detail, clientX: 200, clientY: 200, bubbles: true, cancelable: true}));
            ['#check', '#next'].forEach((button, tap) => document.querySelector(button).dispatchEvent(taps[tap]));\
            """);
        assertThat(browser.find("#verdict").getText()).startsWith("Not quite.");
    }

    @ParameterizedTest
    @CsvSource({"360, 640", "740, 360"})
    void onAPhoneNothingIsCutOrOutOfReachWithoutACue(int width, int height) {
        achci("render", "instances/town-60.tsp", page.toString());
        browser.phone(width, height);
        browser.open(page);
        String cutLabels = """
            [...document.querySelectorAll('#picture text')].filter(text => {
              const box = text.getBBox(), room = text.ownerSVGElement.viewBox.baseVal;
              return box.x < room.x - 1 || box.x + box.width > room.x + room.width + 1;
            }).map(text => text.textContent)\
            """;
        browser.driver.get(page.toUri() + "#step=37");
        for (int step = 38; step <= 44; step++) {
            browser.find("section[data-step='" + (step - 1) + "']:not([hidden])");
            browser.tap("#forward");
            assertThat(browser.number(
                            "document.querySelector('main').scrollTop + document.querySelector('#side').scrollTop"))
                    .isZero();
            assertThat((List<?>) browser.evaluate(cutLabels)).isEmpty();
            assertThat(browser.number("document.querySelector('#picture > svg').getScreenCTM().a"))
                    .isGreaterThan(0.65);
            assertThat(browser.number("document.querySelector('#candidates').getBoundingClientRect().height"))
                    .isGreaterThan(100);
            browser.tap(".more:not([hidden])");
            assertThat(browser.number(
                            "document.querySelector('main').scrollTop + document.querySelector('#side').scrollTop"))
                    .isPositive();
        }
        assertThat(browser.violations()).isEmpty();
        browser.find("body").sendKeys(Keys.END);
        assertThat(browser.find(".more:not([hidden])").isDisplayed())
                .as("the cue to NN's tour")
                .isTrue();
        assertThat(browser.number("document.documentElement.scrollWidth")).isEqualTo(width);
        assertThat(browser.violations()).isEmpty();
    }
}

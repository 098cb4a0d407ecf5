package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** A page's score has every answer that was guessed, and none that was seen first. */
class PageScoreTest {
    /** NN takes these in the order of their letters. */
    private static final String LINE = "name,x,y,after\nS,0,0,\nA,10,1,\nB,20,4,\nC,30,9,\nD,40,16,\nE,50,25,A\n";

    @TempDir
    Path folder;

    private final Browser browser = new Browser();

    @AfterEach
    void closeBrowser() {
        browser.close();
    }

    private Path open(String name, String content, String... options) throws IOException {
        Path page = folder.resolve("page.html");
        List<String> command = new ArrayList<>(List.of(
                "render", Files.writeString(folder.resolve(name), content).toString(), page.toString()));
        command.addAll(List.of(options));
        assertThat(achci(command.toArray(String[]::new)).exit()).isZero();
        browser.open(page);
        return page;
    }

    private Path openRun() throws IOException {
        return open("line.csv", LINE, "--method", "nn");
    }

    private void answer(String node) {
        browser.choose(node);
        browser.activate("#check");
    }

    private void goTo(String link) {
        browser.driver.executeAsyncScript(
                "addEventListener('hashchange', () => setTimeout(arguments[1])); location.hash = arguments[0]", link);
    }

    private boolean asks() {
        return browser.find("#question").isDisplayed();
    }

    /** The second click goes to the button that takes the place of the first, wherever that lies. */
    private void doubleClick(String first, String second) {
        browser.driver.executeScript("""
            [...arguments].forEach((button, at) => document.querySelector(button).dispatchEvent(
              new MouseEvent('click', {detail: at + 1, clientX: 200, clientY: 200, bubbles: true, cancelable: true})));
            """, first, second);
    }

    @Test
    void aSecondClickOrPressNeitherShowsAnAnswerNorErasesTheScore() throws IOException {
        openRun();
        browser.activate("#predict");
        answer("A");
        doubleClick("#next", "#reveal");
        assertThat(asks()).isTrue();
        answer("B");
        while (!browser.text("#next").equals("Finish")) {
            browser.activate("#next");
            browser.activate("#reveal");
        }
        doubleClick("#next", "#again");
        assertThat(browser.text("#summary")).startsWith("You predicted 2 of");

        browser.activate("#predict");
        browser.activate("#predict");
        browser.press(Keys.ENTER);
        assertThat(browser.text("#score")).startsWith("2 of 2 right");
    }

    @Test
    void stepsWatchedBeforePredictAreNotSkipped() throws IOException {
        openRun();
        browser.activate("#forward");
        browser.activate("#forward");
        browser.activate("#predict");
        assertThat(browser.find("#asked").getText()).startsWith("Question 1 of");
        answer("C");
        assertThat(browser.text("#score")).isEqualTo("1 of 1 right");
        browser.activate("#next");
        browser.activate("#reveal");
        assertThat(browser.text("#score")).isEqualTo("1 of 1 right,\n1 skipped");
    }

    @Test
    void anAnswerThatWasShownIsNotAskedForAgain() throws IOException {
        openRun();
        Map<String, Runnable> ways = Map.of(
                "button", () -> browser.activate("#forward"),
                "key", () -> browser.find("body").sendKeys(Keys.PAGE_DOWN),
                "Play", () -> browser.activate("#play"),
                "slider", () -> browser.find("#scrub").sendKeys(Keys.END),
                "link", () -> goTo("step=3"),
                "Predict off",
                        () -> List.of("#predict", "#forward", "#back", "#predict")
                                .forEach(browser::activate));
        browser.activate("#predict");
        ways.forEach((name, way) -> {
            assertThat(browser.find("#asked").getText()).startsWith("Question 1 of");
            way.run();
            goTo("step=1");
            assertThat(asks()).as(name).isFalse();
            browser.find("body").sendKeys(Keys.END);
            browser.activate("#again");
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOlderTabKeepsTheAnswersOfANewerOne(boolean asleep) throws IOException {
        if (asleep) {
            browser.driver.executeCdpCommand(
                    "Page.addScriptToEvaluateOnNewDocument",
                    Map.of("source", "addEventListener('storage', event => event.stopImmediatePropagation())"));
        }
        Path page = openRun();
        browser.activate("#predict");
        String older = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB);
        browser.open(page);
        answer("A");
        browser.activate("#next");
        answer("B");
        browser.driver.close();

        browser.driver.switchTo().window(older);
        browser.activate(asleep ? "#reveal" : "#back");
        assertThat(browser.text("#score")).isEqualTo("2 of 2 right");
        browser.driver.switchTo().newWindow(WindowType.TAB);
        browser.open(page);
        assertThat(browser.text("#score")).isEqualTo("2 of 2 right");
    }

    @Test
    void aLessonDoesNotAskForWhatALinkOrALaterSceneHasShown() throws IOException {
        open("lesson.md", """
            ---
            achci-lesson: 1
            ---
            # Line
            ## Guess
            ```scene
            instance: line
            method: nn
            goal: predict 1
            ```
            ## The same start
            ```scene
            method: nn
            step: 0
            ```
            ## Its third step
            ```scene
            method: nn
            step: 3
            ```
            ```instance line
            """ + LINE + "```\n");
        browser.activate("#forward");
        browser.activate("#back");
        assertThat(browser.find("#asked").getText()).startsWith("Question 1.");
        goTo("scene=1&step=2");
        goTo("scene=1&step=1");
        assertThat(asks()).isFalse();

        browser.activate("#next");
        answer("B");
        goTo("scene=3");
        goTo("scene=1&step=3");
        assertThat(asks()).isFalse();
        goTo("scene=1");
        assertThat(browser.text("#verdict")).startsWith("Right.");
    }
}

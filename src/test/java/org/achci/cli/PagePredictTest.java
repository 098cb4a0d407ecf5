package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.achci.Fixtures;
import org.achci.figure.walkthrough.Answer;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.Guess;
import org.achci.figure.walkthrough.Question;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Inputs;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Tour;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** Predict on the exported page, from its first question to its score, against the program's own verdicts and tables. */
class PagePredictTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @TempDir
    Path folder;

    private Walkthrough run;
    private int right;
    private int asked;

    private Path page(String method) throws IOException {
        Path table = Files.writeString(
                folder.resolve("odd.csv"),
                "name,x,y,after\nD,0,0\nA,60,2\nP,63,45\nQ,3,48\n" + MARKUP
                        + ",30,5,P\n</td>&amp;,20,30,Q\nF,45,24\nG,33,40,A\n");
        Path page = folder.resolve("odd.html");
        assertThat(achci("render", table.toString(), page.toString(), "--method", method)
                        .exit())
                .isZero();
        TourMethod chosen = Methods.MAIN.stream()
                .filter(each -> each.name().id().equals(method))
                .findFirst()
                .orElseThrow();
        run = chosen.solveWithSteps(Inputs.instance(table).instance(), Progress.NONE)
                .run();
        return page;
    }

    private int[] questions() {
        return IntStream.rangeClosed(0, run.last())
                .filter(at -> run.step(at).question().isPresent())
                .toArray();
    }

    /** The guesses take turns: the method's node and edge, another node, and the method's node on another edge. */
    private Guess guess(int position) {
        Question question = run.step(position).question().orElseThrow();
        int node = run.decision(position).orElseThrow().placement().node();
        int edges = question.walk().size() - 1;
        OptionalInt rival = question.nodes().filter(other -> other != node).max();
        if (asked % 3 == 1 && rival.isPresent()) {
            return new Guess(rival.getAsInt(), Guess.MISSING);
        }
        int edge = IntStream.range(0, edges)
                .filter(each -> question.judge(new Guess(node, each)).right() == (asked % 3 == 0))
                .findFirst()
                .orElse(Guess.MISSING);
        return new Guess(node, edge);
    }

    private void assertAsking(Browser browser, int position) {
        Question question = run.step(position).question().orElseThrow();
        assertThat(browser.text("#status"))
                .contains(
                        "Your turn",
                        "Question " + (asked + 1) + " of " + questions().length + ". Step " + position,
                        question.prompt());
        assertThat(browser.find("main").getText())
                .doesNotContain(run.step(position).sentence().text(), "Candidates");
        assertThat(browser.find("#picture").getAccessibleName())
                .contains("runs D")
                .doesNotContain("goes in", "valid segment");
    }

    private void assertJudged(Browser browser, int position, Guess guess) {
        Answer answer = run.step(position).question().orElseThrow().judge(guess);
        asked++;
        right += answer.right() ? 1 : 0;
        String verdict = (answer.right() ? "Right. " : "Not quite. ") + answer.reason();
        assertThat(browser.find("#verdict").getText()).isEqualTo(verdict);
        assertThat(browser.text("#status"))
                .contains(verdict, run.step(position).sentence().text());
        assertThat(browser.text("#score")).isEqualTo(right + " of " + asked + " right");
        assertThat(browser.evaluate("[...document.querySelectorAll('tbody tr')].map(row => [...row.cells].map(cell =>"
                        + " cell.textContent.replace(' (yours)', '')))"))
                .isEqualTo(run.decision(position).orElseThrow().candidates(Progress.NONE).rows().stream()
                        .map(Candidates.Row::cells)
                        .toList());
        assertThat(browser.evaluate(
                        "document.querySelector('#guess.wrong > circle, #guess.wrong > path')?.tagName ?? 'none'"))
                .isEqualTo(answer.right() ? "none" : guess.edge() == Guess.MISSING ? "circle" : "path");
        assertThat(browser.evaluate("document.images.length")).isEqualTo(0L);
    }

    private void assertFinished(Browser browser) {
        assertThat(right).isBetween(1, asked - 1);
        assertThat(browser.find("#summary").getText())
                .startsWith("You predicted " + right + " of " + questions().length + " steps correctly.");
        assertThat(browser.driver.manage().logs().get("browser")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"achci", "nn", "pairs"})
    void byKeyboardAlone(String method) throws IOException {
        Path page = page(method);
        try (Browser browser = new Browser()) {
            browser.open(page);
            browser.press(Keys.TAB, Keys.SPACE);
            for (int position : questions()) {
                assertAsking(browser, position);
                Guess guess = guess(position);
                choose(
                        browser,
                        Tour.of(run.step(position).question().orElseThrow().nodes())
                                .placeOf(guess.node()));
                if (guess.edge() != Guess.MISSING) {
                    assertThat(browser.text("#status")).contains("On which edge");
                    choose(browser, guess.edge());
                }
                assertJudged(browser, position, guess);
                if (asked == 2) {
                    assertThat(browser.violations()).isEmpty();
                }
                assertThat(browser.focused()).isEqualTo("next");
                browser.press(Keys.ENTER);
            }
            assertFinished(browser);
        }
    }

    @Test
    void aGuessThatLosesByRoundingErrorAloneIsRight() throws IOException {
        Path page = folder.resolve("ties.html");
        String grid = Fixtures.resource("ties/decimal-tie.csv").toString();
        assertThat(achci("render", grid, page.toString(), "--method", "nn", "--layout", "none")
                        .exit())
                .isZero();
        try (Browser browser = new Browser()) {
            browser.open(page);
            browser.press(Keys.TAB, Keys.SPACE);
            // The second choice is B, which is as far from the depot F as G is on paper.
            choose(browser, 1);
            assertThat(browser.find("#verdict").getText()).isEqualTo("Right. That ties with the method's choice, G.");
        }
    }

    private static void choose(Browser browser, int index) {
        assertThat(browser.focused()).isEqualTo("choice");
        browser.press(Keys.DOWN.toString().repeat(index + 1), Keys.ENTER);
    }

    @Test
    void byTouchOnAPhone() throws IOException {
        Path page = page("achci");
        try (Browser browser = new Browser()) {
            browser.phone(320);
            browser.open(page);
            browser.tap("#predict");
            assertThat(browser.violations()).isEmpty();
            for (int position : questions()) {
                assertAsking(browser, position);
                Guess guess = guess(position);
                tapBetween(browser, guess.node(), guess.node());
                if (guess.edge() != Guess.MISSING) {
                    Tour walk = run.step(position).question().orElseThrow().walk();
                    tapBetween(browser, walk.node(guess.edge()), walk.node(guess.edge() + 1));
                }
                assertJudged(browser, position, guess);
                assertThat(browser.evaluate("document.querySelector('main').scrollWidth"))
                        .isEqualTo(320L);
                browser.tap("#next");
            }
            assertFinished(browser);
            assertThat(browser.violations()).isEmpty();
        }
    }

    /** Taps the map halfway between two nodes, where something must have been drawn, and then Check. */
    private static void tapBetween(Browser browser, int one, int other) {
        List<?> spot = (List<?>) browser.driver.executeScript("""
            const svg = document.querySelector('#picture > svg'), at = JSON.parse(svg.querySelector('#guess').dataset.places);
            const [a, b] = [at[arguments[0]], at[arguments[1]]];
            svg.scrollIntoView({block: 'nearest'});
            const {x, y} = new DOMPoint((a[0] + b[0]) / 2, (a[1] + b[1]) / 2).matrixTransform(svg.getScreenCTM());
            return [x, y, document.elementsFromPoint(x, y).filter(each => each.matches('circle, path')).length];
            """, one, other);
        assertThat((Long) spot.get(2)).isPositive();
        browser.tap(spot.get(0), spot.get(1));
        browser.tap("#check");
    }
}

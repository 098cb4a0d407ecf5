package org.achci.cli;

import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Placement;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.Words;
import org.achci.lesson.file.LessonFile;
import org.achci.problem.Instance;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** A lesson's page in real Chromium. */
class LessonPageTest {
    @TempDir
    Path folder;

    private Path pageOf(Path lesson) {
        Path page = folder.resolve("lesson.html");
        assertThat(achci("render", lesson.toString(), page.toString()).exit()).isZero();
        return page;
    }

    private static String told(Browser browser, String selector) {
        return browser.find(selector).getText().replace('\u00A0', ' ');
    }

    private static void answer(Browser browser, Walkthrough run, int position) {
        Instance instance = run.instance();
        Placement choice = run.decision(position).orElseThrow().placement();
        browser.choose(instance.label(choice.node()));
        browser.activate("#check");
        if (choice.inserts()) {
            browser.choose(Sentence.arrow(instance, choice.from(), choice.to()));
            browser.activate("#check");
        }
    }

    private static String opening(Words words) {
        return words.passages().get(0).text();
    }

    @Test
    void theWholeCourseIsTakenOnAPhone() throws IOException {
        Path file = Path.of("instances/course.md");
        Lesson course = LessonFile.read(file, Progress.NONE);
        Path page = pageOf(file);
        try (Browser browser = new Browser()) {
            browser.phone(360, 640);
            browser.open(page);
            for (LessonScene scene : course.scenes()) {
                SceneSpec spec = scene.spec();
                assertThat(told(browser, "#told")).contains(scene.title(), opening(scene.words()));
                assertThat(browser.number("document.querySelector('main').scrollWidth"))
                        .isEqualTo(360);
                if (spec.goal().orElse(null) instanceof Goal.Predict goal) {
                    Walkthrough run = spec.start()
                            .choice()
                            .solveWithSteps(spec.start().instance(), Progress.NONE)
                            .run();
                    for (int right = 0; right < goal.count(); right++) {
                        assertThat(told(browser, "#after"))
                                .contains(right + " of " + goal.count() + " so far.")
                                .doesNotContain(opening(scene.conclusion()));
                        answer(browser, run, spec.step() + 1 + right);
                        browser.driver.navigate().refresh();
                        browser.find("html:not(.loading) #picture > svg");
                        assertThat(told(browser, "#verdict")).startsWith("Right.");
                        if (right + 1 < goal.count()) {
                            browser.activate("#next");
                        }
                    }
                    assertThat(told(browser, "#after")).contains("✓ Done.", opening(scene.conclusion()));
                } else if (spec.goal().isPresent()) {
                    assertThat(told(browser, "#told"))
                            .contains("for your head", spec.goal().orElseThrow().question())
                            .doesNotContain(spec.goal().orElseThrow().task());
                    assertThat(told(browser, "#after")).doesNotContain(opening(scene.conclusion()));
                    assertThat(told(browser, "#forward")).isEqualTo("Answer");
                    browser.tap("#forward");
                    assertThat(told(browser, "#after")).contains(opening(scene.conclusion()));
                }
                IntStream.range(spec.step(), spec.until()).forEach(step -> browser.tap("#forward"));
                if (List.of(0, 4, 5, course.scenes().size() - 2)
                        .contains(course.scenes().indexOf(scene))) {
                    assertThat(browser.violations()).as(scene.title()).isEmpty();
                }
                browser.find("body").sendKeys(Keys.PAGE_DOWN);
            }
            assertThat(browser.find("#forward").isEnabled()).isFalse();
            assertThat(browser.driver.manage().logs().get("browser")).isEmpty();

            browser.openInFrame(page, "allow-same-origin");
            assertThat(browser.driver.findElements(By.cssSelector("article")))
                    .hasSameSizeAs(course.scenes())
                    .allMatch(scene ->
                            scene.findElement(By.cssSelector(".still > svg")).isDisplayed());
        }
    }

    @Test
    void wordsStayTextAndAWrongGuessEarnsNothing() throws IOException {
        String odd = "<img src=x onerror=alert(1)> </script> {{data}} \" class='c1'";
        Path lesson = Files.writeString(folder.resolve("odd.md"), """
            ---
            achci-lesson: 1
            ---
            # ODD
            ## ODD
            ODD ![x](x.png) **bold** *slanted*

            3. third
               - inner
            4. fourth
            ```scene
            instance: i
            method: nn
            goal: predict 2
            ```
            The conclusion.
            ## A heat map
            ```scene
            view: explore
            selected: A
            show: heat
            ```
            ```instance i
            name,x,y,after
            D,0,0,
            A,10,0,
            <b> class='x',30,5,A
            C,0,40,
            ```
            """.replace("ODD", odd));
        try (Browser browser = new Browser()) {
            browser.open(pageOf(lesson));
            assertThat(List.of(browser.text("h1"), browser.text(".told h2"), browser.driver.getTitle()))
                    .containsOnly(odd);
            assertThat(browser.evaluate("document.querySelectorAll('img, a, script').length"))
                    .isEqualTo(3L);
            assertThat(List.of(
                            browser.text(".told b"),
                            browser.text(".told i"),
                            browser.text(".told li[value='3'] > ul > li"),
                            browser.text(".told li[value='4']")))
                    .containsExactly("bold", "slanted", "inner", "fourth");
            assertThat(browser.text("#picture")).contains("<b> class='x'");
            browser.choose("C");
            browser.activate("#check");
            assertThat(told(browser, "#after")).contains("0 of 2 so far.").doesNotContain("The conclusion.");
            while (!browser.text("#next").equals("Start these questions again")) {
                browser.activate("#next");
                browser.activate("#reveal");
            }
            browser.activate("#next");
            assertThat(told(browser, "#asked")).startsWith("Question 1. You need 2 more right.");
            browser.activate("#forward");
            assertThat(browser.find("#picture image").getRect().getWidth()).isPositive();
            assertThat(browser.driver.manage().logs().get("browser")).isEmpty();
        }
    }
}

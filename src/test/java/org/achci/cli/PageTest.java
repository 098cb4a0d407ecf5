package org.achci.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.achci.cli.Outcome.achci;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.format.Inputs;
import org.achci.format.Outputs;
import org.achci.format.text.Numbers;
import org.achci.method.Methods;
import org.achci.problem.Cloud;
import org.achci.problem.Layout;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** The exported page, from disk, in real Chromium. */
class PageTest {
    private static final String ODD = "</script><b>";

    @TempDir
    Path folder;

    @Test
    void stepsPlaysScrubsAndFollowsALinkWithoutARequestOrAnError() throws IOException {
        Path table = Files.writeString(
                folder.resolve("odd.csv"),
                "name,x,y,after\nD,0,0\n{{script}},40,0\nP,40,30\nQ,0,30\n" + ODD + ",20,1,P\n");
        Path page = folder.resolve("odd.html");
        assertThat(achci("render", table.toString(), page.toString()).exit()).isZero();
        List<String> sentences =
                achci("solve", table.toString(), "--steps", "--json").json().getAsJsonArray("steps").asList().stream()
                        .map(step -> step.getAsString())
                        .toList();
        try (Browser chromium = new Browser()) {
            ChromeDriver browser = chromium.driver;
            Function<String, String> at = step -> browser.findElement(
                            By.cssSelector("section[data-step='" + step + "']:not([hidden]) .sentence"))
                    .getText();
            browser.manage().logs().get("performance");
            browser.get(page.toUri() + "#step=3");
            assertThat(at.apply("3")).isEqualTo(sentences.get(3)).contains(ODD);
            assertThat(browser.findElement(By.cssSelector("figure svg")).getText())
                    .contains(ODD, "{{script}}", "goes in");
            browser.findElement(By.id("forward")).click();
            assertThat(at.apply("4")).isEqualTo(sentences.get(4));
            assertThat(browser.findElement(By.cssSelector("figure svg")).getText())
                    .doesNotContain("goes in");
            browser.findElement(By.tagName("body")).sendKeys(Keys.HOME, Keys.RIGHT);
            assertThat(at.apply("1")).isEqualTo(sentences.get(1));
            browser.findElement(By.id("scrub")).click();
            assertThat(browser.findElement(By.cssSelector("section:not([hidden])"))
                            .getDomAttribute("data-step"))
                    .isIn("3", "4");
            browser.findElement(By.cssSelector("option[value='200']")).click();
            browser.findElement(By.id("play")).click();
            assertThat(at.apply("compare")).startsWith("ACHCI is");
            browser.get(page.toUri() + "#step=2");
            assertThat(at.apply("2")).isEqualTo(sentences.get(2));

            chromium.theme("dark");
            chromium.phone(360);
            assertThat(browser.findElement(By.cssSelector("#picture > svg[viewBox^='0 0 400 '] :is(path, rect)"))
                            .getCssValue("fill"))
                    .isEqualTo("rgb(13, 17, 23)");
            assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                    .isEqualTo(360L);

            assertThat(browser.manage().logs().get("browser")).isEmpty();
            assertThat(browser.manage().logs().get("performance").getAll().stream()
                            .map(LogEntry::getMessage)
                            .filter(message -> message.contains("Network.requestWillBeSent\""))
                            .map(message -> JsonParser.parseString(message)
                                    .getAsJsonObject()
                                    .getAsJsonObject("message")
                                    .getAsJsonObject("params")
                                    .getAsJsonObject("request")
                                    .get("url")
                                    .getAsString())
                            .filter(url -> !url.startsWith("data:") && !url.startsWith("chrome")))
                    .containsOnly(page.toUri().toString());
        }
    }

    @Test
    void aHundredNodesHaveEveryStepInThreeMegabytesAndALongRunSaysThatItIsSampled() throws IOException {
        Path cloud = folder.resolve("cloud.tsp");
        Path page = folder.resolve("run.html");
        Outputs.write(cloud, Cloud.UNIFORM.generate(100, 1));
        achci("render", cloud.toString(), page.toString());
        int steps = achci("solve", cloud.toString(), "--steps", "--json")
                .json()
                .getAsJsonArray("steps")
                .size();
        assertThat(Files.readString(page).split("<section ", -1)).hasSize(steps + 2);
        assertThat(Files.size(page)).isLessThan(3_000_000);
        assertThat(page).content(UTF_8).doesNotContain("is sampled");
        Outputs.write(cloud, Cloud.UNIFORM.generate(2_000, 1));
        assertThat(achci("render", cloud.toString(), page.toString()).err()).contains("sampled");
        Walkthrough run = Methods.ACHCI
                .solveWithSteps(
                        Layout.CENTRAL_CHILDREN.apply(Inputs.instance(cloud).instance(), 1), Progress.NONE)
                .run();
        assertThat(page)
                .content(UTF_8)
                .contains(
                        "is sampled: the page has 18 of its " + Numbers.count(run.last(), "step"),
                        "step 1 of " + run.last())
                .contains(run.sections().stream()
                        .map(section -> "<section data-step=\"" + section.from() + "\"")
                        .toList());
    }
}

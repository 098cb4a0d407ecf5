package org.achci.ui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.achci.Fixtures;
import org.achci.experiment.InstanceResult;
import org.achci.experiment.LayoutResult;
import org.achci.figure.picture.Mark;
import org.achci.format.Outputs;
import org.achci.format.text.Numbers;
import org.achci.problem.Cloud;
import org.achci.problem.Layout;
import org.achci.scene.Tab;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.title.TextTitle;
import org.junit.jupiter.api.Test;

class ExperimentWindowTest extends WindowFixture {
    /** Opens the tab and picks a folder, without waiting for the built-in suite that the tab starts to run. */
    private void startOn(Path suite) {
        chosen.add(suite);
        for (String query : List.of("#tab-experiment", "#suite", "A folder…")) {
            clickOn(find(() -> lookup(query)));
        }
    }

    @Test
    void opensOnTheRecordedResultsWhoseDotsFallOnToTheDiagonal() {
        click("#tab-experiment");
        assertThat(text("#experiment-status")).contains("recorded");
        assertThat(chart("#fourth-chart").getChart().getTitle().getText()).startsWith("Text: 0 of 120");
        click("#reading-table");
        assertThat(chart("#fourth-chart").getChart().getTitle().getText()).startsWith("Table: 78 of 120");
        assertThat(chart("#histogram-random").getChart().getSubtitle(0))
                .isInstanceOfSatisfying(
                        TextTitle.class, words -> assertThat(words.getText()).contains("not feasible", "Recorded"));
        doubleClickOn(find(() -> lookup("= +15.5")));
        assertThat(message()).contains("eil51", "get TSPLIB");
    }

    @Test
    void oneClickLeadsFromThePublishedFigureToItsTour() {
        open(Fixtures.data("tsplib/eil76.tsp"));
        click("#tab-compare");
        assertThat(text("#verdict")).isEqualTo("ACHCI is 1.0% shorter than NN. The paper has ACHCI 17.1% shorter.");
        click("#published-tour");
        assertThat(text("#verdict"))
                .isEqualTo(
                        "The table reading's tour is 17.1% shorter than NN, but it starts at node 24: driven from the"
                                + " depot, it breaks 6 constraints. The paper has ACHCI 17.1% shorter.");
        assertThat(part(0).picture().marks(Mark.BrokenArcs.class)).hasSize(6);
    }

    @Test
    void aCellOfTheTableReadingOpensItsTourInCompare() throws IOException {
        Path suite = Files.createDirectory(folder.resolve("one"));
        Outputs.write(suite.resolve("cloud.tsp"), Cloud.GRID.generate(30, 1));
        startOn(suite);
        settle();
        click("#reading-table", "#run");
        InstanceResult row = this.<InstanceResult>rows("#results").get(0);
        interact(() -> models.openCell(row, Layout.CENTRAL_PARENTS));
        LayoutResult.Trial trial = row.cell(Layout.CENTRAL_PARENTS).first();
        assertThat(text("#left-cost")).isEqualTo(Numbers.grouped(trial.achci()));
        assertThat(text("#left-remark")).startsWith("not feasible");
        assertThat(text("#right-cost")).isEqualTo(Numbers.grouped(trial.nn()));
        assertThat(text("#verdict")).contains("breaks " + trial.broken() + " constraints");
    }

    @Test
    void runsTheBuiltInSuiteAndGoesFromABarToAnInstance() {
        click("#tab-experiment", "#suite", "60 built-in clouds");
        List<InstanceResult> all = rows("#results");
        assertThat(all).hasSize(60);
        assertThat(text("#summary-random")).matches("ACHCI wins \\d+ of 60, mean.*");

        assertThat(chart("#fourth-chart").getChart().getXYPlot().getDataset().getItemCount(1))
                .isEqualTo(3);
        click("#show-timing");
        assertThat(chart("#fourth-chart").getChart().getTitle().getText()).startsWith("Time");

        XYItemEntity bar = clickTallestBar("#histogram-central-parents");
        List<InstanceResult> inBar = rows("#results");
        assertThat(inBar).hasSize((int) bar.getDataset().getYValue(bar.getSeriesIndex(), bar.getItem()));

        LayoutResult cell = inBar.get(0).cell(Layout.CENTRAL_PARENTS);
        doubleClickOn(find(() -> lookup("#results")
                .lookup((Node node) -> node instanceof TableCell<?, ?> each
                        && inBar.get(0).equals(each.getItem())
                        && each.getTableColumn().getUserData() == Layout.CENTRAL_PARENTS)));
        settle();
        assertThat(models.tab().get()).isEqualTo(Tab.STEPS);
        assertThat(contest().costRatio()).isEqualTo(cell.costRatio());
    }

    @Test
    void runsAFolderPastItsBadFileAndCompareThenUsesIt() throws IOException {
        Path suite = Files.createDirectory(folder.resolve("mine"));
        for (String name : List.of("att.tsp", "ceil-2d.tsp", "bad-nan.tsp")) {
            Files.copy(Fixtures.resource("cases/" + name), suite.resolve(name));
        }
        startOn(suite);
        settle();
        assertThat(this.<InstanceResult>rows("#results"))
                .extracting(InstanceResult::name)
                .containsExactly("ceil-2d", "att");
        click("Instance");
        assertThat(this.<InstanceResult>rows("#results"))
                .extracting(InstanceResult::name)
                .containsExactly("att", "ceil-2d");
        clickOn("#filter").write("ceil");
        settle();
        assertThat(rows("#results")).hasSize(1);

        chosen.add(folder.resolve("table.md"));
        click("#export-results", "Table as Markdown…");
        assertThat(folder.resolve("table.md")).content(UTF_8).contains("| att | 8 |");
        click("#tab-compare");
        assertThat(chart("#histogram").getChart().getTitle().getText()).contains("of 2 ");
        click("#tab-experiment", "#problems");
        assertThat(lookup(".text-area").queryTextInputControl().getText()).contains("bad-nan.tsp, line");
    }

    @Test
    void cancelsARunAndKeepsTheRowsSoFar() throws IOException {
        Path suite = Files.createDirectory(folder.resolve("slow"));
        Outputs.write(suite.resolve("small.tsp"), Cloud.UNIFORM.generate(20, 1));
        Outputs.write(suite.resolve("large.tsp"), Cloud.UNIFORM.generate(40, 1));
        Callable<Boolean> solvedButNotTimed = () -> models.experiment().status().endsWith("(timing…)")
                && models.experiment().results().getValue().rows().size() == 2;
        work.pauseWhen(solvedButNotTimed);
        startOn(suite);
        await(solvedButNotTimed);
        click("#run");
        assertThat(text("#experiment-status")).endsWith("(stopped, 2 of 2 done)");
        assertThat(this.<InstanceResult>rows("#results"))
                .extracting(InstanceResult::name)
                .containsExactlyInAnyOrder("small", "large");
        assertThat(text("#run")).isEqualTo("Run");
    }

    @Test
    void anotherMethodGetsItsOwnResultsUnderItsName() {
        keys(KeyCode.DIGIT4);
        String before = text("#summary-central-children");
        clickInSubmenu("#method", "ACHCI's variants", "ACHCI: detour (ours)");
        assertThat(text("#experiment-status")).endsWith("Method: ACHCI: detour (ours)");
        assertThat(text("#summary-central-children"))
                .startsWith("ACHCI (detour) wins")
                .isNotEqualTo(before);
    }

    @Test
    void noCellIsCutShortInPresentationMode() throws IOException {
        Path suite = Files.createDirectory(folder.resolve("published"));
        Outputs.write(suite.resolve("berlin52.tsp"), Cloud.UNIFORM.generate(20, 1));
        startOn(suite);
        settle();
        keys(KeyCode.F5);
        for (double width : List.of(1280.0, 1024.0)) {
            interact(() -> stage.setWidth(width));
            await(() -> stage.getScene().getWidth() == width);
            settle();
            assertThat(onUi(() -> lookup("#results").lookup(".text").<Text>queryAll().stream()
                            .map(Text::getText)
                            .toList()))
                    .contains("berlin52", "published");
            assertThat(clippedTexts()).isEmpty();
        }
    }
}

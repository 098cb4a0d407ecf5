package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.achci.figure.compose.HitMap;
import org.achci.figure.paint.Viewport;
import org.achci.figure.picture.Mark;
import org.achci.lesson.file.BundledLesson;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Box;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.scene.Revision;
import org.achci.scene.Tab;
import org.achci.ui.settings.Settings;
import org.junit.jupiter.api.Test;

/** The map gets most of the window, and everything else is a key away. */
class MapFirstWindowTest extends WindowFixture {
    /** Sixteen nodes that fill a square, with the paper's central children. */
    private static Revision square() {
        Instance cloud = Cloud.UNIFORM.generate(16, 3);
        Box box = Box.around(cloud.geometry().positions());
        Map<Integer, Point> squared = IntStream.range(0, cloud.size())
                .boxed()
                .collect(Collectors.toMap(
                        node -> node,
                        node -> new Point(
                                1000 * (cloud.position(node).x() - box.minX()) / box.width(),
                                1000 * (cloud.position(node).y() - box.minY()) / box.height())));
        return Revision.of(Edits.move(cloud, squared));
    }

    private void resize(int width, int height) {
        interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(() -> stage.getScene().getWidth() == width && stage.getScene().getHeight() == height);
        settle();
    }

    private void assertAtEveryStep(double leastShare) {
        for (TourMethod choice : List.of(Methods.ACHCI, Methods.NN, Methods.PAIRS)) {
            interact(() -> models.workspace().choice().set(choice));
            settle();
            for (int step = 0; step <= contest().chosen().run().last(); step++) {
                int position = step;
                interact(() -> models.steps().player().seek(position));
                settle();
                HitMap painted = onUi(canvas()::hitMap).orElseThrow();
                Viewport viewport = painted.parts().get(0).viewport();
                Box span = Box.around(instance().geometry().positions().stream()
                        .map(viewport::toScreen)
                        .toList());
                assertThat(span.height() / stage.getScene().getHeight())
                        .as("%s, step %d", choice.name().noun(), step)
                        .isGreaterThanOrEqualTo(leastShare);
            }
        }
    }

    @Test
    void aSquareMapTakesThreeFifthsOfTheHeight() {
        interact(() -> models.document().open(square()));
        resize(1280, 720);
        assertAtEveryStep(0.6);
    }

    @Test
    void inPresentationModeItTakesThreeQuarters() {
        interact(() -> models.document().open(square()));
        resize(1280, 720);
        keys(KeyCode.F5);
        assertAtEveryStep(0.75);
    }

    @Test
    void besideALessonOnASmallScreenItTakesNearlyHalf() {
        interact(() -> models.lessons().open(BundledLesson.COURSE));
        settle();
        interact(() -> {
            models.document().apply(square());
            models.workspace().viewing().fit();
        });
        resize(1024, 600);
        assertThat(text("#lesson-title")).isNotEmpty();
        assertAtEveryStep(0.45);
    }

    @Test
    void eachDetailIsOffAtFirstAndOneKeyAway() {
        open(Path.of("instances/villages-150.tsp"));
        interact(() -> models.steps().player().seek(100));
        double slim = part(0).strip().orElseThrow().height;
        double wide = part(0).map().getWidth();
        assertThat(rows("#candidates")).hasSize(4);
        assertThat(part(0).picture().mark(Mark.Listed.class)).isEmpty();

        choose("_Bars");
        choose("_Close-up");
        choose("_All candidates");
        assertThat(part(0).strip().orElseThrow().height).isGreaterThan(2 * slim);
        assertThat(part(0).map().getWidth()).as("the close-up has a column").isLessThan(wide);
        assertThat(rows("#candidates")).hasSizeGreaterThan(20);
        assertThat(part(0).picture().mark(Mark.Listed.class).orElseThrow().nodes())
                .isNotEmpty();
        assertThat(new Settings(folder.resolve("settings")).flag("bars", false).get())
                .isTrue();
    }

    @Test
    void theMethodsCurrentLineIsLit() {
        Supplier<List<String>> lit = () -> onUi(() -> lookup("#outline .line").<Label>queryAll().stream()
                .filter(line -> line.getAccessibleText().startsWith("Now: "))
                .map(Label::getText)
                .toList());
        keys(KeyCode.RIGHT);
        assertThat(lit.get()).containsExactly("Take the hull of the depot and the parents");
        keys(KeyCode.C);
        assertThat(lit.get()).containsExactly("A child goes only after its parent");
    }

    private boolean seen(String query) {
        return onUi(() -> lookup(query)
                .tryQuery()
                .filter(found -> Stream.iterate(found, Objects::nonNull, Node::getParent)
                        .allMatch(node -> node.isVisible() && node.getOpacity() > 0))
                .isPresent());
    }

    @Test
    void anAudienceSeesNoControlAndNoResultUntilThePointerAsks() {
        moveTo(at("J"));
        keys(KeyCode.F5);
        assertThat(Stream.of("#open", "#play", "#costs", "#outline", ".tips").filter(this::seen))
                .isEmpty();
        double height = canvas().getHeight();
        moveTo(new Point2D(600, 5));
        assertThat(seen("#open")).isTrue();
        moveTo(new Point2D(600, stage.getScene().getHeight() - 5));
        assertThat(List.of(seen("#open"), seen("#play"), seen("#costs"))).containsExactly(false, true, false);
        assertThat(canvas().getHeight()).isEqualTo(height);
    }

    @Test
    void aRemoteBlanksTheScreenAndGoesToCompareAndBack() {
        keys(KeyCode.B);
        assertThat(seen("#blind")).isFalse();
        keys(KeyCode.F5, KeyCode.END);
        for (KeyCode key : List.of(KeyCode.B, KeyCode.PERIOD)) {
            keys(key);
            assertThat(seen("#blind")).isTrue();
            keys(KeyCode.PAGE_DOWN);
            assertThat(seen("#blind")).isFalse();
            assertThat(models.tab().get()).isEqualTo(Tab.STEPS);
        }
        keys(KeyCode.PAGE_DOWN);
        assertThat(models.tab().get()).isEqualTo(Tab.COMPARE);
        keys(KeyCode.PAGE_UP);
        assertThat(models.tab().get()).isEqualTo(Tab.STEPS);
    }
}

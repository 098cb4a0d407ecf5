package org.achci.ui.frame;

import static javafx.scene.input.KeyCode.C;
import static javafx.scene.input.KeyCode.DIGIT2;
import static javafx.scene.input.KeyCode.DIGIT3;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.F1;
import static javafx.scene.input.KeyCode.F5;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.P;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.achci.figure.paint.Palette;
import org.achci.figure.picture.Mark;
import org.achci.figure.story.Term;
import org.achci.method.MethodChoice;
import org.achci.method.Methods;
import org.achci.problem.Box;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Point;
import org.achci.problem.Tour;
import org.achci.solve.Achci;
import org.achci.solve.HullOf;
import org.achci.solve.Insertion;
import org.achci.solve.Method;
import org.achci.solve.Progress;
import org.achci.solve.Rule;
import org.achci.solve.Trace;
import org.junit.jupiter.api.Test;

class LearnWindowTest extends WindowFixture {
    private void guess(String node, String from, String to) {
        clickOn(at(node)).clickOn(at(from).midpoint(at(to)));
        settle();
    }

    @Test
    void predictsWithTheMouseAndKeepsAScore() {
        keys(P);
        assertThat(text("#title")).isEqualTo("Your turn");
        assertThat(count(Palette.LIGHT.accent()))
                .as("nothing gives the answer away")
                .isZero();
        guess("L", "N", "H");
        assertThat(text("#answer")).startsWith("Right.");
        click("#next-question");
        guess("M", "K", "N");
        assertThat(text("#answer"))
                .isEqualTo("Not quite. That edge is outside the valid segment of M: it lies before its parent N.");
        assertThat(text("#score")).isEqualTo("1 of 2 right");
        assertThat(part(0).picture().lead().orElseThrow().kind()).isEqualTo(Mark.Triangle.Kind.WRONG_GUESS);
        keys(KeyCode.PAGE_DOWN);
        assertThat(part(0).picture().lead().orElseThrow().kind()).isEqualTo(Mark.Triangle.Kind.CHOSEN);
        keys(KeyCode.END);
        assertThat(text("#answer"))
                .isEqualTo("You predicted 1 of 2 steps. One guess broke a constraint: first see what is allowed.");
        keys(KeyCode.LEFT, P);
        assertThat(rows("#candidates")).isNotEmpty();
    }

    @Test
    void predictsByKeyboard() {
        chord(SHORTCUT, DIGIT2);
        keys(P);
        for (int presses = 0; !lookup("#guess-node").query().isFocused(); presses++) {
            assertThat(presses).isLessThan(30);
            type(TAB);
        }
        work.holdNewWork();
        type(DOWN, TAB, DOWN, TAB, SPACE);
        work.resume();
        settle();
        assertThat(text("#score")).endsWith("of 1 right");
        keys(SPACE);
        keys(SPACE);
        assertThat(text("#title")).isEqualTo("Your turn");
    }

    private void visit(int panel, Tour tour) {
        tour.nodes().skip(1).forEach(node -> clickOn(at(panel, instance().position(node))));
        settle();
    }

    /** Does a task, which must not have counted as done before. */
    private void does(String task, Runnable action) {
        assertThat(text("#task")).contains(task).doesNotContain("Done");
        action.run();
        settle();
        assertThat(text("#task")).doesNotContain(task);
    }

    private static String firstIn(Instance instance, Rule rule) {
        Trace trace = Achci.solve(instance, new Method(rule, HullOf.PARENTS), Progress.NONE);
        return trace.ccw().insertions().stream()
                .map(Insertion::node)
                .filter(node -> node != instance.depot())
                .map(instance::label)
                .findFirst()
                .orElse("");
    }

    private void chooseVariant(Rule rule, HullOf hull) {
        interact(() -> models.workspace().choice().set(MethodChoice.of(Methods.achci(new Method(rule, hull)))));
    }

    /** Drags one of the allowed nodes to a spot that meets the goal, with room for a pointer that lands on whole pixels. */
    private void dragUntil(Predicate<Instance> goal, Predicate<String> allowed) {
        Instance start = instance();
        Box box = Box.around(start.geometry().positions());
        Random random = new Random(1);
        for (int tries = 0; tries < 20_000; tries++) {
            int node = random.nextInt(start.size());
            Point spot = box.centre()
                    .plus((random.nextDouble() - 0.5) * box.width(), (random.nextDouble() - 0.5) * box.height());
            double room = box.width() / 200;
            if (allowed.test(start.label(node))
                    && IntStream.range(0, 9)
                            .mapToObj(at -> spot.plus(room * (at % 3 - 1), room * (at / 3 - 1)))
                            .allMatch(near -> goal.test(Edits.move(start, Map.of(node, near))))) {
                dragTo(start.label(node), spot);
                return;
            }
        }
        throw new AssertionError("no single drag does the task");
    }

    private void nextLesson(String title) {
        assertThat(text("#task")).startsWith("✓ Done.");
        click("#next-lesson");
        assertThat(text("#lesson-title")).isEqualTo(title);
    }

    @Test
    void theLessonsAreDoneFromFirstToLastAsTheySay() {
        click("_Learn", "_1. A round of deliveries");
        assertThat(canvas().hitMap().orElseThrow().parts())
                .as("no method is in sight")
                .hasSize(1);
        assertThat(lookup("#costs").query().isVisible()).isFalse();
        does("Click the six stops", () -> visit(0, solution().nn().tour()));
        assertThat(List.of(text("#left-cost"), text("#right-cost"))).containsExactly("490", "407");

        nextLesson("The hull and the ratio");
        does("until G goes in", () -> keys(RIGHT, RIGHT, RIGHT, RIGHT));
        assertThat(text("#title")).isEqualTo("Insert G");
        does("Press P", () -> {
            keys(P);
            guess("E", "H", "C");
        });

        nextLesson("Who goes first?");
        Predicate<Instance> bFirst = moved -> firstIn(moved, Rule.RATIO).equals("B");
        does("drag B until", () -> dragUntil(bFirst, "B"::equals));
        does("without touching it", () -> {
            chord(SHORTCUT, KeyCode.Z);
            dragUntil(bFirst, label -> !label.equals("B"));
        });

        nextLesson("Ratio against detour");
        does("Press E", () -> {
            keys(KeyCode.E);
            while (!text("#title").startsWith("Insert")) {
                keys(RIGHT);
            }
        });
        does("Set Method", () -> chooseVariant(Rule.DETOUR, HullOf.PARENTS));
        does(
                "Drag S",
                () -> dragUntil(
                        moved -> firstIn(moved, Rule.DETOUR).equals("S")
                                && firstIn(moved, Rule.RATIO).equals("L"),
                        "S"::equals));

        nextLesson("A constraint that costs");
        does("Press C", () -> keys(C));
        does("Right-click C2", () -> {
            rightClickOn(at("C2"));
            click("Remove the constraint P2 → C2");
        });

        nextLesson("Direction matters");
        does("Press End", () -> keys(KeyCode.END));
        does("Drag nodes", () -> {
            keys(KeyCode.HOME);
            dragUntil(
                    moved -> {
                        Trace trace = Achci.solve(moved, Method.PAPER, Progress.NONE);
                        return trace.ccw().cost() < trace.cw().cost();
                    },
                    label -> true);
        });

        nextLesson("Central children");
        does("Press 2", () -> keys(DIGIT2));
        does("until NN wins", () -> {
            keys(DIGIT3);
            dragUntil(moved -> MethodChoice.PAPER.costRatio(moved, Progress.NONE) > 1, label -> true);
        });
        does("lose by a fifth", () -> {
            chord(SHORTCUT, KeyCode.Z);
            dragUntil(moved -> MethodChoice.PAPER.costRatio(moved, Progress.NONE) <= 0.8, label -> true);
        });

        nextLesson("Central parents");
        does("Press End", () -> {
            keys(KeyCode.END);
            IntStream.range(0, 3).forEach(step -> keys(KeyCode.LEFT));
        });
        does("press H twice", () -> {
            keys(DIGIT3);
            moveTo(at("A"));
            keys(KeyCode.H, KeyCode.H);
        });
        does("Set Method", () -> chooseVariant(Rule.RATIO, HullOf.CHILDREN));

        nextLesson("Pairs together (ours)");
        does("Set Method", () -> {
            click("#method", "Pair insertion (ours)");
            keys(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT);
        });
        does("Press U", () -> {
            keys(KeyCode.U);
            keys(KeyCode.END);
        });
        nextLesson("Three seats (ours)");
        does("Press End", () -> keys(KeyCode.END));
        does("Set Method", () -> {
            click("#method", "Pair insertion (ours)");
            keys(KeyCode.END);
        });
        assertThat(text("#task")).startsWith("✓ Done.");
        click("#previous-lesson");
        assertThat(text("#lesson-title")).isEqualTo("Pairs together (ours)");
        assertThat(text("#task")).startsWith("Try:");
    }

    @Test
    void aWordIsExplainedWhereItIsFirstMetAndHelpHasThemAll() {
        assertThat(text("#terms")).contains("Parent and child.", "ACHCI.", "NN.");
        keys(C);
        assertThat(text("#terms")).startsWith("Valid segment.");
        keys(C);
        assertThat(lookup("#terms").query().isVisible()).isFalse();
        click("_Help", "The _method");
        assertThat(Term.values())
                .allMatch(term -> lookup("#method-sheet")
                        .lookup(term.meaning())
                        .tryQuery()
                        .isPresent());
    }

    @Test
    void aWholeLessonIsDoneByKeyboard() {
        chord(SHORTCUT, KeyCode.DIGIT5);
        assertThat(text("#lesson-title")).isEqualTo("A constraint that costs");
        keys(C);
        assertThat(count(Palette.LIGHT.alarm())).isPositive();
        double before = solution().achci().cost();
        pointAt("P2");
        keys(ENTER);
        pointAt("C2");
        chord(SHIFT, ENTER);
        keys(L);
        assertThat(solution().achci().cost()).isLessThan(before);
        chord(SHORTCUT, KeyCode.DIGIT6);
        assertThat(text("#lesson-title")).as("with no question about the edit").isEqualTo("Direction matters");
    }

    @Test
    void hasAPresentationModeReducedMotionAndASheetOfTheKeys() {
        long small = count(Palette.LIGHT.parent());
        List<String> texts =
                List.of("#open", "#layout .list-cell", "#costs", "#play", ".menu-bar .label", ".speed .label");
        Function<String, Double> type =
                query -> onUi(() -> lookup(query).queryLabeled().getFont().getSize());
        List<Double> before = texts.stream().map(type).toList();
        keys(F5);
        for (int i = 0; i < texts.size(); i++) {
            assertThat(type.apply(texts.get(i))).as(texts.get(i)).isGreaterThan(1.2 * before.get(i));
        }
        assertThat(count(Palette.LIGHT.parent())).isGreaterThan(small);
        assertThat(text("#caption")).startsWith("13 nodes and 6 constraints.");
        keys(F5);

        click("_View", "_Reduced motion");
        List<Number> phases = new CopyOnWriteArrayList<>();
        interact(() -> models.steps().player().phase().addListener((source, earlier, phase) -> phases.add(phase)));
        keys(RIGHT);
        assertThat(text("#title")).isEqualTo("The hull");
        assertThat(phases).isEmpty();

        keys(F1);
        assertThat(lookup("#key-sheet").lookup("Play or pause").tryQuery()).isPresent();
    }
}

package org.achci.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.achci.method.Contest;
import org.achci.problem.Cargo;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;
import org.achci.scene.Edit;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.ui.work.Jobs;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private final CurrentScene current = new CurrentScene(Scene.of(Revision.of(Cloud.UNIFORM.generate(21, 1))));
    private final Document document = new Document(current);
    private final Instance first = document.instance();

    @Test
    void aWholeDragIsOneStepToUndoAndItsArcsStay() {
        IntStream.of(1, 2, 3).forEach(x -> document.drag(Map.of(first.depot(), new Point(x, 0))));
        document.endDrag();
        assertThat(document.instance().sameConstraintsAs(first)).isTrue();
        assertThat(document.unsaved()).isTrue();
        document.undo();
        assertThat(document.instance()).isEqualTo(first);
        assertThat(document.unsaved()).isFalse();
        document.redo();
        assertThat(document.instance().position(first.depot())).isEqualTo(new Point(3, 0));
    }

    @Test
    void aLayoutSetsOwnConstraintsAsideWithoutLosingThem() {
        document.edit(instance ->
                Edits.toggle(instance, instance.precedence().arcs().findFirst().orElseThrow()));
        Instance edited = document.instance();
        document.layOut(Layout.RANDOM, 3);
        document.layOut(Layout.FILE, 3);
        assertThat(document.instance()).isEqualTo(edited);
    }

    @Test
    void aLargeInstanceShowsBeforeItIsSolvedAndCanBeSolvedAfterACancel() {
        Deque<Runnable> background = new ArrayDeque<>();
        Jobs jobs = new Jobs(background::add, Runnable::run);
        LiveSolution live = new LiveSolution(current, document, jobs);
        document.open(Revision.of(Cloud.GRID.generate(1_200, 1)));
        assertThat(live.shown().instance().size()).isEqualTo(1_200);
        jobs.cancelAll();
        background.forEach(Runnable::run);
        assertThat(live.shown().contest()).isEmpty();
        live.retry();
        background.getLast().run();
        assertThat(live.shown().contest()).map(Contest::instance).contains(document.instance());
    }

    @Test
    void unsavedMeansThatSaveWouldWriteSomethingElse() {
        document.setOrigin(Origin.ofOwnFile(Path.of("mine.tsp"), ""));
        document.markSaved(document.revision());
        document.layOut(Layout.NONE, 1);
        assertThat(document.unsaved()).isTrue();
        assertThat(document.worthSaving()).isTrue();
        document.layOut(Layout.CENTRAL_CHILDREN, 1);
        assertThat(document.unsaved()).isFalse();
        document.apply(document.revision().withRounding(false));
        assertThat(document.unsaved()).isTrue();
        document.apply(document.revision().withRounding(true));
        document.move(Map.of(3, new Point(1, 1)));
        document.move(Map.of(3, first.position(3)));
        assertThat(document.unsaved()).as("a node that is put back").isFalse();
    }

    @Test
    void tryingLayoutsOnAFileThatIsNotOursLosesNothing() {
        document.layOut(Layout.RANDOM, 2);
        document.apply(document.revision().withRounding(false));
        assertThat(document.worthSaving()).isFalse();
        document.move(Map.of(3, new Point(1, 1)));
        assertThat(document.worthSaving()).isTrue();
    }

    @Test
    void anEditThatChangesNothingKeepsRedo() {
        document.move(Map.of(3, new Point(1, 1)));
        document.undo();
        document.move(Map.of(3, first.position(3)));
        document.apply(document.revision().withCapacity(Cargo.NO_CAPACITY));
        document.edit(instance -> instance);
        document.drag(Map.of(3, new Point(2, 2)));
        document.drag(Map.of(3, first.position(3)));
        document.endDrag();
        assertThat(List.of(document.canUndo(), document.canRedo())).containsExactly(false, true);
    }

    @Test
    void aCapacityKeepsTheDepotAndThePairsThatWereDragged() {
        document.move(Map.of(first.depot(), new Point(0, 0)));
        document.apply(document.revision().withCapacity(3));
        assertThat(document.instance().depot()).isEqualTo(first.depot());
        assertThat(document.instance().precedence()).isEqualTo(first.precedence());
        assertThat(document.instance().position(first.depot())).isEqualTo(new Point(0, 0));
    }

    @Test
    void eachEditSaysWhatItChanged() {
        List<Edit> edits = new ArrayList<>();
        document.onEdit(edits::add);
        document.move(Map.of(3, new Point(1, 1)));
        document.rename(3, "Mill");
        document.apply(document.revision().withCapacity(2));
        document.layOut(Layout.NONE, 1);
        document.edit(instance -> Edits.addLikeNeighbours(instance, new Point(7, 7)));
        document.undo();
        document.open(Revision.of(first));
        assertThat(edits)
                .extracting(Edit::kind)
                .containsExactly(
                        Edit.Kind.MOVED,
                        Edit.Kind.RENAMED,
                        Edit.Kind.LOADS,
                        Edit.Kind.CONSTRAINTS,
                        Edit.Kind.NODES,
                        Edit.Kind.NODES,
                        Edit.Kind.OPENED);
        assertThat(edits.get(0).before()).isEqualTo(first);
        assertThat(edits.get(0).moved()).containsExactly(3);
    }
}

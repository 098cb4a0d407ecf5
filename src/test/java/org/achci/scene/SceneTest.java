package org.achci.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.achci.explore.Sweep;
import org.achci.format.Examples;
import org.achci.method.Methods;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.junit.jupiter.api.Test;

class SceneTest {
    private final Scene start =
            Scene.of(Revision.of(Examples.open(Examples.OPENING).instance()));

    private static int node(Scene scene, String label) {
        return scene.instance().labels().indexOf(label);
    }

    private static Scene edited(Scene scene, Revision next) {
        return scene.edited(next, scene.instance());
    }

    private static Scene moved(Scene scene, String label) {
        int node = node(scene, label);
        return edited(
                scene,
                scene.revision()
                        .moved(Map.of(node, scene.instance().position(node).plus(9, 9))));
    }

    private static Scene deleted(Scene scene, String label) {
        return edited(scene, scene.revision().rebuilt(Edits.delete(scene.instance(), List.of(node(scene, label)))));
    }

    private static Scene renamed(Scene scene, String was, String now) {
        return edited(scene, scene.revision().relabelled(node(scene, was), now));
    }

    @Test
    void undoingEveryEditGivesTheSceneAtTheStart() {
        Scene once = moved(start, "E");
        Scene twice = moved(once, "M");
        assertThat(twice.before()).contains(once.instance());
        assertThat(twice.restored(once)).isEqualTo(once);
        assertThat(twice.restored(once).restored(start)).isEqualTo(start);
    }

    @Test
    void whatCountsAsBeforeOutlastsARename() {
        Scene scene = renamed(deleted(start, "M"), "E", "Mill");
        assertThat(scene.before()).contains(Edits.rename(start.instance(), node(start, "E"), "Mill"));
    }

    @Test
    void aDeletedNodeIsNotTakenForTheOneThatGetsItsLabel() {
        Instance before = renamed(deleted(start, "M"), "E", "M").before().orElseThrow();
        assertThat(before.label(node(start, "E"))).isEqualTo("M");
        assertThat(before.label(node(start, "M"))).isEqualTo("M′");
    }

    @Test
    void aSweepsValueOutlastsANewNameButNotAMove() {
        Optional<Exploration.Shape> shape = Optional.of(new Exploration.Shape(Sweep.REVERSE, 3));
        Scene swept = start.withTab(Tab.EXPLORE).withShape(shape);
        assertThat(edited(swept, swept.revision().named("saved")).exploration().shape())
                .isEqualTo(shape);
        assertThat(moved(swept, "E").exploration().shape()).contains(Exploration.Shape.unswept(Sweep.REVERSE));
        assertThat(swept.withTab(Tab.STEPS)).isEqualTo(start);
    }

    @Test
    void tidyingOnAndOffAgainChangesNothing() {
        assertThat(start.withChoice(Methods.ACHCI.withTidying(true)).withChoice(Methods.ACHCI))
                .isEqualTo(start);
    }
}

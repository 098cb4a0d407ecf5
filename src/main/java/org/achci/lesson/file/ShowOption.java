package org.achci.lesson.file;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.picture.Mark;
import org.achci.problem.InputException;
import org.achci.scene.Scene;

/** A word in the value of {@code show}, with how to tell it in a scene and how to bring it about. */
record ShowOption(String word, Predicate<Scene> isIn, UnaryOperator<Scene> apply) {
    /** What a scene shows if it says nothing. */
    static final Set<Detail> UNASKED = Set.of(Detail.STRIP);

    static final List<ShowOption> ALL = List.of(
            detail("bars", Detail.BARS),
            detail("close-up", Detail.CLOSE_UP),
            detail("candidates", Detail.CANDIDATES),
            detail("reach", Detail.REACH),
            detail("distances", Detail.DISTANCES),
            detail("why", Detail.WHY),
            detail("histogram", Detail.HISTOGRAM),
            detail("agreement", Detail.AGREEMENT),
            detail("charts", Detail.CHARTS),
            detail("map", Detail.APPROXIMATE_MAPS),
            detail("no-strip", Detail.STRIP),
            arcs("all-arcs", Display.Arcs.ALL),
            arcs("no-arcs", Display.Arcs.NONE),
            new ShowOption(
                    "beside",
                    scene -> scene.exploration().beside(),
                    scene -> scene.withExploration(scene.exploration().withBeside(true))),
            layer("regions", Mark.Heat.Layer.REGIONS),
            layer("heat", Mark.Heat.Layer.RATIO));

    /** Returns the scene with all that a value of {@code show} names. */
    static Scene applied(Scene scene, String text) {
        Scene shown = scene;
        for (String word : text.equalsIgnoreCase("none") ? List.<String>of() : ValueSyntax.words(text)) {
            shown = ValueSyntax.oneOf(word, "detail", ALL, ShowOption::word)
                    .apply
                    .apply(shown);
        }
        if (shown.exploration().mapped() && shown.selection().size() != 1) {
            throw new InputException("regions and heat are about one node, so name just one with the key selected");
        }
        return shown;
    }

    static String in(Scene scene) {
        return ALL.stream()
                .filter(each -> each.isIn.test(scene))
                .map(ShowOption::word)
                .collect(joining(", "));
    }

    private static ShowOption detail(String word, Detail detail) {
        boolean wanted = !UNASKED.contains(detail);
        return new ShowOption(
                word,
                scene -> scene.view().shows(detail) == wanted,
                scene -> scene.withView(scene.view().with(detail, wanted)));
    }

    private static ShowOption arcs(String word, Display.Arcs arcs) {
        return new ShowOption(
                word,
                scene -> scene.view().arcs() == arcs,
                scene -> scene.withView(scene.view().withArcs(arcs)));
    }

    private static ShowOption layer(String word, Mark.Heat.Layer layer) {
        return new ShowOption(
                word,
                scene -> scene.exploration().mapped() && scene.exploration().layer() == layer,
                scene -> scene.withExploration(
                        scene.exploration().withMapped(true).withLayer(layer)));
    }
}

package org.achci.method.achci;

import static org.achci.figure.text.Sentence.format;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.achci.figure.text.Rounding;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.TieBreak;
import org.achci.solve.Insertion;
import org.achci.solve.Progress;
import org.achci.solve.Step;

/** The rivals that score as well as a step's chosen insertion, and what settles the tie with each. */
record Ties(Step step) {
    /** The other nodes that tie. It ranks every ready node, which may take O(n²) time. */
    Optional<Sentence> ofNodes() {
        Score score = Score.ofNodes(step.rule());
        List<Insertion> rivals = step.ranking(Progress.NONE).stream()
                .skip(1)
                .filter(rival -> Rounding.ties(score.of(rival), score.of(step.chosen())))
                .toList();
        return describe(
                rivals,
                Sentence.names(step.instance(), rivals.stream().mapToInt(Insertion::node)),
                step.rule()::nodeScore);
    }

    /** The other edges on which the chosen node scores as well. */
    Optional<Sentence> ofEdges() {
        Insertion chosen = step.chosen();
        Score score = Score.ofEdges(step.rule());
        double margin = 2 * Rounding.TOLERANCE * (score == Score.RATIO ? chosen.ratio() : chosen.via() + chosen.edge());
        List<Insertion> rivals = step.atMost(chosen.node(), step.rule().edgeScore(chosen) + margin).stream()
                .filter(rival -> !rival.equals(chosen) && Rounding.ties(score.of(rival), score.of(chosen)))
                .toList();
        Sentence starts = Sentence.names(step.instance(), rivals.stream().mapToInt(Insertion::from));
        Sentence edges = rivals.size() == 1
                ? format(
                        "the edge from {} to {}",
                        starts,
                        Sentence.name(step.instance(), rivals.get(0).to()))
                : format("the edges from {}", starts);
        return describe(rivals, edges, step.rule()::edgeScore);
    }

    /** Returns what lets the chosen insertion beat a rival that ties with it by a score. */
    TieBreak against(Insertion rival, ToDoubleFunction<Insertion> score) {
        Insertion chosen = step.chosen();
        if (score.applyAsDouble(rival) != score.applyAsDouble(chosen)) {
            return TieBreak.ROUNDING;
        }
        return Rounding.below(Rounding.detour(chosen), Rounding.detour(rival))
                ? TieBreak.LOWER_DETOUR
                : TieBreak.FILE_ORDER.between(chosen.detour(), rival.detour());
    }

    private Optional<Sentence> describe(List<Insertion> rivals, Sentence names, ToDoubleFunction<Insertion> score) {
        return rivals.isEmpty()
                ? Optional.empty()
                : Optional.of(TieBreak.tell(names, rivals.stream().map(rival -> against(rival, score))));
    }
}

package org.achci.figure.walkthrough;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.problem.Instance;

/**
 * A step that chooses nothing, such as the first and the last of a run.
 *
 * @param line the number of the outline's line that is highlighted, counted from 1, or {@link #NO_LINE}
 * @param cost the words of {@link #costSoFar}
 * @param drawing gives the {@link #panels} for a phase and the nodes' latest positions
 */
public record PlainStep(
        String title,
        Sentence sentence,
        int line,
        List<Term> terms,
        Optional<String> cost,
        BiFunction<Double, Instance, List<Panel>> drawing)
        implements NarratedStep {
    public static final int NO_LINE = 0;

    /** A step of one picture, in which the nodes of the sentence are labelled. */
    public static PlainStep of(
            String title, Sentence sentence, int line, BiFunction<Double, Instance, Picture> picture) {
        return new PlainStep(
                title,
                sentence,
                line,
                List.of(),
                Optional.empty(),
                picture.andThen(each -> List.of(Panel.of(each.naming(sentence)))));
    }

    public PlainStep withTerms(List<Term> met) {
        return new PlainStep(title, sentence, line, met, cost, drawing);
    }

    public PlainStep withCost(Optional<String> soFar) {
        return new PlainStep(title, sentence, line, terms, soFar, drawing);
    }

    @Override
    public Set<Integer> outlineLines() {
        return line == NO_LINE ? Set.of() : Set.of(line);
    }

    @Override
    public Optional<String> costSoFar(boolean taken) {
        return cost;
    }

    @Override
    public List<Panel> panels(double phase, Instance drawn) {
        return drawing.apply(phase, drawn);
    }
}

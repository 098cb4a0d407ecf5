package org.achci.figure.walkthrough;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.problem.Instance;

/**
 * A step that chooses nothing and has no animation, such as the first and the last of a run.
 *
 * @param line the number of the outline's line that is highlighted, counted from 1
 * @param cost the words of {@link #costSoFar}
 * @param picture draws the step on the nodes' latest positions
 */
public record StillStep(
        String title,
        Sentence sentence,
        int line,
        List<Term> terms,
        Optional<String> cost,
        Function<Instance, Picture> picture)
        implements NarratedStep {
    @Override
    public Set<Integer> outlineLines() {
        return Set.of(line);
    }

    @Override
    public Optional<String> costSoFar(boolean taken) {
        return cost;
    }

    @Override
    public List<Panel> panels(double phase, Instance drawn) {
        return List.of(Panel.of(picture.apply(drawn).naming(sentence)));
    }
}

package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.achci.figure.compose.Slide;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.story.Sentence;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.StepOverlay;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.method.Deck;
import org.achci.problem.Instance;

/**
 * A snapshot of one position of a run, with its text and picture. It is immutable, so any thread may draw it, for the
 * screen or for a slide.
 *
 * @param instance where the nodes are: the run's own, or a newer one while a drag is being solved
 * @param aside what is shown in place of the step, if anything is
 * @param marks what the window adds to the picture
 * @param table the candidates, if they are on show. The first call may have to rank them.
 * @param runnersUp whether the first few of those are labelled on the map
 */
public record StepOnShow(
        Contest contest,
        Instance instance,
        int position,
        double phase,
        Optional<StepOverlay> aside,
        List<Mark> marks,
        Supplier<Optional<Candidates>> table,
        boolean runnersUp) {
    public Walkthrough run() {
        return contest.chosen().run();
    }

    public String title() {
        return aside.map(StepOverlay::title)
                .orElseGet(() -> run().step(position).title());
    }

    public Sentence sentence() {
        return aside.map(StepOverlay::sentence)
                .orElseGet(() -> run().step(position).sentence());
    }

    public List<Panel> panels() {
        List<Panel> plain = aside.map(StepOverlay::panels)
                .orElseGet(() -> run().step(position).panels(phase, instance));
        Mark listed =
                new Mark.Listed(runnersUp ? table.get().map(Candidates::leaders).orElse(List.of()) : List.of());
        return plain.stream()
                .map(panel -> panel.showing(panel.picture().with(listed).with(marks)))
                .toList();
    }

    /** Returns this step as a slide. An open question is shown without its answer. */
    public Slide slide(Slide.Style style) {
        Deck deck = new Deck(contest, style);
        Optional<Candidates> rows = aside.isEmpty() ? deck.table(position) : Optional.empty();
        return new Slide(title(), deck.corner(position, aside.isEmpty()), panels(), sentence(), style, rows);
    }

    /** How many maps stand side by side. The last step has one for each tour that the method chose between. */
    int mapCount() {
        return aside.map(each -> each.panels().size())
                .orElseGet(
                        () -> position == run().last() ? run().constructions().size() : 1);
    }

    Optional<String> costSoFar() {
        return run().step(position).costSoFar(aside.isEmpty());
    }
}

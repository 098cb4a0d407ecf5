package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import org.achci.figure.paint.Slide;
import org.achci.figure.scene.InsertionPicture;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.StepPicture;
import org.achci.figure.story.InsertionWords;
import org.achci.figure.story.Narrator;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Timeline;
import org.achci.problem.Instance;
import org.achci.solve.Step;
import org.achci.ui.canvas.Editor;

/**
 * One position of a run as the user has it before them: its words and its picture. It never changes, so any thread may
 * draw it, for the screen or for a slide.
 *
 * @param instance where the nodes are: the timeline's own, or a newer one while a drag is being solved
 * @param pointed the node that is pointed at, if that may raise a "what if"
 * @param question what has been picked so far, while the insertion is hidden
 * @param miss a wrong answer to this insertion
 */
public record StepOnShow(
        Timeline timeline,
        Instance instance,
        int position,
        double phase,
        int pointed,
        Optional<Guess> question,
        Optional<Guess> miss) {
    private static final Sentence QUESTION = Sentence.of("Which node goes in next, and on which edge?");

    public String title() {
        if (question.isPresent()) {
            return "Your turn";
        }
        return whatIf().isPresent()
                ? "What if " + instance.label(pointed) + " went in?"
                : new Narrator(timeline).title(position);
    }

    public Sentence sentence() {
        if (question.isPresent()) {
            return QUESTION;
        }
        return whatIf().map(step -> new InsertionWords(step).whatIf(pointed))
                .orElseGet(() -> new Narrator(timeline).sentence(position));
    }

    public List<Panel> panels() {
        if (question.isPresent()) {
            return List.of(Panel.of(
                    insertion().question(question.get().node(), question.get().edge())));
        }
        if (whatIf().isPresent()) {
            return List.of(Panel.of(insertion().whatIf(pointed)));
        }
        List<Panel> panels = new StepPicture(timeline, instance).at(position, phase);
        if (miss.isEmpty()) {
            return panels;
        }
        return List.of(Panel.of(panels.get(0)
                .picture()
                .with(insertion().wrongGuess(miss.get().node(), miss.get().edge()))));
    }

    /** A question makes a slide too, and does not give its answer away. */
    public Slide slide(Slide.Style style) {
        return new Slide(title(), Slide.corner(timeline, position, inserted()), panels(), sentence(), style);
    }

    Optional<String> costSoFar() {
        return new Narrator(timeline).costSoFar(position, inserted());
    }

    /** The step, if the node pointed at is a rival of the one that goes in. */
    Optional<Step> whatIf() {
        if (pointed == Editor.NO_NODE || question.isPresent()) {
            return Optional.empty();
        }
        return timeline.step(position)
                .filter(step ->
                        step.isOutside(pointed) && pointed != step.chosen().node());
    }

    private boolean inserted() {
        return question.isEmpty() && whatIf().isEmpty();
    }

    private InsertionPicture insertion() {
        return new InsertionPicture(timeline.step(position).orElseThrow(), instance);
    }
}

package org.achci.ui.steps;

import java.util.List;
import java.util.Optional;
import org.achci.figure.paint.Slide;
import org.achci.figure.scene.AchciWalkthrough;
import org.achci.figure.scene.InsertionPicture;
import org.achci.figure.scene.Mark;
import org.achci.figure.scene.NearestWalkthrough;
import org.achci.figure.scene.Panel;
import org.achci.figure.scene.Picture;
import org.achci.figure.scene.Walkthrough;
import org.achci.figure.story.InsertionWords;
import org.achci.figure.story.Sentence;
import org.achci.problem.Instance;
import org.achci.solve.Step;
import org.achci.ui.canvas.Editor;

/**
 * One position of a run as the user has it before them: its words and its picture. It never changes, so any thread may
 * draw it, for the screen or for a slide.
 *
 * @param instance where the nodes are: the run's own, or a newer one while a drag is being solved
 * @param pointed the node that is pointed at, if that may raise a "what if"
 * @param question what has been picked so far, while the insertion is hidden
 * @param miss a wrong answer to this insertion
 */
public record StepOnShow(
        Walkthrough run,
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
        return whatIf().isPresent() ? "What if " + instance.label(pointed) + " went in?" : run.title(position);
    }

    public Sentence sentence() {
        if (question.isPresent()) {
            return run instanceof NearestWalkthrough ? Sentence.of("Which node does NN go to next?") : QUESTION;
        }
        return whatIf().map(step -> new InsertionWords(step).whatIf(pointed)).orElseGet(() -> run.sentence(position));
    }

    public List<Panel> panels() {
        if (run instanceof NearestWalkthrough nearest) {
            Picture picture = question.isPresent()
                    ? nearest.before(position, instance)
                    : run.panels(position, phase, instance).get(0).picture();
            return List.of(Panel.of(picture.with(miss.stream()
                    .map(guess -> new Mark.Named(
                            guess.node(), Mark.Named.Part.POINTED, "your guess: " + instance.label(guess.node())))
                    .toList())));
        }
        if (question.isPresent()) {
            return List.of(Panel.of(
                    insertion().question(question.get().node(), question.get().edge())));
        }
        if (whatIf().isPresent()) {
            return List.of(Panel.of(insertion().whatIf(pointed)));
        }
        List<Panel> panels = run.panels(position, phase, instance);
        if (miss.isEmpty()) {
            return panels;
        }
        return List.of(Panel.of(panels.get(0)
                .picture()
                .with(insertion().wrongGuess(miss.get().node(), miss.get().edge()))));
    }

    /** A question makes a slide too, and does not give its answer away. */
    public Slide slide(Slide.Style style) {
        return new Slide(title(), Slide.corner(run, position, inserted()), panels(), sentence(), style);
    }

    Optional<String> costSoFar() {
        return run.costSoFar(position, inserted());
    }

    /** The step, if the node pointed at is a rival of the one that goes in. */
    Optional<Step> whatIf() {
        if (pointed == Editor.NO_NODE || question.isPresent()) {
            return Optional.empty();
        }
        return step().filter(step ->
                step.isOutside(pointed) && pointed != step.chosen().node());
    }

    private boolean inserted() {
        return question.isEmpty() && whatIf().isEmpty();
    }

    private InsertionPicture insertion() {
        return new InsertionPicture(step().orElseThrow(), instance);
    }

    /** Only ACHCI's steps can be asked about. */
    private Optional<Step> step() {
        return run instanceof AchciWalkthrough achci ? achci.timeline().step(position) : Optional.empty();
    }
}

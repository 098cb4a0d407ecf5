package org.achci.method.achci;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.achci.figure.picture.Panel;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Term;
import org.achci.figure.walkthrough.Construction;
import org.achci.figure.walkthrough.NarratedStep;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Tour;
import org.achci.solve.Direction;

/** The words and pictures at any position of ACHCI's run. */
sealed class AchciStep implements NarratedStep permits AchciDecision {
    final Timeline timeline;
    final int position;
    private final AchciWalkthrough run;

    AchciStep(AchciWalkthrough run, int position) {
        this.run = run;
        this.timeline = run.timeline();
        this.position = position;
    }

    @Override
    public String title() {
        return switch (timeline.stage(position)) {
            case PROBLEM -> "The problem";
            case HULL -> "The hull";
            case DIRECTION -> timeline.direction(position) == Direction.CCW ? "A direction" : "The other direction";
            case INSERTION ->
                timeline.placesDepot(position)
                        ? "Insert the depot"
                        : "Insert "
                                + instance()
                                        .label(timeline.insertion(position)
                                                .orElseThrow()
                                                .node());
            case CHOICE -> "The choice";
        };
    }

    @Override
    public Sentence sentence() {
        return new Narrator(timeline).sentence(position);
    }

    @Override
    public Set<Integer> outlineLines() {
        return switch (timeline.stage(position)) {
            case PROBLEM -> Set.of();
            case HULL -> Set.of(1);
            case DIRECTION -> Set.of(timeline.direction(position) == Direction.CCW ? 2 : 5);
            case INSERTION ->
                Set.of(
                        timeline.placesDepot(position)
                                ? 2
                                : timeline.trace()
                                                .startsHull(timeline.insertion(position)
                                                        .orElseThrow()
                                                        .node())
                                        ? 3
                                        : 4);
            case CHOICE -> Set.of(6);
        };
    }

    @Override
    public Optional<String> costSoFar(boolean taken) {
        if (position < timeline.start(Direction.CCW) || position >= timeline.last()) {
            return Optional.empty();
        }
        Tour subtour = timeline.run(position).walkAfter(Math.max(0, timeline.inserted(position) - (taken ? 0 : 1)));
        return Optional.of("subtour costs " + Numbers.grouped(instance().length(subtour)));
    }

    @Override
    public List<Panel> panels(double phase, Instance drawn) {
        return position == timeline.last()
                ? Construction.panelsOf(run, drawn, drawn.size())
                : List.of(Panel.of(new StepPicture(timeline, drawn).at(position, phase)));
    }

    /** NN is among the first terms, since the status line names it. */
    @Override
    public List<Term> terms() {
        boolean constrained = instance().precedence().arcCount() > 0;
        int firstSubtour = timeline.start(Direction.CCW);
        if (position == 0) {
            return constrained ? List.of(Term.PARENT, Term.ACHCI, Term.NN) : List.of(Term.ACHCI, Term.NN);
        }
        if (position <= firstSubtour) {
            return List.of(position == firstSubtour ? Term.SUBTOUR : Term.HULL);
        }
        List<Term> terms = new ArrayList<>();
        if (position == firstSubtour + 1 && timeline.insertion(position).isPresent()) {
            terms.add(timeline.trace().variant().rule().picksEdgeByRatio() ? Term.RATIO : Term.DETOUR);
        }
        if (constrained && position < timeline.last() && position == run.nextChild(0)) {
            terms.add(Term.VALID_SEGMENT);
        }
        return terms;
    }

    Instance instance() {
        return run.instance();
    }
}

package org.achci.figure.scene;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.achci.figure.story.Narrator;
import org.achci.figure.story.Sentence;
import org.achci.figure.story.Timeline;
import org.achci.problem.Instance;
import org.achci.solve.Method;
import org.achci.solve.Result;

/** ACHCI's run: the hull, each direction with its insertions, and the choice. */
public record AchciWalkthrough(Timeline timeline) implements Walkthrough {
    @Override
    public Instance instance() {
        return timeline.trace().instance();
    }

    @Override
    public String method() {
        return timeline.trace().method().equals(Method.PAPER)
                ? ""
                : timeline.trace().method().title();
    }

    @Override
    public Result result() {
        return timeline.trace().result();
    }

    @Override
    public int last() {
        return timeline.last();
    }

    @Override
    public List<String> outline() {
        return Narrator.eightSteps(timeline.trace().method());
    }

    @Override
    public Set<Integer> lit(int position) {
        return timeline.paperSteps(position);
    }

    @Override
    public String title(int position) {
        return new Narrator(timeline).title(position);
    }

    @Override
    public Sentence sentence(int position) {
        return new Narrator(timeline).sentence(position);
    }

    @Override
    public Optional<String> costSoFar(int position, boolean taken) {
        return new Narrator(timeline).costSoFar(position, taken);
    }

    @Override
    public List<Panel> panels(int position, double phase, Instance drawn) {
        return new StepPicture(timeline, drawn).at(position, phase);
    }

    @Override
    public List<Integer> focus(int position) {
        return timeline.insertion(position)
                .map(each -> List.of(each.node(), each.from(), each.to()))
                .orElse(List.of());
    }

    @Override
    public Optional<String> part(int position) {
        return timeline.insertion(position)
                .map(each -> timeline.at(position).direction().words());
    }
}

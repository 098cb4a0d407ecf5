package org.achci.lesson;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.method.MethodRun;
import org.achci.problem.Tour;
import org.achci.scene.Comparison;
import org.achci.scene.Contender;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.Tab;
import org.achci.solve.Direction;

/** Something for a learner to do in a scene. */
public sealed interface Goal {
    boolean metBy(Attempt attempt);

    /** The goal as a short instruction. */
    String task();

    /** The goal as a question, for a page on which nothing can be dragged or clicked out. */
    default String question() {
        return "How could you " + Character.toLowerCase(task().charAt(0)) + task().substring(1, task().length() - 1)
                + "?";
    }

    /** How far an attempt has come, as a short sentence. It is empty where there is nothing to tell yet. */
    String progress(Attempt attempt);

    /** Takes a scene to the tab in which this goal is met, if it needs a certain one. */
    default Scene inItsTab(Scene scene) {
        return scene;
    }

    /** A strict bound on a number. */
    record Bound(boolean below, double limit) {
        boolean holds(double value) {
            return below ? value < limit : value > limit;
        }

        String words() {
            return (below ? "below " : "above ")
                    + (limit == Math.rint(limit) ? Numbers.grouped(limit) : Numbers.exact(limit));
        }
    }

    /** Predict so many steps rightly. */
    record Predict(int count) implements Goal {
        @Override
        public boolean metBy(Attempt attempt) {
            return attempt.predicted() >= count;
        }

        @Override
        public String task() {
            return "Predict " + Numbers.count(count, "step") + " correctly.";
        }

        @Override
        public String progress(Attempt attempt) {
            return attempt.predicted() + " of " + count + " so far.";
        }

        @Override
        public Scene inItsTab(Scene scene) {
            return scene.tab() == Tab.STEPS ? scene : scene.withTab(Tab.STEPS).withStep(Bookmark.START);
        }
    }

    /** Make a node the first that a step adds. The depot does not count, and of two directions the first does. */
    record First(String label) implements Goal {
        @Override
        public boolean metBy(Attempt attempt) {
            return in(attempt.contest()).equals(Optional.of(label));
        }

        @Override
        public String task() {
            return "Make " + Sentence.isolated(label) + " go in first.";
        }

        @Override
        public String progress(Attempt attempt) {
            return in(attempt.contest())
                    .map(first -> "At present " + Sentence.isolated(first) + " goes in first.")
                    .orElse("");
        }

        private static Optional<String> in(Contest contest) {
            Tour added = contest.chosen().run().constructions().get(0).added();
            return added.nodes().mapToObj(contest.instance()::label).findFirst();
        }
    }

    /** Make the method keep one of its two directions. */
    record Keeps(Direction direction) implements Goal {
        @Override
        public boolean metBy(Attempt attempt) {
            return attempt.contest().chosen().run().kept().direction().equals(Optional.of(direction));
        }

        @Override
        public String task() {
            return "Make the " + direction.words() + " tour the one that is kept.";
        }

        @Override
        public String progress(Attempt attempt) {
            return attempt.contest().chosen().run().constructions().stream()
                    .map(each -> each.title() + " costs "
                            + Numbers.grouped(each.result().cost()) + ".")
                    .collect(joining(" "));
        }
    }

    /** Bring the cost of the method's tour past a bound. An overloaded tour has no cost that counts. */
    record Cost(Bound bound) implements Goal {
        @Override
        public boolean metBy(Attempt attempt) {
            MethodRun solved = attempt.contest().chosen();
            return !solved.overloaded() && bound.holds(solved.result().cost());
        }

        @Override
        public String task() {
            return "Bring the tour's cost " + bound.words() + ".";
        }

        @Override
        public String progress(Attempt attempt) {
            return "Now it is " + attempt.contest().chosen().cost() + ".";
        }
    }

    /** Bring the method's cost, over its yardstick's, past a bound. */
    record CostRatio(Bound bound) implements Goal {
        @Override
        public boolean metBy(Attempt attempt) {
            return !attempt.contest().chosen().overloaded()
                    && bound.holds(attempt.contest().costRatio());
        }

        @Override
        public String task() {
            return "Bring the cost ratio " + bound.words() + ".";
        }

        @Override
        public String progress(Attempt attempt) {
            Contest contest = attempt.contest();
            return contest.chosen().overloaded()
                    ? contest.verdict()
                    : "Now it is " + Numbers.ratio(contest.costRatio()) + ".";
        }
    }

    /** Click out a whole tour, perhaps with a bound on its cost. */
    record OwnTour(Optional<Bound> bound) implements Goal {
        @Override
        public boolean metBy(Attempt attempt) {
            return attempt.own()
                    .filter(tour -> bound.map(each -> each.holds(tour.cost())).orElse(true))
                    .isPresent();
        }

        @Override
        public String task() {
            return "Click out a tour of your own"
                    + bound.map(each -> ", with a cost " + each.words()).orElse("") + ".";
        }

        @Override
        public String question() {
            return "Which tour would you drive"
                    + bound.map(each -> ", for a cost " + each.words()).orElse("") + "?";
        }

        @Override
        public String progress(Attempt attempt) {
            return attempt.own()
                    .map(tour -> "Yours costs " + Numbers.grouped(tour.cost()) + ".")
                    .orElse("");
        }

        @Override
        public Scene inItsTab(Scene scene) {
            Comparison sides = scene.comparison();
            Contender other = sides.left() == Contender.Other.OWN ? sides.right() : sides.left();
            return scene.withTab(Tab.COMPARE)
                    .withComparison(sides.with(Side.LEFT, Contender.Other.OWN)
                            .with(Side.RIGHT, other)
                            .withUnplaced(0));
        }
    }
}

package org.achci.scene;

import java.util.Optional;
import org.achci.figure.text.Sentence;
import org.achci.method.Ability;
import org.achci.method.TourMethod;
import org.achci.problem.Instance;
import org.achci.solve.Direction;

/** Where the tour on one side of Compare comes from. */
public sealed interface Contender {
    String title();

    /** Returns the name to use inside a sentence. */
    String noun();

    /** Says in a sentence why this tour has no forced detours to show. It is empty if it has. */
    Optional<String> obstacleToWhy(Instance instance);

    /** One of the tours that a method chooses between or, without a direction, the one that it keeps. */
    record OfMethod(TourMethod choice, Optional<Direction> direction) implements Contender {
        public OfMethod(TourMethod choice) {
            this(choice, Optional.empty());
        }

        @Override
        public String title() {
            return direction
                    .map(way -> choice.name().subject() + " " + choice.words(way))
                    .orElse(choice.name().title());
        }

        @Override
        public String noun() {
            return Sentence.joined(
                    " ", choice.name().noun(), direction.map(choice::words).orElse(""));
        }

        @Override
        public Optional<String> obstacleToWhy(Instance instance) {
            return choice.obstacleTo(Ability.WHY, instance);
        }
    }

    /** A tour that does not come from any single method. */
    enum Other implements Contender {
        OWN("Your tour", "your tour"),
        OPTIMUM("Optimum", "the optimum"),
        BEST("Best of all methods (ours)", "the best of all methods"),
        TABLE("ACHCI, table reading", "the table reading's tour"),
        TABLE_NN("NN, table reading", "NN"),
        OPENED("Tour from a file", "the file's tour");

        private final String title;
        private final String noun;

        Other(String title, String noun) {
            this.title = title;
            this.noun = noun;
        }

        @Override
        public String title() {
            return title;
        }

        @Override
        public String noun() {
            return noun;
        }

        @Override
        public Optional<String> obstacleToWhy(Instance instance) {
            return Optional.of(Sentence.capitalised(noun) + " has no forced detours to show, since it has no steps.");
        }
    }
}

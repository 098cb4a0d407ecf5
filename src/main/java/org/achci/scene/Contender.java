package org.achci.scene;

import org.achci.method.MethodChoice;
import org.achci.solve.Direction;

/** Where the tour on one side of Compare comes from. */
public sealed interface Contender {
    String title();

    /** Returns the name to use inside a sentence. */
    String noun();

    /** A method's final tour. */
    record OfMethod(MethodChoice choice) implements Contender {
        @Override
        public String title() {
            return choice.name().title();
        }

        @Override
        public String noun() {
            return choice.name().noun();
        }
    }

    /** One of the tours that a method chooses between. */
    record OfDirection(MethodChoice choice, Direction direction) implements Contender {
        @Override
        public String title() {
            return choice.name().subject() + " " + choice.words(direction);
        }

        @Override
        public String noun() {
            return choice.name().noun() + " " + choice.words(direction);
        }
    }

    /** A tour that does not come from any single method. */
    enum Other implements Contender {
        OWN("Your tour", "your tour"),
        OPTIMUM("Optimum", "the optimum"),
        BEST("Best of all methods (ours)", "the best of all methods"),
        IMPROVED("Improved (ours)", "the improved tour"),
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
    }
}

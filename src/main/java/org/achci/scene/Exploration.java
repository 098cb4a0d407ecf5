package org.achci.scene;

import java.util.Optional;
import org.achci.explore.Sweep;
import org.achci.figure.picture.Mark;

/**
 * What Explore shows besides the finished tour.
 *
 * @param beside whether before stands beside now
 * @param mapped whether the one selected node has its map of other places
 * @param shape the sweep that is open, if one is
 */
public record Exploration(boolean beside, boolean mapped, Mark.Heat.Layer layer, Optional<Shape> shape) {
    static final Exploration PLAIN = new Exploration(false, false, Mark.Heat.Layer.REGIONS, Optional.empty());

    /** A sweep at the value of its slider. */
    public record Shape(Sweep sweep, double value) {
        public static Shape unswept(Sweep sweep) {
            return new Shape(sweep, sweep.neutral());
        }

        /** Whether this is another shape than the instance's own. */
        public boolean swept() {
            return value != sweep.neutral();
        }
    }

    public Exploration withBeside(boolean wanted) {
        return new Exploration(wanted, mapped, layer, shape);
    }

    public Exploration withMapped(boolean wanted) {
        return new Exploration(beside, wanted, layer, shape);
    }

    public Exploration withLayer(Mark.Heat.Layer other) {
        return new Exploration(beside, mapped, other, shape);
    }

    public Exploration withShape(Optional<Shape> other) {
        return new Exploration(beside, mapped, layer, other);
    }
}

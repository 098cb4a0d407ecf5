package org.achci.scene;

import org.achci.method.TourMethod;
import org.achci.problem.Instance;

/**
 * What Compare shows.
 *
 * @param unplaced how many nodes each of the two tours still lacks, while they are shown growing
 * @param alone whether the right side is hidden until the user's tour is whole, so that it gives nothing away
 */
public record Comparison(Contender left, Contender right, int unplaced, boolean alone, GivenTours tours) {

    /** The chosen method beside its yardstick. */
    public static Comparison of(TourMethod choice, Instance instance) {
        return new Comparison(
                new Contender.OfMethod(choice),
                new Contender.OfMethod(choice.yardstick()),
                0,
                false,
                GivenTours.none(instance));
    }

    public Contender on(Side side) {
        return side == Side.LEFT ? left : right;
    }

    public boolean shows(Contender contender) {
        return left.equals(contender) || right.equals(contender);
    }

    public Comparison with(Side side, Contender contender) {
        return side == Side.LEFT
                ? new Comparison(contender, right, unplaced, alone && contender.equals(left), tours)
                : new Comparison(left, contender, unplaced, alone, tours);
    }

    /** Shows a tour whole: on the right, unless it is on the left already. */
    public Comparison showing(Contender contender) {
        return (left.equals(contender) ? this : with(Side.RIGHT, contender)).withUnplaced(0);
    }

    public Comparison withUnplaced(int count) {
        return new Comparison(left, right, count, alone, tours);
    }

    public Comparison withAlone(boolean wanted) {
        return new Comparison(left, right, unplaced, wanted, tours);
    }

    public Comparison withTours(GivenTours other) {
        return new Comparison(left, right, unplaced, alone, other);
    }

    /** The left side takes a new method. The right one takes its yardstick, unless the user chose another tour for it. */
    Comparison following(TourMethod was, TourMethod now) {
        Contender chosen = new Contender.OfMethod(now);
        boolean follows = right.equals(new Contender.OfMethod(was.yardstick())) || right.equals(chosen);
        return with(Side.LEFT, chosen).with(Side.RIGHT, follows ? new Contender.OfMethod(now.yardstick()) : right);
    }

    Comparison after(Edit edit) {
        return withTours(tours.after(edit)).withUnplaced(edit.keepsNodes() ? unplaced : 0);
    }
}

package org.achci.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.text.Numbers;
import org.achci.problem.Cargo;
import org.achci.problem.Edits;
import org.achci.problem.Geometry;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.problem.Point;

/**
 * One state of the document.
 *
 * @param source the nodes with their own constraints, which a layout sets aside but does not destroy
 * @param laidOutOn the positions from which the layout made its pairs. A drag moves the nodes and keeps the pairs.
 * @param instance what is shown and solved
 */
public record Revision(Instance source, Layout layout, long seed, Geometry laidOutOn, Instance instance) {
    public static Revision of(Instance source, Layout layout, long seed, double capacity) {
        return new Revision(source, layout, seed, source.geometry(), layout.apply(source, seed, capacity));
    }

    public static Revision of(Instance source, Layout layout, long seed) {
        return of(source, layout, seed, source.cargo().capacity());
    }

    public static Revision of(Instance source) {
        return of(source, Layout.defaultFor(source), Layout.DEFAULT_SEED);
    }

    /**
     * Makes a file's instance, for the commands, the lessons and the window alike.
     *
     * @throws org.achci.problem.InputException if the file cannot have this setup
     */
    public static Revision of(Reading reading, Setup setup) {
        Instance source = setup.source(reading);
        return new Revision(
                source, setup.layoutFor(source), setup.seedOrDefault(), source.geometry(), setup.instance(reading));
    }

    /** Returns the setup that makes this instance from its file. */
    public Setup setup() {
        Cargo cargo = instance.cargo();
        return new Setup(
                Optional.of(layout),
                Optional.of(seed),
                !source.equals(source.withRounding(true)),
                Optional.of(cargo.limited() ? Numbers.exact(cargo.capacity()) : "none")
                        .filter(named -> cargo.limited() || source.cargo().limited()));
    }

    /**
     * Returns the revision on which a tour with this setup is checked. A layout that the user has chosen stays if it is the tour's.
     *
     * @throws org.achci.problem.InputException if the instance cannot have this setup
     */
    public Revision forTour(Setup made) {
        Setup named = made.within(source);
        double capacity = source.cargo().limited()
                ? instance.cargo().capacity()
                : named.capacity().map(Setup::parseCapacity).orElse(Cargo.NO_CAPACITY);
        Revision fresh = of(
                named.unrounded() ? source.withRounding(false) : source,
                made.layout().equals(Optional.of(layout))
                        ? layout
                        : named.layout().orElse(layout),
                named.seedOrDefault(),
                capacity);
        return fresh.setup().equals(setup()) ? this : fresh;
    }

    /** Returns the layouts that can be chosen for this instance. */
    public List<Layout> layouts() {
        return Stream.of(Layout.values())
                .filter(each -> each == layout || (each == Layout.FILE ? source.constrained() : !source.open()))
                .toList();
    }

    /** Returns the number of the instance's own constraints that the layout has replaced. */
    public int setAside() {
        return instance.precedence().equals(source.precedence())
                ? 0
                : source.precedence().arcCount();
    }

    public Revision named(String name) {
        return new Revision(source.named(name), layout, seed, laidOutOn, instance.named(name));
    }

    public Revision relabelled(int node, String label) {
        return new Revision(
                Edits.rename(source, node, label), layout, seed, laidOutOn, Edits.rename(instance, node, label));
    }

    public Revision laidOut(Layout newLayout, long newSeed) {
        return of(source, newLayout, newSeed, instance.cargo().capacity());
    }

    /** Sets the capacity of the laid-out instance, not of the source. It is kept when the layout changes. */
    public Revision withCapacity(double capacity) {
        Instance paired = layout.apply(source.withGeometry(laidOutOn), seed, capacity);
        return new Revision(source, layout, seed, laidOutOn, paired.withGeometry(source.geometry()));
    }

    public Revision withRounding(boolean rounding) {
        return new Revision(source.withRounding(rounding), layout, seed, laidOutOn, instance.withRounding(rounding));
    }

    /** The constraints stay with their nodes, even where the layout would now pair them otherwise. */
    public Revision moved(Map<Integer, Point> positions) {
        Instance moved = Edits.move(source, positions);
        return new Revision(moved, layout, seed, laidOutOn, instance.withGeometry(moved.geometry()));
    }

    /** Once nodes or arcs are edited, the constraints on show become the instance's own. */
    public Revision rebuilt(Instance edited) {
        return of(edited, Layout.FILE, seed);
    }
}

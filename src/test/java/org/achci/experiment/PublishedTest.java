package org.achci.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.achci.Fixtures;
import org.achci.format.Inputs;
import org.achci.problem.Cloud;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.junit.jupiter.api.Test;

class PublishedTest {
    private static Instance tsplib(String name) {
        return Inputs.instance(Fixtures.data("tsplib/" + name + ".tsp")).instance();
    }

    @Test
    void eachOfThePapersInstancesIsKnownInBothCentralLayouts() {
        for (String name : PublishedTable.instances()) {
            for (Layout layout : List.of(Layout.CENTRAL_CHILDREN, Layout.CENTRAL_PARENTS)) {
                assertThat(PublishedTable.reduction(layout.apply(tsplib(name), 1)))
                        .as(name)
                        .isPresent()
                        .isEqualTo(PublishedTable.reduction(name, layout));
            }
        }
    }

    @Test
    void anotherProblemOnTheSamePointsHasNoFigure() {
        Instance read = tsplib("eil76");
        Instance laidOut = Layout.CENTRAL_CHILDREN.apply(read, 1);
        assertThat(PublishedTable.reduction(laidOut)).hasValue(17.1);
        assertThat(List.of(
                        Layout.RANDOM.apply(read, 1),
                        Layout.NONE.apply(read, 1),
                        Layout.CENTRAL_CHILDREN.apply(read, 1, 5),
                        Edits.move(laidOut, Map.of(3, laidOut.position(3).plus(1, 0))),
                        laidOut.constrainedBy(
                                laidOut.depot(), laidOut.precedence().arcs().skip(1))))
                .allMatch(other -> PublishedTable.reduction(other).isEmpty());
    }

    @Test
    void aFileThatMerelyHasTheNameAndTheSizeHasNoFigure() {
        Instance namesake = Cloud.UNIFORM.generate(76, 1).named("eil76");
        assertThat(PublishedTable.reduction(Layout.CENTRAL_CHILDREN.apply(namesake, 1)))
                .isEmpty();
    }
}

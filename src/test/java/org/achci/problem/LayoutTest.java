package org.achci.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.achci.Fixtures;
import org.achci.format.Examples;
import org.junit.jupiter.api.Test;

class LayoutTest {
    /** On a line, at distances 0.83, 0.17, 2.17, 5.17, 4.83 and 1.83 from the centroid. */
    private final Instance six = Fixtures.points(4, 0, 5, 0, 7, 0, 10, 0, 0, 0, 3, 0);

    @Test
    void pairsTheFurthestWithTheNearestAndGivesTheLastChildTwoParents() {
        Instance instance = Layout.CENTRAL_CHILDREN.apply(six, 1);
        assertThat(instance.depot()).isEqualTo(1);
        assertThat(instance.precedence().arcs()).containsExactlyInAnyOrder(new Arc(3, 0), new Arc(4, 5), new Arc(2, 5));
    }

    @Test
    void centralParentsReversesEveryArc() {
        assertThat(Layout.CENTRAL_PARENTS.apply(six, 1).precedence())
                .isEqualTo(Layout.CENTRAL_CHILDREN.apply(six, 1).precedence().reversed());
    }

    @Test
    void aLoneNodeStaysFree() {
        assertThat(Layout.CENTRAL_CHILDREN.apply(Fixtures.points(0, 0, 1, 1), 1).role(1))
                .isEqualTo(Role.FREE);
    }

    @Test
    void noneKeepsADepotOnlyIfItWasNamed() {
        assertThat(Layout.NONE.apply(six, 1).depot()).isEqualTo(1);
        assertThat(Layout.NONE.apply(six.constrainedBy(3, Fixtures.arcs(0, 1)), 1))
                .isEqualTo(six.constrainedBy(3, Stream.empty()));
    }

    @Test
    void randomFollowsItsSeed() {
        Instance cloud = Cloud.UNIFORM.generate(30, 1);
        Instance first = Layout.RANDOM.apply(cloud, 5);
        assertThat(first).isEqualTo(Layout.RANDOM.apply(cloud, 5)).isNotEqualTo(Layout.RANDOM.apply(cloud, 6));
    }

    @Test
    void anOpenPathTakesNoLayout() {
        Instance path = Examples.open("paint-shop.sop").instance();
        assertThatThrownBy(() -> Layout.RANDOM.apply(path, 1)).hasMessageContaining("open path");
    }
}

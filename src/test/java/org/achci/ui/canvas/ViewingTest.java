package org.achci.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.achci.Fixtures;
import org.achci.problem.Cargo;
import org.achci.problem.Instance;
import org.junit.jupiter.api.Test;

class ViewingTest {
    @Test
    void pointingAtANodeTellsItsLoadOnlyUnderACapacity() {
        Instance pair = Fixtures.rectangle().constrainedBy(0, Fixtures.arcs(1, 2));
        Instance loaded = pair.withCargo(new Cargo(Map.of(1, 2.0), 3));
        assertThat(ViewState.describe(pair, 1)).doesNotContain("load");
        assertThat(ViewState.describe(loaded, 1)).endsWith(", load 2");
        assertThat(ViewState.describe(loaded, 2)).endsWith(", load 2");
        assertThat(ViewState.describe(loaded, 3)).endsWith("no constraints");
    }
}

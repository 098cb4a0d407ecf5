package org.achci.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Method;
import org.achci.ui.document.Draft;

/** What the window is asked to open with. */
public record Start(Optional<Path> file, Optional<Layout> layout, long seed, boolean unrounded, Method method) {
    Draft draftOf(Instance instance) {
        return Draft.of(
                unrounded ? instance.withRounding(false) : instance, layout.orElse(Layout.defaultFor(instance)), seed);
    }
}

package org.achci.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.achci.format.Hints;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Method;
import org.achci.ui.document.Revision;

/** What the window is asked to open with. */
public record Start(
        Optional<Path> file, Optional<Layout> layout, long seed, boolean unrounded, Hints hints, Method method) {
    public static Start plain(Optional<Path> file) {
        return new Start(file, Optional.empty(), Layout.DEFAULT_SEED, false, Hints.NONE, Method.PAPER);
    }

    Revision revisionOf(Instance instance) {
        return Revision.of(
                unrounded ? instance.withRounding(false) : instance, layout.orElse(Layout.defaultFor(instance)), seed);
    }
}

package org.achci.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.achci.format.Examples;
import org.achci.format.Hints;
import org.achci.format.Reading;
import org.achci.method.MethodChoice;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Revision;
import org.achci.ui.frame.ViewModels;

/**
 * The file and the options with which the window opens.
 *
 * @param withOptions whether any option was given. With neither a file nor an option, the window reopens where it was left.
 */
public record Start(
        Optional<Path> file,
        Optional<Layout> layout,
        long seed,
        boolean unrounded,
        Hints hints,
        ToDoubleFunction<Reading> capacity,
        MethodChoice choice,
        boolean withOptions) {
    public static Start plain(Optional<Path> file) {
        return new Start(
                file,
                Optional.empty(),
                Layout.DEFAULT_SEED,
                false,
                Hints.NONE,
                reading -> reading.instance().cargo().capacity(),
                MethodChoice.PAPER,
                false);
    }

    void open(ViewModels models) {
        if (file.isPresent()) {
            models.openAndSave().open(file.get(), hints, this::revisionOf);
        } else if (withOptions) {
            models.document().open(revisionOf(Examples.open(Examples.OPENING)));
        } else {
            models.reopen();
        }
    }

    private Revision revisionOf(Reading reading) {
        Instance source = unrounded ? reading.instance().withRounding(false) : reading.instance();
        Layout chosen = layout.orElse(Layout.defaultFor(source));
        return Revision.of(source, chosen, seed, capacity.applyAsDouble(reading));
    }
}

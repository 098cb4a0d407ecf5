package org.achci.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.achci.format.Examples;
import org.achci.format.Hints;
import org.achci.format.Setup;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.scene.Revision;
import org.achci.ui.frame.ViewModels;

/**
 * The file and the options with which the window opens.
 *
 * @param withOptions whether any option was given. With neither a file nor an option, the window reopens where it was left.
 */
public record Start(Optional<Path> file, Setup setup, Hints hints, TourMethod choice, boolean withOptions) {
    public static Start plain(Optional<Path> file) {
        return new Start(file, Setup.DEFAULT, Hints.NONE, Methods.ACHCI, false);
    }

    void open(ViewModels models) {
        if (file.isPresent()) {
            models.openAndSave().open(file.get(), hints, setup);
        } else if (withOptions) {
            models.document().open(Revision.of(Examples.open(Examples.OPENING), setup));
        } else {
            models.lastScene().reopen();
        }
    }
}

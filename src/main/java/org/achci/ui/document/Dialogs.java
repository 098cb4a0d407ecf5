package org.achci.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The modal dialogs that the view models need. They need a display, so tests replace them. */
public interface Dialogs {
    /** What to do about unsaved edits. To keep them is to save them, or to recover them after a crash. */
    enum Answer {
        KEEP,
        DISCARD,
        CANCEL
    }

    Optional<Path> open(String title, Optional<Path> folder);

    /** Asks for one file or several. The list is empty if the user cancels. */
    List<Path> openSeveral(String title, Optional<Path> folder);

    Optional<Path> save(String title, Optional<Path> folder, String name, String ending);

    Optional<Path> folder(String title, Optional<Path> folder);

    Answer askAboutUnsaved(String name);

    Answer askAboutRecovery(String name);

    /** Asks whether to go on with an action that loses work or takes long. Enter means no. */
    boolean confirm(String question, String consequence, String action);
}

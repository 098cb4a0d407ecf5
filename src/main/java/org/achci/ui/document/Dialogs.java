package org.achci.ui.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The questions that need the system's own dialogs, which cannot open without a display. */
public interface Dialogs {
    /** A kind of file, and its endings without their dots. The first is the usual one. */
    record Kind(String title, List<String> endings) {
        public static Kind of(String title, String... endings) {
            return new Kind(title, List.of(endings));
        }
    }

    /** What to do about unsaved edits. */
    enum Choice {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> open(String title, Optional<Path> folder);

    Optional<Path> save(String title, Optional<Path> folder, String name, Kind kind);

    Optional<Path> folder(String title, Optional<Path> folder);

    Choice askAboutUnsaved(String name);

    /** Whether to go on with something that loses work. */
    boolean confirm(String question, String consequence, String action);
}

package org.achci.ui.document;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.achci.format.text.SafeFile;

/**
 * What an instance and a lesson have in common while they are open: a file, a history of edits, and all that a {@link
 * Saver} needs to know.
 *
 * @param <S> a state that undo goes back to
 */
public abstract class Editable<S> {
    /** The content of one save, which is written in the background, and what to do once the file has it. */
    public record Save(SafeFile.Body<Writer> content, Runnable onWritten) {}

    private final List<S> undo = new ArrayList<>();
    private final List<S> redo = new ArrayList<>();
    private Optional<Origin> origin = Optional.empty();
    private int timesOpened;

    /** What a question about unsaved edits calls it. */
    protected abstract String name();

    /** Whether closing would lose work. */
    public abstract boolean worthSaving();

    /** Asks about anything that a save would leave out. */
    protected boolean maySave(Dialogs dialogs) {
        return true;
    }

    protected abstract Optional<Path> askWhereToSave(PathChooser paths);

    protected abstract Save saveTo(Path path);

    protected abstract S snapshot();

    protected abstract void restore(S state);

    public Optional<Origin> origin() {
        return origin;
    }

    /** Returns the file that Save writes without asking. It is always in our own format. */
    public Optional<Path> file() {
        return origin.filter(Origin::own).map(Origin::path);
    }

    /** Returns a test that is true for as long as what is open now has not been replaced. */
    public BooleanSupplier stillOpen() {
        int now = timesOpened;
        return () -> timesOpened == now;
    }

    public boolean canUndo() {
        return !undo.isEmpty();
    }

    public boolean canRedo() {
        return !redo.isEmpty();
    }

    public void undo() {
        move(undo, redo);
    }

    public void redo() {
        move(redo, undo);
    }

    /** Forgets the history, since something else has been opened. */
    protected void opened(Optional<Origin> from) {
        timesOpened++;
        origin = from;
        undo.clear();
        redo.clear();
    }

    void setOrigin(Origin written) {
        origin = Optional.of(written);
    }

    /** Makes a state the next to go back to, and keeps at most so many. */
    protected void pushUndo(S earlier, int most) {
        undo.add(earlier);
        redo.clear();
        if (undo.size() > most) {
            undo.remove(0);
        }
    }

    void pushRedo(S later) {
        redo.add(later);
    }

    void changeHistory(UnaryOperator<S> change) {
        undo.replaceAll(change);
        redo.replaceAll(change);
    }

    private void move(List<S> from, List<S> to) {
        if (!from.isEmpty()) {
            to.add(snapshot());
            restore(from.remove(from.size() - 1));
        }
    }
}

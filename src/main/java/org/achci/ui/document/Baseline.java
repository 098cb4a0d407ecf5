package org.achci.ui.document;

import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.scene.Edit;
import org.achci.ui.work.OnChange;

/** The "before" that the present is compared with: the instance as it was when the last gesture began, unless it is pinned. */
public final class Baseline {
    private final Document document;
    private final BooleanProperty pinned = new SimpleBooleanProperty();
    private Optional<Instance> before = Optional.empty();
    private boolean withinDrag;

    Baseline(Document document) {
        this.document = document;
        document.onEdit(this::follow);
        OnChange.of(document.dragging()).run(() -> withinDrag = false);
        OnChange.of(pinned).run(() -> before = before.or(() -> Optional.of(document.instance())));
    }

    /** While it is pinned, many gestures are held against one start. */
    public BooleanProperty pinned() {
        return pinned;
    }

    /** Empty if there has been no gesture, or if the present is no different. */
    Optional<Instance> before() {
        return before.filter(
                earlier -> Edit.between(earlier, document.instance()).kind().compareTo(Edit.Kind.RENAMED) > 0);
    }

    private void follow(Edit edit) {
        switch (edit.kind()) {
            case NOTHING -> {}
            case OPENED -> {
                pinned.set(false);
                before = Optional.empty();
            }
            // Nodes are matched by their labels, so a new label must be given to the earlier instance too.
            case RENAMED ->
                before = before.filter(
                                earlier -> earlier.labels().equals(edit.before().labels()))
                        .map(earlier -> withLabelsOf(edit.after(), earlier));
            default -> {
                if (before.isEmpty() || !(pinned.get() || withinDrag)) {
                    before = Optional.of(edit.before());
                }
                withinDrag = document.dragging().get();
            }
        }
    }

    private static Instance withLabelsOf(Instance renamed, Instance earlier) {
        int node = IntStream.range(0, earlier.size())
                .filter(each -> !earlier.label(each).equals(renamed.label(each)))
                .findFirst()
                .orElseThrow();
        return Edits.rename(earlier, node, renamed.label(node));
    }
}

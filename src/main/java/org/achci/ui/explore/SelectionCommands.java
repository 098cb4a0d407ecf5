package org.achci.ui.explore;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.achci.explore.BulkEdits;
import org.achci.problem.Instance;
import org.achci.problem.Precedence;
import org.achci.problem.Tour;
import org.achci.ui.canvas.Editor;
import org.achci.ui.document.Document;
import org.achci.ui.work.Command;
import org.achci.ui.work.Messages;

/** Selects all parents or all children, and reverses the constraints of the selected nodes. */
public final class SelectionCommands {

    private final Document document;
    private final Messages messages;
    private final Editor editor;

    SelectionCommands(Document document, Editor editor, Messages messages) {
        this.document = document;
        this.messages = messages;
        this.editor = editor;
    }

    public List<Command> selecting() {
        return List.of(
                Command.of("Select all _parents", () -> select(Precedence::childCount)),
                Command.of("Select all _children", () -> select(Precedence::parentCount)));
    }

    public Command reverseCommand() {
        return Command.of("_Reverse constraints", this::reverse).helped("Reverse the selection's constraints");
    }

    private void select(ToIntBiFunction<Precedence, Integer> relatives) {
        Instance instance = document.instance();
        editor.selection()
                .set(IntStream.range(0, instance.size())
                        .filter(node -> relatives.applyAsInt(instance.precedence(), node) > 0)
                        .boxed()
                        .toList());
        if (editor.selection().get().isEmpty()) {
            messages.note("There are no parents or children here, as there are no constraints.");
        }
    }

    private void reverse() {
        BitSet nodes = Tour.of(editor.targets()).asSet();
        if (document.instance()
                .precedence()
                .arcs()
                .anyMatch(arc -> nodes.get(arc.parent()) || nodes.get(arc.child()))) {
            editor.edit(instance -> BulkEdits.reversed(instance, nodes));
        } else {
            messages.note("Select the nodes whose constraints are to be reversed first.");
        }
    }
}

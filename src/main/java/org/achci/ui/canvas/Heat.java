package org.achci.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.achci.experiment.WinMap;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Mark;
import org.achci.method.Selection;
import org.achci.problem.Box;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.ui.document.Document;
import org.achci.ui.document.Edit;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** "Where does the method win?": the heat map for one chosen node, kept up with the document. */
public final class Heat {
    private final Document document;
    private final Messages messages;
    private final Worker worker;
    private final IntegerProperty node = new SimpleIntegerProperty(Editor.NO_NODE);
    private final ObservableValue<Selection> selection;
    private final ObjectProperty<Optional<Mark.Heat>> map = new SimpleObjectProperty<>(Optional.empty());
    private Supplier<Box> area;

    public Heat(Document document, ObservableValue<Selection> selection, Jobs jobs) {
        this.selection = selection;
        this.document = document;
        this.messages = jobs.messages();
        this.worker = jobs.worker("Making the heat map");
        this.area = () -> Camera.fitting(document.instance()).frame();
        document.onEdit(this::follow);
        OnChange.of(selection).run(this::compute);
    }

    /** Sets where the map is to lie: what is in view, when it is made. */
    public void cover(Supplier<Box> inView) {
        area = inView;
    }

    public ReadOnlyIntegerProperty node() {
        return node;
    }

    public ObservableValue<Optional<Mark.Heat>> map() {
        return map;
    }

    /** What the map adds to a picture of the instance. */
    public List<Mark> marks(Instance instance) {
        return map.get()
                .filter(heat -> heat.map().node() < instance.size())
                .map(heat -> List.<Mark>of(heat, new Mark.Selected(heat.map().node())))
                .orElse(List.of());
    }

    /** Maps the one node given, or hides the map if that is the one on show or none is given. */
    public void toggle(List<Integer> nodes) {
        if (nodes.size() == 1 && nodes.get(0) != node.get()) {
            show(nodes.get(0));
        } else if (node.get() != Editor.NO_NODE) {
            hide();
        } else {
            messages.note(
                    "Select one node first. The map then shows the cost ratio with that node moved to each spot.");
        }
    }

    public void show(int chosen) {
        if (messages.attempt(() -> Edits.requireEditable(document.instance()))) {

            node.set(chosen);
            compute();
        }
    }

    public void hide() {
        worker.stop();
        node.set(Editor.NO_NODE);
        map.set(Optional.empty());
    }

    private void follow(Edit edit) {
        // Moving the chosen node alone changes nothing, since the map already tries it everywhere.
        boolean same = edit.kind().compareTo(Edit.Kind.MOVED) < 0
                || (edit.keepsTours() && edit.moved().equals(List.of(node.get())));
        if (!edit.keepsNodes()) {
            hide();
        } else if (!same) {
            compute();
        }
    }

    private void compute() {
        int chosen = node.get();
        if (chosen != Editor.NO_NODE) {
            Instance instance = document.instance();
            Selection method = selection.getValue();
            Box box = area.get();
            Consumer<WinMap> show = made -> map.set(Optional.of(new Mark.Heat(
                    made, method.name().noun(), method.yardstick().name().noun())));
            worker.submit(
                    job -> WinMap.compute(
                            instance,
                            method::costRatio,
                            chosen,
                            box,
                            revision -> worker.publish(job, () -> show.accept(revision)),
                            job),
                    show);
        }
    }
}

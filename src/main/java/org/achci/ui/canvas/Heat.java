package org.achci.ui.canvas;

import java.util.List;
import java.util.Map;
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
import org.achci.problem.Box;
import org.achci.problem.Edits;
import org.achci.problem.Instance;
import org.achci.solve.Method;
import org.achci.ui.document.Document;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Messages;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** "Where does ACHCI win?": the heat map for one chosen node, kept up with the document. */
public final class Heat {
    private final Document document;
    private final Messages messages;
    private final Worker worker;
    private final IntegerProperty node = new SimpleIntegerProperty(Editor.NO_NODE);
    private final ObjectProperty<Optional<WinMap>> map = new SimpleObjectProperty<>(Optional.empty());
    private Supplier<Box> area;
    private Instance mapped;

    public Heat(Document document, Jobs jobs) {
        this.document = document;
        this.messages = jobs.messages();
        this.worker = jobs.worker("Mapping where ACHCI wins");
        this.mapped = document.instance();
        this.area = () -> Camera.fitting(document.instance()).frame();
        OnChange.run(this::followEdit, document.revisionProperty());
        OnChange.run(this::hide, document.opened());
        OnChange.run(this::compute, document.method());
    }

    /** Sets where the map is to lie: what is in view, when it is made. */
    public void cover(Supplier<Box> inView) {
        area = inView;
    }

    public ReadOnlyIntegerProperty node() {
        return node;
    }

    public ObservableValue<Optional<WinMap>> map() {
        return map;
    }

    /** What the map adds to a picture of the instance. */
    public List<Mark> marks(Instance instance) {
        return map.get()
                .filter(wins -> wins.node() < instance.size())
                .map(wins -> List.<Mark>of(new Mark.Heat(wins), new Mark.Selected(wins.node())))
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
        if (document.instance().cargo().limited()) {
            messages.refuse("ACHCI knows no capacity, so it wins nowhere under one");
        } else if (messages.attempt(() -> Edits.requireEditable(document.instance()))) {

            node.set(chosen);
            compute();
        }
    }

    public void hide() {
        worker.stop();
        node.set(Editor.NO_NODE);
        map.set(Optional.empty());
    }

    private void followEdit() {
        int chosen = node.get();
        Instance instance = document.instance();
        if (chosen == Editor.NO_NODE) {
            return;
        }
        if (!instance.labels().equals(mapped.labels()) || instance.cargo().limited()) {
            hide();
        } else if (!instance.equals(Edits.move(mapped, Map.of(chosen, instance.position(chosen))))) {
            // Moving the chosen node itself changes nothing: the map already tries it everywhere.
            compute();
        }
    }

    private void compute() {
        int chosen = node.get();
        if (chosen != Editor.NO_NODE) {
            Instance instance = document.instance();
            Method method = document.method().get();
            Box box = area.get();
            mapped = instance;
            Consumer<WinMap> show = made -> map.set(Optional.of(made));
            worker.submit(
                    job -> WinMap.compute(
                            instance,
                            method,
                            chosen,
                            box,
                            revision -> worker.publish(job, () -> show.accept(revision)),
                            job),
                    show);
        }
    }
}

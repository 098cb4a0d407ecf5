package org.achci.ui.compare;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.achci.method.MethodChoice;
import org.achci.scene.Contender;
import org.achci.solve.Result;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Worker;

/** One side of Compare: which tour it shows, and that tour once it is known. */
public final class Side {
    private final ObjectProperty<Contender> contender;
    final ObjectProperty<SideTour> entry = new SimpleObjectProperty<>(SideTour.none(""));
    private final Worker worker;

    Side(MethodChoice first, Jobs jobs) {
        this.contender = new SimpleObjectProperty<>(new Contender.OfMethod(first));
        this.worker = jobs.worker("Solving");

        worker.onGivenUp(() -> entry.set(SideTour.none("Not solved")));
    }

    public ObjectProperty<Contender> contender() {
        return contender;
    }

    public boolean shows(Contender other) {
        return contender.get().equals(other);
    }

    public Optional<Result> result() {
        return entry.get().result();
    }

    void show(SideTour known) {
        worker.stop();
        entry.set(known);
    }

    /** During a drag the last tour stays on show until the next is ready. */
    void compute(Function<Job, SideTour> work, boolean dragging) {
        if (!dragging) {
            entry.set(SideTour.none("Solving…"));
        }
        worker.request(dragging, work, entry::set);
    }

    boolean isOwn() {
        return shows(Contender.Other.OWN);
    }
}

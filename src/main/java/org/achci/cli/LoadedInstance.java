package org.achci.cli;

import java.util.List;
import org.achci.format.Reading;
import org.achci.format.Setup;
import org.achci.format.text.Numbers;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Revision;

/**
 * The instance that a command works on, and what its report begins with.
 *
 * @param unchecked the rules that the file states and the instance lacks
 */
record LoadedInstance(Revision revision, List<String> unchecked) {
    /** Sets a file up, and prints its notes. */
    static LoadedInstance of(Reading reading, Setup setup, Terminal terminal) {
        Revision revision = Revision.of(reading, setup);
        setup.notesOn(reading).forEach(terminal::remark);
        if (revision.setAside() > 0) {
            terminal.remark("The layout " + revision.layout() + " replaces the file's own constraints.");
        }
        return new LoadedInstance(revision, reading.unchecked());
    }

    Instance instance() {
        return revision.instance();
    }

    /** The keys that the commands share. */
    Json header() {
        return new Json()
                .put("name", instance().name())
                .put("nodes", instance().size())
                .put("arcs", instance().precedence().arcCount())
                .putIf(!unchecked.isEmpty(), "unchecked", unchecked);
    }

    String headline() {
        Instance instance = instance();
        Layout layout = revision.layout();
        return instance.name() + ": " + Numbers.count(instance.size(), "node") + ", "
                + Numbers.count(instance.precedence().arcCount(), "constraint")
                + (Layout.OF_THE_PAPER.contains(layout) ? " from the layout " + layout : "") + ", "
                + instance.geometry().metricName()
                + (revision.setup().unrounded() ? " unrounded" : "")
                + (instance.cargo().limited()
                        ? ", capacity " + Numbers.cost(instance.cargo().capacity())
                        : "");
    }
}

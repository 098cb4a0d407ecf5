package org.achci.ui.frame;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.achci.format.HandInFile;
import org.achci.format.HandIns;
import org.achci.format.Setup;
import org.achci.marking.InstanceFolder;
import org.achci.marking.MarkedTour;
import org.achci.marking.MarksTable;
import org.achci.method.TourMethod;
import org.achci.problem.Layout;
import org.achci.scene.Revision;
import org.achci.ui.document.PathChooser;
import org.achci.ui.work.Worker;

/** Marks a class into a CSV, by the chosen method. Instances without constraints get the chosen layout. */
record ClassMarking(ViewModels models) {
    /** The menu tells a zip from a folder, since no system's dialog takes either. */
    void ask(boolean zipped) {
        Worker reader = models.workspace().jobs().worker("Reading the instances");
        models.paths()
                .folder("Choose the folder of instances")
                .ifPresent(instances ->
                        reader.submit(job -> new InstanceFolder(instances), folder -> ask(folder, zipped)));
    }

    private void ask(InstanceFolder folder, boolean zipped) {
        PathChooser paths = models.paths();
        Revision onShow = models.scene().revision();
        Layout layout = onShow.layout() == Layout.FILE ? Layout.CENTRAL_CHILDREN : onShow.layout();
        String named = layout.title() + (layout == Layout.RANDOM ? ", seed " + onShow.seed() : "");
        if (folder.anyPlain() && !paths.agreesToLayout(named)) {
            return;
        }
        Setup forPlain = new Setup(Optional.of(layout), Optional.of(onShow.seed()), false, Optional.empty());
        (zipped ? paths.toOpen("Choose the zip of hand-ins") : paths.folder("Choose the folder of hand-ins"))
                .ifPresent(handIns -> paths.toSave("Save the marks", "marks", "csv")
                        .ifPresent(csv -> mark(folder, forPlain, handIns, csv)));
    }

    private void mark(InstanceFolder folder, Setup forPlain, Path handIns, Path csv) {
        TourMethod method = models.scene().choice().withTidying(false);
        new ExportFiles(models.paths(), models.workspace().jobs()).run(csv, (path, job) -> {
            List<HandInFile> found = HandIns.find(List.of(handIns), Optional.of(handIns), folder.files());
            List<MarkedTour> rows = folder.mark(
                    found, reading -> Setup.DEFAULT.leavesPlain(reading) ? forPlain : Setup.DEFAULT, method, job);
            job.commit();
            MarksTable.write(path, rows);
            return List.of(MarkedTour.tally(rows, MarkedTour.uncheckedIn(rows)) + " by "
                    + method.name().noun() + ".");
        });
    }
}

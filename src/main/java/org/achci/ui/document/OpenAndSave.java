package org.achci.ui.document;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.achci.format.Content;
import org.achci.format.Examples;
import org.achci.format.Inputs;
import org.achci.format.Outputs;
import org.achci.format.Reading;
import org.achci.format.TourFile;
import org.achci.format.text.FileNames;
import org.achci.problem.Instance;
import org.achci.ui.settings.Settings;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.OnChange;
import org.achci.ui.work.Worker;

/** Opening and saving. A file is read in the background, and the work is replaced only once that has gone well. */
public final class OpenAndSave {
    private static final Dialogs.Kind OWN = Dialogs.Kind.of("TSPLIB with constraints", "tsp");

    private final Document document;
    private final Dialogs dialogs;
    private final PathChooser paths;
    private final Settings settings;
    private final Jobs jobs;
    private final Worker reader;
    private Consumer<TourFile> onTour = tour -> {};

    /** The saves under way that are of the instance in the window, and not of one that has been closed since. */
    private final Set<Worker> saving = new HashSet<>();

    public OpenAndSave(Document document, Dialogs dialogs, PathChooser paths, Settings settings, Jobs jobs) {
        this.document = document;
        this.dialogs = dialogs;
        this.paths = paths;
        this.settings = settings;
        this.jobs = jobs;
        this.reader = jobs.worker("Reading");
        OnChange.run(saving::clear, document.opened());
    }

    /** Sets what happens when an opened file turns out to be a tour. */
    public void onTour(Consumer<TourFile> action) {
        onTour = action;
    }

    public void chooseAndOpen() {
        paths.toOpen("Open an instance or a tour").ifPresent(this::open);
    }

    public void open(Path path) {
        open(path, Revision::of);
    }

    public void open(Path path, Function<Instance, Revision> layOut) {
        reader.<Runnable>submit(
                job -> {
                    Content content = Inputs.read(path);
                    if (content instanceof Reading reading) {
                        Revision revision = layOut.apply(reading.instance());
                        return () -> unlessEditsAreLost(() -> {
                            document.open(
                                    revision,
                                    Optional.of(path)
                                            .filter(file -> reading.ownFormat()
                                                    && FileNames.ending(file).equals("tsp")));
                            settings.addRecentFile(path);
                            jobs.messages().notes(reading.notes());
                        });
                    }
                    return () -> onTour.accept((TourFile) content);
                },
                Runnable::run);
    }

    /** Opens an instance that has no file of the user's. */
    public void replace(Supplier<Revision> revision, Runnable then) {
        reader.submit(
                job -> revision.get(),
                made -> unlessEditsAreLost(() -> {
                    document.open(made, Optional.empty());
                    jobs.messages().clear();
                    then.run();
                }));
    }

    public void openExample(String fileName, Runnable then) {
        replace(() -> Revision.of(Examples.open(fileName).instance()), then);
    }

    /** Runs the action now if all is saved, else after the user has saved or given up the edits. */
    public void unlessEditsAreLost(Runnable action) {
        Dialogs.Choice choice = document.worthSaving()
                ? dialogs.askAboutUnsaved(document.instance().name())
                : Dialogs.Choice.DISCARD;
        if (choice == Dialogs.Choice.DISCARD) {
            action.run();
        } else if (choice == Dialogs.Choice.SAVE) {
            // Asked again, in case there was another edit while the file was being written.
            save(() -> unlessEditsAreLost(action));
        }
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        askWhere().ifPresent(path -> write(path, () -> {}));
    }

    private void save(Runnable then) {
        document.file().or(this::askWhere).ifPresent(path -> write(path, then));
    }

    private Optional<Path> askWhere() {
        String name = document.file()
                .map(file -> FileNames.stem(file.toString()))
                .orElse(document.instance().name() + "-edited");
        return paths.toSave("Save as", name, OWN);
    }

    private void write(Path path, Runnable then) {
        // Under a new name, the instance takes that name.
        String stem = FileNames.stem(path.toString()).strip();
        Revision revision = document.file().equals(Optional.of(path)) || stem.isEmpty()
                ? document.revision()
                : document.revision().named(stem);
        Worker writer = jobs.worker("Saving");
        saving.add(writer);
        writer.submit(job -> Outputs.write(path, revision.instance()), notes -> {
            if (saving.remove(writer)) {
                document.saved(revision, path);
            }
            settings.addRecentFile(path);
            jobs.messages().note("Saved " + path);
            then.run();
        });
    }
}

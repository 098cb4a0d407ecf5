package org.achci.ui.frame;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.achci.figure.export.FileExport;
import org.achci.format.text.SafeFile;
import org.achci.ui.document.PathChooser;
import org.achci.ui.work.Job;
import org.achci.ui.work.Jobs;
import org.achci.ui.work.Worker;

/** Asks where an export goes, writes it in the background, and reports the result in the status line. */
record ExportFiles(PathChooser paths, Jobs jobs) {

    /** Exports a file that is too quick to be cancelled once it is begun. The writer returns any notes for the user. */
    void write(String name, String ending, BiFunction<Path, Job, List<String>> writer) {
        ask(name, ending)
                .ifPresent(path -> run(path, (target, job) -> {
                    job.commit();
                    return writer.apply(target, job);
                }));
    }

    void write(String name, String ending, FileExport export) {
        if (paths.agreesToExport(export.ifLong())) {
            draw(name, ending, (path, job) -> export.content().apply(job), export.notes());
        }
    }

    /** Exports a file that may take long to draw. If it is cancelled, an earlier file stays as it was. */
    void draw(
            String name,
            String ending,
            BiFunction<Path, Job, SafeFile.Body<OutputStream>> content,
            List<String> notes) {
        ask(name, ending)
                .ifPresent(path -> run(path, (target, job) -> {
                    SafeFile.write(target, out -> {
                        content.apply(target, job).writeTo(out);
                        job.commit();
                    });
                    return notes;
                }));
    }

    Optional<Path> ask(String name, String ending) {
        return paths.toSave("Export", name, ending);
    }

    /** Exports several files into a newly named folder, so that no existing file is overwritten. */
    void intoNewFolder(String title, String name, BiFunction<Path, Job, List<String>> writer) {
        paths.folder(title).ifPresent(parent -> {
            Path folder = parent.resolve(name);
            for (int number = 2; Files.exists(folder); number++) {
                folder = parent.resolve(name + "-" + number);
            }
            run(folder, writer);
        });
    }

    void run(Path path, BiFunction<Path, Job, List<String>> writer) {
        Worker worker = jobs.worker("Exporting");
        worker.submit(job -> writer.apply(path, job), notes -> {
            Stream<String> all = Stream.concat(Stream.of("Wrote " + path + "."), notes.stream());
            jobs.messages().notes(all.toList());
        });
    }
}

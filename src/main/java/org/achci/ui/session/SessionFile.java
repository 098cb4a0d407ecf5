package org.achci.ui.session;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.walkthrough.Bookmark;
import org.achci.format.Hints;
import org.achci.format.InstanceText;
import org.achci.format.table.Column;
import org.achci.format.table.TableShape;
import org.achci.format.text.SafeFile;
import org.achci.lesson.file.LessonFile;
import org.achci.lesson.file.SceneBlock;
import org.achci.problem.Coordinates;
import org.achci.problem.Geometry;
import org.achci.problem.InputException;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Revision;
import org.achci.scene.Scene;
import org.achci.solve.Progress;
import org.achci.ui.document.Origin;
import org.achci.ui.learn.LessonDocument;
import org.achci.ui.learn.UnsavedLesson;

/**
 * The parts of a scene that outlast the window, as a file of properties. A getter throws IllegalArgumentException or
 * InputException if its part is missing or damaged. A recovery copy holds work that is saved nowhere else, so the names of its instance's and
 * lesson's properties must not change.
 */
final class SessionFile {
    private static final String VERSION = "1";

    /** A matrix cannot be edited, and beyond this size writing it out would hold up quitting. */
    private static final int MOST_NODES_IN_A_MATRIX = 1_000;

    private final Properties values = new Properties();

    /**
     * Reads a file.
     *
     * @throws IllegalArgumentException if it cannot be read, or is not of this kind
     */
    static SessionFile read(Path path) {
        SessionFile file = new SessionFile();

        try (Reader in = Files.newBufferedReader(path)) {
            file.values.load(in);
        } catch (IOException e) {
            throw new IllegalArgumentException(e);
        }
        if (!file.text("version").equals(VERSION)) {
            throw new IllegalArgumentException("another version");
        }
        return file;
    }

    static boolean canHold(Instance instance) {
        return instance.geometry() instanceof Coordinates || instance.size() <= MOST_NODES_IN_A_MATRIX;
    }

    /**
     * Writes the file, and its folder if that is missing.
     *
     * @throws InputException if it cannot be written
     */
    void write(Path path) {
        put("version", VERSION);
        SafeFile.createFolder(requireNonNull(path.toAbsolutePath().getParent()));
        SafeFile.writeText(path, out -> values.store(out, "ACHCI Visualizer"));
    }

    /** Stores the method, the tab, the camera and the step. A step's number would need the run, which a bookmark does not. */
    void putPlace(Scene scene) {
        put("place", SceneBlock.placeOf(scene));
        put("step.section", scene.step().section());
        put("step.left", scene.step().left());
    }

    /** Returns the function that takes a scene of the revision to the stored place, if there is one. */
    UnaryOperator<Scene> place(Revision revision) {
        if (!has("step.section")) {
            return scene -> scene;
        }
        Scene stored = SceneBlock.atPlace(revision, optional("place").orElse(""));
        Bookmark step = new Bookmark(whole("step.section", 0), whole("step.left", Bookmark.START.left()));
        return scene -> scene.withChoice(stored.choice())
                .withTab(stored.tab())
                .withStep(step)
                .withView(scene.view().withCamera(stored.view().camera()));
    }

    void putOrigin(Origin origin) {
        Hints hints = origin.hints();
        put("file", origin.path().toAbsolutePath());
        put("file.own", origin.own());
        put("file.stamp", origin.stamp());
        put("file.columns", hints.columns().stream().map(Column::name).collect(joining(" ")));
        put("file.unchecked", String.join("\n", origin.unchecked()));
        put("file.skip", hints.skip());
        hints.encoding().ifPresent(encoding -> put("file.encoding", encoding.name()));
        hints.shape().ifPresent(shape -> put("file.shape", shape.name()));
        hints.sheet().ifPresent(sheet -> put("file.sheet", sheet));
    }

    Optional<Origin> origin() {
        return optional("file").map(path -> {
            List<Column> columns = Stream.of(text("file.columns").split(" ", -1))
                    .filter(name -> !name.isEmpty())
                    .map(Column::valueOf)
                    .toList();
            Hints hints = new Hints(
                    columns,
                    optional("file.encoding").map(Charset::forName),
                    optional("file.shape").map(TableShape::valueOf),
                    whole("file.skip", 0),
                    optional("file.sheet"));
            List<String> unchecked =
                    optional("file.unchecked").orElse("").lines().toList();
            return new Origin(Path.of(path), hints, flag("file.own"), text("file.stamp"), unchecked);
        });
    }

    /** Stores under a name how a revision is made from its source, but not that source. */
    void putLayout(String name, Revision revision) {
        put(name + ".layout", revision.layout().name());
        put(name + ".seed", revision.seed());
        put(name + ".capacity", revision.instance().cargo().capacity());
        put(name + ".rounded", revision.source().equals(revision.source().withRounding(true)));
    }

    /** Returns the function that lays a source out as stored. It throws InputException if the source does not allow that. */
    Function<Instance, Revision> layout(String name) {
        Layout layout = Layout.valueOf(text(name + ".layout"));
        long seed = Long.parseLong(text(name + ".seed"));
        double capacity = Double.parseDouble(text(name + ".capacity"));
        boolean rounded = flag(name + ".rounded");
        return source -> Revision.of(source.withRounding(rounded), layout, seed, capacity);
    }

    /** Stores all of a revision under a name. */
    void putRevision(String name, Revision revision) {
        putLayout(name, revision);
        Instance source = revision.source();
        put(name + ".source", InstanceText.of(source));
        put(name + ".constrained", source.constrained());
        put(name + ".namesDepot", source.namesDepot());
        if (!revision.laidOutOn().positions().equals(source.geometry().positions())) {
            put(name + ".laidOutOn", InstanceText.of(source.withGeometry(revision.laidOutOn())));
        }
    }

    boolean hasRevision(String name) {
        return has(name + ".source");
    }

    void putLessonOrigin(Origin origin) {
        if (origin.own()) {
            put("lesson.file", origin.path().toAbsolutePath());
            put("lesson.stamp", origin.stamp());
        } else {
            put("lesson.shipped", origin.path());
        }
    }

    Optional<Origin> lessonOrigin() {
        return optional("lesson.file")
                .map(path -> Origin.ofOwnFile(Path.of(path), text("lesson.stamp")))
                .or(() -> optional("lesson.shipped").map(Origin::ofBundled));
    }

    void putLesson(UnsavedLesson work) {
        work.state().ifPresent(state -> {
            put("lesson", LessonFile.text(state.lesson()));
            put("lesson.scene", state.index());
        });
        work.origin().ifPresent(this::putLessonOrigin);
        put("lesson.saved", work.saved());

        work.edits().forEach((index, revision) -> putRevision("scene." + index, revision));
        for (int at = 0; at < work.form().size(); at++) {
            put("form." + at, work.form().get(at));
        }
    }

    /** Reads the work on a lesson, if there is any.  */
    Optional<UnsavedLesson> lesson() {
        Optional<LessonDocument.State> state = optional("lesson")
                .map(text -> new LessonDocument.State(
                        LessonFile.read("lesson", text, Progress.NONE),
                        Integer.parseInt(values.getProperty("lesson.scene", "0"))));
        Map<Integer, Revision> edits = IntStream.range(
                        0, state.map(each -> each.lesson().scenes().size()).orElse(0))
                .filter(index -> hasRevision("scene." + index))
                .boxed()
                .collect(toMap(index -> index, index -> revision("scene." + index)));
        List<String> form = IntStream.iterate(0, at -> has("form." + at), at -> at + 1)
                .mapToObj(at -> text("form." + at))
                .toList();
        boolean saved = Boolean.parseBoolean(values.getProperty("lesson.saved"));
        return Optional.of(new UnsavedLesson(state, lessonOrigin(), saved, edits, form))
                .filter(work -> state.isPresent() || !form.isEmpty());
    }

    Revision revision(String name) {
        // Our format always states a depot and constraints, so two flags say whether the source had its own.
        Instance read = InstanceText.read(name, text(name + ".source")).instance();
        Instance source = new Instance(
                read.name(),
                read.labels(),
                read.geometry(),
                read.precedence(),
                read.depot(),
                read.end(),
                flag(name + ".namesDepot"),
                flag(name + ".constrained"),
                read.cargo());
        Geometry laidOutOn = optional(name + ".laidOutOn")
                .map(text -> InstanceText.read(name, text).instance().geometry())
                .orElse(source.geometry());
        Revision paired = layout(name).apply(source.withGeometry(laidOutOn));
        return new Revision(
                source,
                paired.layout(),
                paired.seed(),
                laidOutOn,
                paired.instance().withGeometry(source.geometry()));
    }

    private void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    private boolean has(String key) {
        return values.containsKey(key);
    }

    private Optional<String> optional(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    private String text(String key) {
        return optional(key).orElseThrow(() -> new IllegalArgumentException("no " + key));
    }

    private boolean flag(String key) {
        return Boolean.parseBoolean(text(key));
    }

    private int whole(String key, int least) {
        int value = Integer.parseInt(text(key));
        if (value < least) {
            throw new IllegalArgumentException(key + " is too small");
        }
        return value;
    }
}

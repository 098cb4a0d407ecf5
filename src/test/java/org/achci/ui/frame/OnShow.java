package org.achci.ui.frame;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.achci.explore.Change;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Description;
import org.achci.method.Contest;
import org.achci.scene.Scene;
import org.achci.scene.Side;
import org.achci.scene.compare.Commentary;
import org.achci.ui.canvas.Snapshot;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.explore.ExploreModel;
import org.achci.ui.explore.ExploreSnapshot;
import org.achci.ui.explore.Sweeper;
import org.achci.ui.steps.StepOnShow;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.steps.StepsSnapshot;

/** Everything that a window would show of its view models, in a form that can be compared. */
record OnShow(Scene scene, List<Object> words, int pixels) {

    static OnShow of(ViewModels models) {
        Scene scene = models.scene();
        List<Object> words = new ArrayList<>();
        words.add(models.workspace().shown().contest().map(Contest::costs));
        Snapshot snapshot = switch (scene.tab()) {
            case STEPS, EXPERIMENT -> steps(models.steps(), words);
            case COMPARE -> compare(models.compare(), words);
            case EXPLORE -> explore(models.explore(), words);
        };
        words.add(Description.of(snapshot.panels()));
        BufferedImage image = new BufferedImage(480, 300, BufferedImage.TYPE_INT_ARGB_PRE);
        new Figure(
                        snapshot.panels(),
                        scene.view().camera(),
                        Theme.PLAIN,
                        scene.view().display())
                .drawOn(image, 1);
        return new OnShow(
                scene, words, Arrays.hashCode(((DataBufferInt) image.getRaster().getDataBuffer()).getData()));
    }

    private static Snapshot steps(StepsModel model, List<Object> words) {
        StepsSnapshot snapshot = model.snapshot();
        StepOnShow step = snapshot.step().orElseThrow();
        words.addAll(List.of(
                snapshot.mode(),
                step.position(),
                step.title(),
                step.sentence(),
                model.ruler(),
                snapshot.table().map(table -> List.copyOf(table.rows())),
                snapshot.change().map(Change::lines)));
        return snapshot;
    }

    private static Snapshot compare(CompareModel model, List<Object> words) {
        Commentary commentary = model.snapshot().commentary();
        words.addAll(List.of(
                commentary.heading(Side.LEFT),
                commentary.heading(Side.RIGHT),
                commentary.caption(),
                model.player().position().get()));
        return model.snapshot();
    }

    private static Snapshot explore(ExploreModel model, List<Object> words) {
        ExploreSnapshot snapshot = model.snapshot();
        words.addAll(List.of(
                snapshot.solved().change().map(Change::lines),
                snapshot.preview().map(Sweeper.Preview::value),
                model.sweeper().index(),
                model.sweeper().curve().map(SweepCurve::stops),
                model.whereElse().landscape().map(map -> map.cells().toList())));
        return snapshot;
    }
}

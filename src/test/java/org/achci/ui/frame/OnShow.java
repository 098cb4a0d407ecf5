package org.achci.ui.frame;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.achci.explore.Change;
import org.achci.explore.SweepCurve;
import org.achci.figure.compose.Figure;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Description;
import org.achci.method.Contest;
import org.achci.presenter.Presenter;
import org.achci.scene.Scene;
import org.achci.scene.Tab;
import org.achci.ui.compare.CompareModel;
import org.achci.ui.explore.ExploreModel;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.steps.StepsSnapshot;

/** Everything that a window would show of its view models, in a form that can be compared. */
record OnShow(Scene scene, List<Object> words, int pixels) {

    static OnShow of(ViewModels models) {
        Scene scene = models.scene();
        List<Object> words = new ArrayList<>();
        words.add(models.workspace().shown().contest().map(Contest::costs));
        words.add(models.workspace()
                .shown()
                .change()
                .filter(change -> scene.tab() == Tab.EXPLORE)
                .map(Change::caption));
        Slide slide = switch (scene.tab()) {
            case STEPS, EXPERIMENT -> steps(models.steps(), words);
            case COMPARE -> compare(models.compare(), words);
            case EXPLORE -> explore(models.explore(), words);
        };
        words.addAll(List.of(slide.heading(), slide.subheading(), slide.caption(), Description.of(slide.panels())));
        BufferedImage image = new BufferedImage(480, 300, BufferedImage.TYPE_INT_ARGB_PRE);
        new Figure(
                        slide.panels(),
                        scene.view().camera(),
                        Theme.PLAIN,
                        scene.view().display())
                .drawOn(image, 1);
        return new OnShow(
                scene, words, Arrays.hashCode(((DataBufferInt) image.getRaster().getDataBuffer()).getData()));
    }

    private static Slide steps(StepsModel model, List<Object> words) {
        Presenter presenter = model.presenter();
        StepsSnapshot snapshot = model.snapshot(presenter);
        words.addAll(List.of(
                snapshot.mode(),
                model.position(),
                model.ruler(),
                snapshot.table().get().map(table -> List.copyOf(table.rows()))));
        return presenter.slide();
    }

    private static Slide compare(CompareModel model, List<Object> words) {
        words.add(model.player().position().get());
        return model.presenter().slide();
    }

    private static Slide explore(ExploreModel model, List<Object> words) {
        words.addAll(List.of(
                model.presenter().scene().exploration(),
                model.sweepModel().index(),
                model.sweepModel().curve().map(SweepCurve::stops),
                model.nodeMap().outcomes().map(map -> map.cells().toList())));
        return model.presenter().slide();
    }
}

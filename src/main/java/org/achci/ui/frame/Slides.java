package org.achci.ui.frame;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import org.achci.figure.compose.Slide;
import org.achci.figure.export.Film;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Palette;
import org.achci.figure.picture.Camera;
import org.achci.figure.story.Sentence;
import org.achci.method.Contest;
import org.achci.method.Deck;
import org.achci.scene.Tab;
import org.achci.scene.compare.Commentary;
import org.achci.ui.canvas.Workspace;
import org.achci.ui.compare.CompareSnapshot;
import org.achci.ui.steps.StepOnShow;
import org.achci.ui.steps.StepsModel;

/** Turns what the window shows into a slide or a film. Call it on the UI thread; any thread may draw the result. */
record Slides(ViewModels models, Workspace workspace, BooleanProperty tables) {

    Supplier<Drawing> current() {
        Slide.Style style = style(workspace.camera());
        if (comparing()) {
            IntFunction<Slide> grown = comparison(style);
            int count = models.compare().snapshot().placed();
            return () -> grown.apply(count);
        }
        if (models.tab().get() == Tab.EXPLORE) {
            return models.explore().slide(workspace.live().settled().orElseThrow(), style);
        }
        StepsModel steps = models.steps();
        steps.player().seek(steps.position());
        StepOnShow step = steps.snapshot().step().orElseThrow();
        return () -> step.slide(style);
    }

    /** The slides of the whole instance, turned as it is in the window. */
    Deck deck(Contest contest) {
        int turns = workspace.camera().turns();
        return new Deck(contest, style(Camera.fitting(contest.instance()).turned(turns)));
    }

    Film film(Contest contest) {
        Deck deck = deck(contest);
        return comparing()
                ? Film.ofGrowth(comparison(deck.style()), contest.instance().size() - 1, palette())
                : deck.steps(contest.chosen().run().last());
    }

    boolean comparing() {
        return models.tab().get() == Tab.COMPARE;
    }

    Palette palette() {
        return workspace.theme().palette();
    }

    private Slide.Style style(Camera camera) {
        return new Slide.Style(camera, palette(), workspace.scene().view().display(), tables.get());
    }

    private IntFunction<Slide> comparison(Slide.Style style) {
        CompareSnapshot snapshot = models.compare().snapshot();
        Commentary commentary = snapshot.commentary();
        String name = models.document().instance().name();
        Sentence verdict = commentary.caption();
        return count -> new Slide(name, "", snapshot.panels(count, commentary::heading), verdict, style);
    }
}

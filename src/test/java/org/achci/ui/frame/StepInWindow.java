package org.achci.ui.frame;

import java.util.List;
import org.achci.figure.compose.Slide;
import org.achci.figure.picture.Panel;
import org.achci.figure.text.Sentence;
import org.achci.figure.walkthrough.Walkthrough;
import org.achci.method.Contest;
import org.achci.presenter.Presenter;
import org.achci.presenter.Solutions;
import org.achci.ui.steps.StepsModel;
import org.achci.ui.steps.StepsSnapshot;

/** What Steps shows at one moment. */
record StepInWindow(
        Contest contest, int position, String title, Sentence sentence, List<Panel> panels, StepsSnapshot side) {
    static StepInWindow of(StepsModel model) {
        Presenter presenter = model.presenter();
        Slide slide = presenter.slide();
        Contest contest = ((Solutions.OfRun) presenter.solutions()).contest();
        return new StepInWindow(
                contest, model.position(), slide.heading(), slide.caption(), slide.panels(), model.snapshot(presenter));
    }

    Walkthrough run() {
        return contest.chosen().run();
    }
}

package org.achci.ui.explore;

import java.util.List;
import java.util.Optional;
import org.achci.explore.Change;
import org.achci.explore.ChangePicture;
import org.achci.figure.picture.Mark;
import org.achci.figure.picture.Panel;
import org.achci.figure.picture.Picture;
import org.achci.problem.Instance;
import org.achci.ui.canvas.Snapshot;
import org.achci.ui.document.SolvedState;

/**
 * What Explore shows at one moment.
 *
 * @param preview the shape that a sweep shows in place of the instance
 * @param marks what the selection and its map add to the picture
 */
public record ExploreSnapshot(SolvedState solved, Showing showing, Optional<Sweeper.Preview> preview, List<Mark> marks)
        implements Snapshot {

    /** How the last change is drawn. */
    public enum Showing {
        OVERLAID,
        BESIDE,
        /** A sweep or the tour under the pointer takes its place, as both at once could not be told apart. */
        HIDDEN
    }

    @Override
    public List<Panel> panels() {
        if (preview.isPresent()) {
            Change swept = preview.get().change();
            return List.of(Panel.of(new ChangePicture(swept, swept.after().instance()).shape()));
        }
        Instance drawn = solved.instance();
        Optional<ChangePicture> change =
                solved.change().filter(each -> showing != Showing.HIDDEN).map(each -> new ChangePicture(each, drawn));
        return change.map(each -> each.panels(showing == Showing.BESIDE, marks)).orElseGet(() -> {
            Picture picture = solved.contest()
                    .map(contest -> ChangePicture.unchanged(drawn, contest.chosen()))
                    .orElse(Picture.of(drawn));
            return List.of(Panel.of(picture.with(marks)));
        });
    }
}

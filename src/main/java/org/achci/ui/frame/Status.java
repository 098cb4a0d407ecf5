package org.achci.ui.frame;

import org.achci.format.text.Numbers;
import org.achci.method.Contest;
import org.achci.problem.Cargo;
import org.achci.problem.Coordinates;
import org.achci.problem.Geometry;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.scene.Tab;
import org.achci.ui.canvas.Workspace;

/**
 * The words of the status line.
 *
 * @param position where the node that is pointed at lies
 * @param showsCosts false for an audience, in a lesson, while the user looks for a tour unaided, and while a sweep shows other shapes
 */
record Status(String instance, String position, String costs, boolean showsCosts) {
    static Status of(Workspace workspace) {
        if (workspace.scene().tab() == Tab.EXPERIMENT) {
            // The instance is not on show there, and its figures would be taken for the suite's.
            return new Status("", "", "", false);
        }
        boolean sweeping = workspace.scene().exploration().shape().isPresent();
        return new Status(
                describe(workspace),
                sweeping ? "" : workspace.editor().positionText(),
                workspace.shown().contest().map(Contest::costs).orElse(""),
                workspace.appearance().mode().showsExtras()
                        && !workspace.scene().comparison().alone()
                        && !sweeping);
    }

    private static String describe(Workspace workspace) {
        Instance instance = workspace.shown().instance();
        Cargo cargo = instance.cargo();
        boolean laidOut =
                Layout.OF_THE_PAPER.contains(workspace.document().revision().layout());
        return instance.name() + " · " + Numbers.count(instance.size(), "node") + " · "
                + Numbers.count(instance.precedence().arcCount(), "constraint") + (laidOut ? " from the layout" : "")
                + " · " + distances(instance.geometry()) + (instance.open() ? " · open path" : "")
                + (cargo.limited() ? " · capacity " + Numbers.grouped(cargo.capacity()) : "")
                + (workspace.document().edited() ? " · edited" : "");
    }

    private static String distances(Geometry geometry) {
        if (!(geometry instanceof Coordinates coordinates)) {
            return "costs from a matrix";
        }
        String kind = switch (coordinates.metric()) {
            case EUC_2D, EUC_3D, CEIL_2D, EXACT_2D -> "straight-line distances";
            case ATT -> "scaled straight-line distances";
            case MAN_2D, MAN_3D -> "city-block distances";
            case MAX_2D, MAX_3D -> "distances along the longer axis";
            case GEO, GREAT_CIRCLE -> "kilometres on the globe";
        };
        return kind
                + (coordinates.rounded() ? ", rounded" : coordinates.metric().rounds() ? ", unrounded" : "");
    }
}

package org.achci.ui.frame;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Spinner;
import javafx.scene.layout.GridPane;
import org.achci.method.Selection;
import org.achci.ui.control.Controls;
import org.achci.worksheet.ClassSet;
import org.achci.worksheet.Exercise;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** Asks how many different worksheets to make. */
final class ClassSetForm {
    private ClassSetForm() {}

    static void show(Node owner, Selection selection, Consumer<Supplier<List<Exercise>>> export) {
        Spinner<Integer> copies =
                Controls.spinner("copies", 1, ClassSet.MOST_COPIES, 25, "Each student gets a different instance");
        Spinner<Integer> seed =
                Controls.spinner("class-seed", 0, Integer.MAX_VALUE, 1, "The same seed gives the same sheets");
        GridPane form = new GridPane(12, 8);
        PopOver popOver = Controls.popOver(form, owner, PopOver.ArrowLocation.TOP_LEFT);
        Button make =
                Controls.button("make-worksheets", "Export…", Feather.PRINTER, "Write the sheets and their key", () -> {
                    Stream.of(copies, seed).forEach(Spinner::commitValue);
                    popOver.hide();
                    int count = copies.getValue();
                    int chosenSeed = seed.getValue();
                    export.accept(() -> ClassSet.of(chosenSeed, count, selection));
                });
        make.setDefaultButton(true);
        form.add(Controls.label("Worksheets for a class", "heading"), 0, 0, 2, 1);
        form.addRow(1, Controls.caption("Students", copies), copies);
        form.addRow(2, Controls.caption("Seed", seed), seed);
        form.add(make, 1, 3);
        Stream.of(copies, seed, make).forEach(control -> Controls.width(control, 120));
        Controls.showUnder(popOver, owner);
    }
}

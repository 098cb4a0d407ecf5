package org.achci.figure.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.compose.Figure;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.paint.LightDarkColour;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Theme;
import org.achci.figure.picture.Camera;
import org.achci.figure.picture.Panel;
import org.achci.format.Examples;
import org.achci.method.Methods;
import org.achci.method.TourMethod;
import org.achci.problem.Cloud;
import org.achci.problem.Instance;
import org.achci.problem.Layout;
import org.achci.solve.Progress;
import org.junit.jupiter.api.Test;

class ExportTest {
    @Test
    void oneDrawingInTwoTonesHasTheColoursOfBothThemes() {
        Instance loaded = Examples.open("lesson-three-seats.tsp").instance();
        Instance large = Layout.CENTRAL_CHILDREN.apply(Cloud.UNIFORM.generate(3_000, 1), 1);
        for (Instance instance : List.of(loaded, large)) {
            Stream<TourMethod> selections = instance.equals(large)
                    ? Stream.of(Methods.ACHCI)
                    : Stream.of(Methods.ACHCI, Methods.NN, Methods.PAIRS, Methods.NN.withTidying(true));
            selections
                    .map(choice ->
                            choice.solveWithSteps(instance, Progress.NONE).run())
                    .forEach(run -> {
                        for (int position = 0;
                                position <= run.last();
                                position += 1 + run.last() / 12 * (instance.size() / 600)) {
                            List<Panel> panels = run.step(position).panels(1, instance);
                            List<Color> both = colours(panels, Palette.LIGHT_AND_DARK);
                            assertThat(both).isEqualTo(colours(panels, Palette.LIGHT));
                            assertThat(both.stream().map(LightDarkColour::dark))
                                    .isEqualTo(colours(panels, Palette.DARK));
                        }
                    });
        }
    }

    private static List<Color> colours(List<Panel> panels, Palette palette) {
        Camera camera = Camera.fitting(panels.get(0).picture().instance());
        Display display = new Display(Display.Arcs.AUTOMATIC, Set.of(Detail.values()), true, true);
        return RecordingGraphics.of(new Figure(panels, camera, new Theme(palette, 1), display), 960, 560).stream()
                .flatMap(operation ->
                        operation instanceof DrawOperation.Clipped clipped ? clipped.marks().stream() : Stream.empty())
                .map(operation -> operation instanceof DrawOperation.Words words
                        ? words.colour()
                        : ((DrawOperation.Outline) operation).colour())
                .toList();
    }

    @Test
    void partsArriveInOrderThoughTheFirstIsFinishedLast() {
        CompletableFuture<Integer> second = new CompletableFuture<>();
        List<Integer> taken = new ArrayList<>();
        Pipeline.run(
                20,
                index -> {
                    if (index == 1) {
                        second.complete(1);
                    }
                    return index == 0 ? second.join() - 1 : index;
                },
                (index, part) -> taken.add(part),
                Progress.NONE);

        assertThat(taken).isEqualTo(IntStream.range(0, 20).boxed().toList());
    }

    @Test
    void aCancelledExportStartsNoFurtherParts() {
        AtomicInteger started = new AtomicInteger();
        Progress cancelling = fraction -> {
            if (fraction > 0) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(
                        () -> Pipeline.run(1_000, index -> started.incrementAndGet(), (index, part) -> {}, cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(started).hasValueLessThanOrEqualTo(8);
    }
}

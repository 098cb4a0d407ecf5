package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.achci.VeraPdf;
import org.achci.explore.Sweep;
import org.achci.problem.Box;
import org.achci.problem.Point;
import org.achci.scene.Tab;
import org.junit.jupiter.api.Test;

/** The PDFs that only the window writes, as veraPDF judges them by PDF/UA-1. */
class WindowPdfUaTest extends ModelFixture {
    private static final Export PICTURE = Export.PICTURE_PDF;

    private void assertPasses(Export item) throws IOException {
        export(item);
        assertThat(VeraPdf.failures(written)).isEmpty();
        // The next export has the same name, and must not pass on the strength of this file.
        Files.delete(written);
    }

    @Test
    void comparesPictureAndItsGrowingToursPass() throws IOException {
        open("first-tour.tsp");
        compare();
        assertPasses(PICTURE);
        assertPasses(Export.RUN_PDF);
    }

    @Test
    void eachOfExploresPicturesPasses() throws IOException {
        open("first-tour.tsp");
        models.tab().set(Tab.EXPLORE);
        document.move(Map.of(2, new Point(5, 5)));
        settle();
        assertPasses(PICTURE);

        models.explore().besideCommand().action().run();
        settle();
        assertPasses(PICTURE);

        map(2, new Box(0, 0, 100, 100));
        assertPasses(PICTURE);

        models.explore().sweepModel().command(Sweep.REVERSE).action().run();
        settle();
        assertThat(models.explore().sweepModel().curve()).isPresent();
        assertPasses(PICTURE);
    }
}

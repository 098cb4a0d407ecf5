package org.achci.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.transform.Transform;
import javafx.stage.Screen;
import org.achci.ui.Launcher;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class PixelCanvasTest {
    private static final int WIDTH = 40;
    private static final int HEIGHT = 20;

    @BeforeAll
    static void startJavaFx() throws TimeoutException {
        Launcher.configureToolkit();
        FxToolkit.registerPrimaryStage();
    }

    /** Any resampling turns a chessboard of single pixels grey. The last row is a projector beside a dense laptop. */
    @ParameterizedTest
    @CsvSource({"1,1", "1.25,1.25", "1.5,1.5", "2,2", "2.5,2.5", "2,1"})
    void eachPixelOfTheDrawingIsOnePixelOfTheScreen(float densestScreen, double windowScale) {
        Image shown = WaitForAsyncUtils.waitForAsyncFx(60_000, () -> {
            setScreenScale(densestScreen);
            try {
                PixelCanvas canvas = new PixelCanvas();
                canvas.render(PixelCanvasTest::chessboard, WIDTH, HEIGHT, windowScale)
                        .run();
                SnapshotParameters screen = new SnapshotParameters();
                screen.setTransform(Transform.scale(windowScale, windowScale));
                return canvas.snapshot(screen, null);
            } finally {
                setScreenScale(1);
            }
        });

        int columns = (int) (WIDTH * windowScale);
        for (int y = 0; y < HEIGHT * windowScale; y++) {
            int row = y;
            assertThat(IntStream.range(0, columns)
                            .map(x -> shown.getPixelReader().getArgb(x, row)))
                    .isEqualTo(IntStream.range(0, columns)
                            .mapToObj(x -> square(x, row).getRGB())
                            .toList());
        }
    }

    private static void chessboard(Graphics2D g, double width, double height) {
        double scale = g.getTransform().getScaleX();
        g.setTransform(new AffineTransform());
        for (int y = 0; y < height * scale; y++) {
            for (int x = 0; x < width * scale; x++) {
                g.setColor(square(x, y));
                g.fillRect(x, y, 1, 1);
            }
        }
    }

    private static Color square(int x, int y) {
        return (x + y) % 2 == 0 ? Color.BLACK : Color.WHITE;
    }

    /** Monocle has no setting for the scale of its screen, so this writes it into JavaFX's own record of the screen. */
    private static void setScreenScale(float scale) throws ReflectiveOperationException {
        for (String name : List.of("outputScaleX", "outputScaleY")) {
            Field field = com.sun.glass.ui.Screen.class.getDeclaredField(name);
            field.setAccessible(true);
            field.set(com.sun.glass.ui.Screen.getMainScreen(), scale);
        }
        Method reread = Screen.class.getDeclaredMethod("updateConfiguration");
        reread.setAccessible(true);
        reread.invoke(null);
    }
}

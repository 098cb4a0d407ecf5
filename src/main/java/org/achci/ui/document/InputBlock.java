package org.achci.ui.document;

import com.sun.glass.ui.Window;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;

/**
 * Blocks input to the open windows while a modal dialog is shown, in place of JavaFX's own way on Linux.
 *
 * <p>There, JavaFX 21 also fixes the size of a blocked window. Openbox then un-maximises the window, or shrinks it in
 * full screen, and later puts it back partly off the screen. JavaFX fixes the size only when a window's count of
 * blockers rises from zero, so raising that private count first blocks the input and leaves the size alone.
 */
public final class InputBlock {
    private final List<Window> windows =
            System.getProperty("os.name", "").equals("Linux") ? List.copyOf(Window.getWindows()) : List.of();

    private InputBlock() {}

    /** Call this before the dialog is shown, and {@link #end} once it has closed. */
    public static InputBlock begin() {
        InputBlock block = new InputBlock();
        block.addBlockers(1);
        return block;
    }

    public void end() {
        addBlockers(-1);
    }

    /** Shows a dialog that returns only once it has closed. */
    static <T> T during(Supplier<T> dialog) {
        InputBlock block = begin();
        try {
            return dialog.get();
        } finally {
            block.end();
        }
    }

    private void addBlockers(int change) {
        try {
            Field count = Window.class.getDeclaredField("disableCount");
            count.setAccessible(true);
            for (Window window : windows) {
                count.setInt(window, count.getInt(window) + change);
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JavaFX does not count a window's blockers as JavaFX 21 does", e);
        }
    }
}

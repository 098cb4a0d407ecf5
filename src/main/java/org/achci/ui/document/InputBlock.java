package org.achci.ui.document;

import com.sun.glass.ui.Window;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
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
    private InputBlock() {}

    /** Call this before the dialog is shown, and run the result once it has closed. */
    public static Runnable begin() {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            return () -> {};
        }
        try {
            VarHandle blockers = MethodHandles.privateLookupIn(Window.class, MethodHandles.lookup())
                    .findVarHandle(Window.class, "disableCount", int.class);
            List<Window> windows = List.copyOf(Window.getWindows());
            windows.forEach(window -> blockers.getAndAdd(window, 1));
            return () -> windows.forEach(window -> blockers.getAndAdd(window, -1));
        } catch (ReflectiveOperationException | IllegalAccessError e) {
            // A JavaFX that Java has as modules keeps the count out of reach, and blocks the windows in its own way.
            return () -> {};
        }
    }

    /** Shows a dialog that returns only once it has closed. */
    static <T> T during(Supplier<T> dialog) {
        Runnable unblock = begin();
        try {
            return dialog.get();
        } finally {
            unblock.run();
        }
    }
}

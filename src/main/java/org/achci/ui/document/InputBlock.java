package org.achci.ui.document;

import com.sun.glass.ui.Window;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Blocks input to the open windows while a modal dialog is shown, in place of JavaFX's own way on Linux.
 *
 * <p>There, JavaFX 21 also fixes the size of a blocked window. Openbox then un-maximises the window, or shrinks it in
 * full screen, and later puts it back partly off the screen. JavaFX fixes the size only when a window's count of
 * blockers rises from zero, so raising that private count first blocks the input and leaves the size alone.
 *
 * <p>Where that count is out of reach, this class does nothing, and JavaFX blocks the windows in its own way.
 */
public final class InputBlock {
    private static final Optional<Field> BLOCKERS = findBlockers();

    private final List<?> windows = BLOCKERS.isPresent() ? List.copyOf(Window.getWindows()) : List.of();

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

    private static Optional<Field> findBlockers() {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            return Optional.empty();
        }
        try {
            // The class is found by name, since a class literal fails where JavaFX's module does not export it.
            return Optional.of(Class.forName("com.sun.glass.ui.Window").getDeclaredField("disableCount"))
                    .filter(count -> count.getType() == int.class && count.trySetAccessible());
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    private void addBlockers(int change) {
        try {
            for (Object window : windows) {
                Field count = BLOCKERS.orElseThrow();
                count.setInt(window, count.getInt(window) + change);
            }
        } catch (IllegalAccessException e) {
            throw new LinkageError("the count of blockers was made accessible", e);
        }
    }
}

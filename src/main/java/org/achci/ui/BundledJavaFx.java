package org.achci.ui;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class loader that prefers the JavaFX on the class path to the one that Java has as modules.
 *
 * <p>Modules hide the class path's packages of the same name. That is harmless if they are complete and new enough, but
 * a JDK 17 with JavaFX in it has JavaFX 17, which lacks methods that we call.
 *
 * <p>It also prefers the native libraries in the jar's subfolder for this platform, if there is one: see {@link Natives}.
 */
public final class BundledJavaFx extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private BundledJavaFx(URL[] classPath) {
        super(classPath, ClassLoader.getPlatformClassLoader());
    }

    /**
     * Returns whether our JavaFX is hidden: by modules that cannot run the program, or by another platform's native
     * libraries. It is false inside this loader.
     */
    public static boolean isHidden() {
        if (!ClassLoader.getSystemClassLoader().equals(BundledJavaFx.class.getClassLoader())) {
            return false;
        }
        Optional<Module> base = ModuleLayer.boot().findModule("javafx.base");
        if (base.isEmpty()) {
            return Natives.inFolder();
        }
        // A module need not state its version, so look for a class that came with JavaFX 21.
        boolean old = Class.forName(base.get(), "javafx.util.Subscription") == null;
        return old
                || Stream.of("javafx.controls", "javafx.swing")
                        .anyMatch(name -> ModuleLayer.boot().findModule(name).isEmpty());
    }

    /** Returns whether the JavaFX that the program sees is Java's own, which brings its native libraries with it. */
    static boolean inUseAsModules() {
        return javafx.beans.Observable.class.getModule().isNamed();
    }

    /** Loads the whole program again, with our JavaFX, and calls its main method. */
    public static void restart(Class<?> main, String[] args) {
        try {
            List<URL> classPath = new ArrayList<>();
            for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
                classPath.add(new File(entry).toURI().toURL());
            }
            ClassLoader loader = new BundledJavaFx(classPath.toArray(URL[]::new));
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass(main.getName()).getMethod("main", String[].class).invoke(null, (Object) args);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot run the program with its own JavaFX", e);
        }
    }

    /** The parent finds the classes of every module, JavaFX's too, so it is asked last. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            boolean ours = isJavaFx(name) && findResource(name.replace('.', '/') + ".class") != null;
            return ours ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    /** JavaFX asks for each native library as a resource at the root. */
    @Override
    public @Nullable URL getResource(String name) {
        URL ours =
                findResource(name.matches("lib.*\\.(so|dylib)") && Natives.inFolder() ? Natives.FOLDER + name : name);
        return ours != null ? ours : super.getResource(name);
    }

    private static boolean isJavaFx(String className) {
        return className.startsWith("javafx.") || className.startsWith("com.sun.");
    }
}

package org.achci.ui;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.achci.format.text.FileNames;

/**
 * Finds JavaFX's native libraries in our jar. Those for three platforms are at the jar's root, where JavaFX finds them
 * itself. The libraries for Intel Macs and ARM Linux have the same file names as two of those sets, so a jar built for
 * either platform keeps them in a subfolder, and this class unpacks them.
 */
final class Natives {
    private static final Set<String> AT_ROOT = Set.of("win", "linux", "mac-aarch64");

    private Natives() {}

    /** Returns JavaFX's name for a platform, which is its Maven classifier. */
    static String platform(String os, String arch) {
        String system = os.startsWith("Windows") ? "win" : os.startsWith("Mac") ? "mac" : os.toLowerCase(Locale.ROOT);
        return system + (arch.equals("amd64") || arch.equals("x86_64") ? "" : "-" + arch);
    }

    /**
     * Unpacks this platform's libraries if necessary, and returns advice for the user if that is not possible. When the
     * program is not run from our jar, Maven has already put the libraries on the class path. A JavaFX that Java has
     * as modules brings its own.
     */
    static Optional<String> prepare() {
        String platform = platform(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));
        if (AT_ROOT.contains(platform) || BundledJavaFx.inUseAsModules()) {
            return Optional.empty();
        }
        try {
            File home = new File(Natives.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return !home.isFile() || install(home, platform) ? Optional.empty() : Optional.of(advice(platform));
        } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
            return Optional.of("JavaFX's libraries for " + platform + " could not be unpacked (" + e + ")");
        }
    }

    /** Java reports the processor that it was built for, so an x64 Java on Apple silicon looks like an Intel Mac. */
    static String advice(String platform) {
        String build = "build it here with \"mvn package -DskipTests\"";
        String crossBuild = build + ", or anywhere with -Djavafx.platform=" + platform + " added";
        String remedy = switch (platform) {
            case "mac" -> "Macs on x64. On Apple silicon, use a Java for aarch64; on an Intel Mac, " + crossBuild;
            case "linux-aarch64" -> platform + "; " + crossBuild;
            default -> platform + "; use a Java for x64, or " + build + " if JavaFX supports this system";
        };
        return "this jar has JavaFX for Windows and Linux on x64 and for Apple-silicon Macs, but this Java is for "
                + remedy;
    }

    private static boolean install(File home, String platform) throws IOException, ReflectiveOperationException {
        try (JarFile jar = new JarFile(home)) {
            List<? extends ZipEntry> libraries = jar.stream()
                    .filter(entry -> entry.getName()
                            .matches("natives/javafx-graphics-[\\d.]+-" + Pattern.quote(platform) + "-jar/[^/]+"))
                    .toList();
            if (libraries.isEmpty()) {
                return false;
            }
            Path folder = Files.createTempDirectory("achci-natives");
            folder.toFile().deleteOnExit();
            for (ZipEntry library : libraries) {
                Path file = folder.resolve(FileNames.name(Path.of(library.getName())));
                try (InputStream in = jar.getInputStream(library)) {
                    Files.copy(in, file);
                }
                file.toFile().deleteOnExit();
            }
            // Set the loader's private fields, so that it looks in this folder first. With java.library.path it would
            // first try the wrong libraries at the jar's root, and print an error for each.
            Class<?> loader = Class.forName("com.sun.glass.utils.NativeLibLoader");
            for (Map.Entry<String, Object> setting : Map.<String, Object>of(
                            "libDir",
                            folder.toFile(),
                            "libPrefix",
                            "lib",
                            "libSuffix",
                            platform.startsWith("mac") ? ".dylib" : ".so")
                    .entrySet()) {
                Field field = loader.getDeclaredField(setting.getKey());
                field.setAccessible(true);
                field.set(null, setting.getValue());
            }
            return true;
        }
    }
}

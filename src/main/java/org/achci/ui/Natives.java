package org.achci.ui;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Knows where our jar has JavaFX's native libraries. Those for three platforms are at the jar's root, where JavaFX finds
 * them itself. The libraries for Intel Macs and ARM Linux have the same file names as two of those sets, so a jar built for
 * either platform keeps them in a subfolder, to which {@link BundledJavaFx} leads JavaFX.
 */
final class Natives {
    private static final Set<String> AT_ROOT = Set.of("win", "linux", "mac-aarch64");
    private static final String PLATFORM =
            platform(System.getProperty("os.name", ""), System.getProperty("os.arch", ""));

    /** The subfolder for this platform, as the build names it. */
    static final String FOLDER = "natives/javafx-graphics-" + PLATFORM + "-jar/";

    private Natives() {}

    /** Returns JavaFX's name for a platform, which is its Maven classifier. */
    static String platform(String os, String arch) {
        String system = os.startsWith("Windows") ? "win" : os.startsWith("Mac") ? "mac" : os.toLowerCase(Locale.ROOT);
        return system + (arch.equals("amd64") || arch.equals("x86_64") ? "" : "-" + arch);
    }

    static boolean inFolder() {
        return !AT_ROOT.contains(PLATFORM)
                && ClassLoader.getSystemResource(FOLDER + System.mapLibraryName("glass")) != null;
    }

    /**
     * Returns advice for the user if the jar lacks this platform's libraries. When the program is not run from our jar,
     * Maven has put the libraries on the class path. A JavaFX that Java has as modules brings its own.
     */
    static Optional<String> missing() {
        boolean fromJar = Natives.class.getPackage().getImplementationVersion() != null;
        boolean found = !fromJar || AT_ROOT.contains(PLATFORM) || inFolder() || BundledJavaFx.inUseAsModules();
        return found ? Optional.empty() : Optional.of(advice(PLATFORM));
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
}

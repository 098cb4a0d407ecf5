package org.achci.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** From starting Java to the first screen being drawn, beside a bare JavaFX window with a menu and a table. */
final class StartBenchmark {
    private static final int RUNS = 9;
    private static final Path JAR = Path.of("target", "achci.jar");

    private StartBenchmark() {}

    static void report() throws Exception {
        if (!Benchmarks.hasDisplay() || !Files.exists(JAR)) {
            System.out.println("Skipped: the start benchmark needs a display, and " + JAR + ".");
            return;
        }
        double[][] millis = new double[2][RUNS];
        for (int run = 0; run < RUNS; run++) {
            millis[0][run] = start("bare");
            millis[1][run] = start("ours");
        }
        Stream.of(millis).forEach(Arrays::sort);
        Benchmarks.header("Start", "Bare window, ms", "First screen, ms", "Ratio");
        Benchmarks.row(
                "Median of " + RUNS,
                millis[0][RUNS / 2],
                millis[1][RUNS / 2],
                millis[1][RUNS / 2] / millis[0][RUNS / 2]);
    }

    private static double start(String window) throws Exception {
        Path settings = Files.createTempFile("achci", ".properties");
        Path classes = Path.of(StartProbe.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        long start = System.nanoTime();
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dachci.settings=" + settings,
                        "-cp",
                        JAR + File.pathSeparator + classes,
                        StartProbe.class.getName(),
                        window)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        boolean drawn = java.getInputStream().read() == StartProbe.DRAWN;
        double millis = (System.nanoTime() - start) / 1e6;
        java.waitFor();
        Files.delete(settings);
        if (!drawn) {
            throw new IllegalStateException("the " + window + " window did not open");
        }
        return millis;
    }
}

package org.achci;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "problem",
            "solve",
            "format",
            "figure",
            "method",
            "experiment",
            "worksheet",
            "explore",
            "marking",
            "scene",
            "presenter",
            "lesson",
            "ui",
            "cli");

    private final JavaClasses classes = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.achci");

    @Test
    void eachPackageImportsOnlyFromThoseAboveIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            forbid(List.of(LAYERS.get(i)), packages(LAYERS.subList(i + 1, LAYERS.size())));
        }
        forbid(List.of("format"), "org.achci.solve..");
        forbid(List.of("problem", "solve"), "java.nio.file..");
        forbid(List.of("problem", "solve", "format"), "java.awt..", "org.jfree..");
        forbid(
                List.of(
                        "problem",
                        "solve",
                        "format",
                        "figure",
                        "method",
                        "experiment",
                        "worksheet",
                        "explore",
                        "marking",
                        "scene",
                        "presenter",
                        "lesson",
                        "cli"),
                "javafx..");
        slices().matching("org.achci.(**)").should().beFreeOfCycles().check(classes);
    }

    private void forbid(List<String> layers, String... targets) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(layers))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(targets)
                .check(classes);
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.achci." + layer + "..").toArray(String[]::new);
    }
}

package org.achci.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import javafx.stage.FileChooser.ExtensionFilter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemDialogsTest {
    @ParameterizedTest
    @CsvSource({
        "pr01,All files",
        "kroA100.tsp,All files;Instances",
        "kroA100.tsp.gz,All files;Instances",
        "EIL51A.PDT,All files;Instances",
        "stops.xlsx,All files;Tables",
        "kroA100.opt.tour,All files;Tours",
        "ALL_tsp.tar.gz,All files;Archives for Experiment"
    })
    void theFirstFilterShowsEveryFileAndTheOthersOneKindEach(String file, String filters) {
        assertThat(SystemDialogs.openFilters())
                .filteredOn(filter -> shows(filter, file))
                .extracting(ExtensionFilter::getDescription)
                .containsExactly(filters.split(";", -1));
    }

    private static boolean shows(ExtensionFilter filter, String file) {
        return filter.getExtensions().stream()
                .anyMatch(pattern -> FileSystems.getDefault()
                        .getPathMatcher("glob:" + pattern)
                        .matches(Path.of(file)));
    }
}

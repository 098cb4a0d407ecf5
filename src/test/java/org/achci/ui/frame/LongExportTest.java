package org.achci.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.achci.problem.Cloud;
import org.achci.ui.work.Job;
import org.junit.jupiter.api.Test;

class LongExportTest extends ModelFixture {
    private final List<String> asked = new ArrayList<>();
    private boolean agreed;

    @Test
    void aLongExportStartsOnlyIfTheUserAgreesAndAShortOneAsksNothing() {
        open("first-tour.tsp");
        export(Export.RUN_PDF);
        assertThat(asked).isEmpty();
        assertThat(written).exists();

        open(Cloud.UNIFORM.generate(150, 1));
        export(Export.RUN_FRAMES);
        assertThat(asked).singleElement().asString().matches("This will write \\d{3} frames\\..*");
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith("-frames"));

        agreed = true;
        open(Cloud.UNIFORM.generate(1_000, 1));
        startExport(Export.RUN_PDF);
        assertThat(asked).hasSize(2);
        assertThat(workspace.jobs().running()).extracting(Job::label).containsExactly("Exporting");
    }

    @Override
    public boolean confirm(String question, String consequence, String action) {
        asked.add(consequence);
        return agreed;
    }
}

package org.achci.ui.frame;

import java.util.List;
import java.util.stream.Stream;

/** Everything that File ▸ Export can write: a subject in one format. */
enum Export {
    PICTURE_PNG(Subject.PICTURE, "PNG", "An image of 1920 by 1080 pixels, for any slides."),
    PICTURE_SVG(Subject.PICTURE, "SVG", "Vectors, for the web or a drawing program."),
    PICTURE_PDF(Subject.PICTURE, "PDF", "Vectors with real text, for LaTeX or print."),
    RUN_PAGE(Subject.RUN, "Web page", "One file that needs no network, with the candidates and Predict."),
    RUN_PDF(Subject.RUN, "PDF slides", "A page for each step."),
    RUN_GIF(Subject.RUN, "Animated GIF", "A short film, to put on a slide."),
    RUN_FRAMES(Subject.RUN, "Numbered frames", "A new folder, with a PNG for each step."),
    LESSON_PAGE(Subject.LESSON, "Web page", "One file that needs no network, and can be taken on a phone."),
    LESSON_PDF(Subject.LESSON, "PDF slides", "The scenes with their words."),
    WORKSHEET(Subject.WORKSHEET, "PDF", "The sheet, and its key in a second file."),
    CLASS_SET(Subject.CLASS_SET, "PDF", "All the sheets in one file, and their key in a second."),
    TOUR(Subject.TOUR, "TSPLIB tour", "For another solver, or to open again in Compare."),
    INSTANCE_SOP(
            Subject.INSTANCE,
            "SOP",
            "A sequential ordering problem: TSPLIB's matrix of costs and constraints, for another solver."),
    INSTANCE_CSV(Subject.INSTANCE, "CSV", "A table, for a spreadsheet.");

    /** What is exported, whatever the format. */
    enum Subject {
        PICTURE("Picture", "What is on show now"),
        RUN("Run", "The method, step by step"),
        LESSON("Lesson", "The open lesson, scene by scene"),
        WORKSHEET("Worksheet", "This instance, to work by hand"),
        CLASS_SET("Worksheets for a class", "A different instance for each student"),
        TOUR("Tour", "The finished tour"),
        INSTANCE("Instance", "The nodes, with the constraints on show");

        final String title;
        final String heading;

        Subject(String title, String heading) {
            this.title = title;
            this.heading = heading;
        }

        List<Export> formats() {
            return Stream.of(Export.values())
                    .filter(export -> export.subject == this)
                    .toList();
        }
    }

    final Subject subject;
    final String format;
    final String description;

    Export(Subject subject, String format, String description) {
        this.subject = subject;
        this.format = format;
        this.description = description;
    }
}

package org.achci.figure.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.achci.figure.compose.Slide;
import org.achci.figure.paint.Detail;
import org.achci.figure.paint.Display;
import org.achci.figure.text.Sentence;
import org.achci.figure.text.Term;
import org.achci.figure.walkthrough.Candidates;
import org.achci.figure.walkthrough.CostPart;
import org.achci.format.text.Numbers;
import org.achci.solve.Progress;

/** A run as a web page: its steps, and then the comparison with its yardstick. */
public final class RunPage {
    private final Film film;
    private final Slide comparison;
    private final int[] positions;

    /** The positions that have their picture even where no script runs. */
    private final Set<Integer> main = new HashSet<>();

    private RunPage(Film film, Slide comparison) {
        this.film = film;
        this.comparison = comparison;
        this.positions = positions(film);
        main.addAll(List.of(0, film.last()));
        film.run().ifPresent(run -> {
            run.costParts().stream()
                    .filter(part -> part.kind() == CostPart.Kind.HULL)
                    .forEach(hull -> main.add(hull.position()));
            // One step shows what a step is. That of a node which had to wait shows most.
            IntStream waited = IntStream.of(positions)
                    .filter(at -> run.decision(at).filter(step -> step.waited()).isPresent());
            IntStream any =
                    IntStream.of(positions).filter(at -> run.decision(at).isPresent());
            IntStream.concat(waited, any).findFirst().ifPresent(main::add);
        });
    }

    /** Returns the page of a film, which ends with a slide that compares two tours. */
    public static FileExport of(Film film, Slide comparison) {
        RunPage page = new RunPage(film, comparison);
        List<String> notes = new ArrayList<>();
        if (page.positions.length <= film.last()) {
            notes.add("This long run is sampled: the page has " + (page.positions.length - 1) + " of its "
                    + Numbers.count(film.last(), "step") + ".");
        }
        if (film.run().isPresent() && film.instance().size() > PageQuestion.MOST_NODES) {
            notes.add("A page has Predict for up to " + PageQuestion.MOST_NODES + " nodes.");
        }
        String guide = page.outline() + Html.ofTerms(Term.of(film.instance()));
        int sections = page.positions.length + 1;
        String subtitle = film.subject() + ", step by step";
        WebPage file = new WebPage(
                WebPage.Kind.RUN, film.instance().name(), subtitle, guide, sections, at -> page.section(at, notes));
        return new FileExport(file::content, Optional.empty(), notes);
    }

    /** A sample keeps both ends of each section of the run, so that it has the hull and each direction. */
    private static int[] positions(Film film) {
        int most = WebPage.mostSteps(film.instance());
        int[] ends = film.run().stream()
                .flatMap(run -> run.sections().stream())
                .flatMapToInt(section -> IntStream.of(section.from(), section.to()))
                .filter(at -> at > 0 && at < film.last())
                .distinct()
                .toArray();
        int[] even = Film.sample(film.last(), film.last() <= most ? most : most - ends.length);
        return IntStream.concat(IntStream.of(ends), IntStream.of(even))
                .distinct()
                .sorted()
                .toArray();
    }

    private PageSection section(int index, List<String> notes) {
        if (index == positions.length) {
            String words =
                    PageSection.words("h2", comparison) + Html.element("div", "terms", Html.ofTerms(List.of(Term.NN)));
            Slide shown = onPage(comparison, Optional.empty());
            return new PageSection("", "compare", words, shown, Optional.empty(), PageSection.Still.PICTURE, "");
        }
        int position = positions[index];
        Slide slide = film.slides().at(position, 1);
        Optional<Candidates> table = slide.table()
                .or(() ->
                        film.run().flatMap(run -> run.decision(position)).map(step -> step.candidates(Progress.NONE)));
        Optional<PageQuestion> asked = film.run().flatMap(run -> PageQuestion.at(run, position));
        String words = PageSection.words("h2", slide)
                + (index == 0 ? advice(notes) : "")
                + Html.element("div", "terms", Html.ofTerms(termsAt(index)) + (index == 0 ? outline() : ""));
        PageSection.Still still = main.contains(position) ? PageSection.Still.PICTURE : PageSection.Still.WORDS;
        return new PageSection("", Integer.toString(position), words, onPage(slide, table), asked, still, "");
    }

    /** The terms that a section is the first to use. The first also has those that the whole instance needs. */
    private List<Term> termsAt(int index) {
        Stream<Term> ofInstance = Term.of(film.instance()).stream()
                .filter(term -> index == 0
                        && (term == Term.CAPACITY
                                || (term == Term.PARENT
                                        && film.instance().precedence().arcCount() > 0)));
        Stream<Term> met = film.run().stream().flatMap(run -> run.step(positions[index]).terms().stream());
        return Stream.concat(met, ofInstance).distinct().toList();
    }

    private String advice(List<String> notes) {
        boolean asks = film.run()
                .filter(run -> IntStream.of(positions)
                        .anyMatch(at -> PageQuestion.at(run, at).isPresent()))
                .isPresent();
        String advice = "Press › for the next step."
                + (asks ? " Once you have seen a few, press Predict, and guess each step before it is shown." : "");
        return Html.element("p", "advice scripted", Html.of(advice))
                + Html.element("p", "where", Html.of(String.join(" ", notes)));
    }

    private String outline() {
        return film.run()
                .map(run -> Html.ofOutline(film.subject(), run.outline()))
                .orElse("");
    }

    /** The page has no switches, so the order strip and the candidates are always there. */
    private static Slide onPage(Slide slide, Optional<Candidates> table) {
        Display display = slide.display().with(Detail.STRIP, true);
        return new Slide("", "", slide.panels(), table, slide.charts(), Sentence.NONE, slide.camera(), display);
    }
}

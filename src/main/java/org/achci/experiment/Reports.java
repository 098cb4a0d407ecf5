package org.achci.experiment;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.achci.format.table.TableWriter;
import org.achci.format.text.Numbers;
import org.achci.format.text.OutputFile;
import org.achci.problem.Layout;

/** An experiment's results as text: CSV for programs, and Table 1 in Markdown and LaTeX. */
public final class Reports {
    private static final String CSV_HEADER =
            "instance,nodes,layout,nn,achci,reduction_percent,published_percent,achci_seconds,nn_seconds,method,reading,broken";
    private static final String SEEDS_HEADER = "instance,seed,nn,achci,reduction_percent";
    private static final String MARKDOWN_SIGNED = "<!-- " + OutputFile.SIGNATURE + " -->";
    private static final String LATEX_SIGNED = "% " + OutputFile.SIGNATURE;

    /** The line with which each of these texts starts, and by which it is known. */
    public static final Set<String> FIRST_LINES = Set.of(CSV_HEADER, SEEDS_HEADER, MARKDOWN_SIGNED, LATEX_SIGNED);

    private Reports() {}

    /** A row for each instance and layout, with the random layout's first seed. */
    public static String csv(Results results) {
        StringBuilder out = new StringBuilder(CSV_HEADER + "\n");
        for (InstanceResult row : results.rows()) {
            for (Layout layout : Layout.OF_THE_PAPER) {
                LayoutResult.Trial trial = row.cell(layout).first();
                Optional<LayoutResult.Timing> timing = row.cell(layout).timing();
                out.append(TableWriter.row(List.of(
                        TableWriter.guarded(row.name()),
                        Integer.toString(row.nodes()),
                        layout.toString(),
                        Numbers.exact(trial.nn()),
                        Numbers.exact(trial.achci()),
                        Numbers.fixed(trial.reduction(), 4),
                        published(row, layout),
                        timing.map(seconds -> Numbers.fixed(seconds.achci(), 9)).orElse(""),
                        timing.map(seconds -> Numbers.fixed(seconds.nn(), 9)).orElse(""),
                        results.name().id(),
                        results.experiment().reading().toString(),
                        Integer.toString(trial.broken()))));
            }
        }
        return out.toString();
    }

    /** A row for each instance and seed of the random layout. */
    public static String seedsCsv(Results results) {
        StringBuilder out = new StringBuilder(SEEDS_HEADER + "\n");
        for (InstanceResult row : results.rows()) {
            for (LayoutResult.Trial trial : row.cell(Layout.RANDOM).trials()) {
                out.append(TableWriter.row(List.of(
                        TableWriter.guarded(row.name()),
                        Long.toString(trial.seed()),
                        Numbers.exact(trial.nn()),
                        Numbers.exact(trial.achci()),
                        Numbers.fixed(trial.reduction(), 4))));
            }
        }
        return out.toString();
    }

    public static String markdown(Results results) {
        List<List<String>> table = table(results, Reports::markdownText, loss -> "**" + loss + "**");
        List<String> lines = table.stream()
                .map(cells -> "| " + String.join(" | ", cells) + " |")
                .collect(Collectors.toCollection(ArrayList::new));
        lines.add(1, "|---|" + "--:|".repeat(table.get(0).size() - 1));
        return MARKDOWN_SIGNED + "\n" + markdownText(caption(results)) + "\n\n" + String.join("\n", lines) + "\n";
    }

    public static String latex(Results results) {
        List<List<String>> table = table(results, Reports::latexText, loss -> "\\textbf{" + loss + "}");
        List<String> lines = table.stream()
                .map(cells -> String.join(" & ", cells).replace("±", "$\\pm$") + " \\\\")
                .collect(Collectors.toCollection(ArrayList::new));
        lines.add(lines.size() - 2, "\\hline");
        lines.add(1, "\\hline");
        return LATEX_SIGNED + "\n% " + caption(results).replaceAll("\\R", " ") + "\n\\begin{tabular}{l"
                + "r".repeat(table.get(0).size() - 1) + "}\n\\hline\n" + String.join("\n", lines)
                + "\n\\hline\n\\end{tabular}\n";
    }

    private static String caption(Results results) {
        return "Percentage by which "
                + (results.ofTheYardstick() ? "the method" : results.name().noun())
                + " undercuts NN on "
                + results.experiment().suite().name() + ", losses in bold. Method: "
                + results.name().title() + ". Reading: " + results.experiment().reading() + "."
                + (results.caveat().isEmpty() ? "" : " " + results.caveat())
                + (results.anyPublished()
                        ? " Published: Table 1 of arXiv:2303.05333, with its wins and mean over all its 60."
                        : "");
    }

    private static List<List<String>> table(
            Results results, UnaryOperator<String> escaped, UnaryOperator<String> loss) {
        List<List<String>> table = new ArrayList<>();
        table.add(line(results, "Instance", "Nodes", Layout::title, layout -> "published"));
        for (InstanceResult row : results.rows()) {
            Function<Layout, String> ours = layout -> reduction(row.cell(layout), loss);
            String nodes = Integer.toString(row.nodes());
            table.add(line(results, escaped.apply(row.name()), nodes, ours, layout -> published(row, layout)));
        }
        table.add(summary(results, "Wins", ratios -> Long.toString(ratios.wins())));
        table.add(summary(results, "Mean", ratios -> Numbers.fixed(ratios.meanReduction(), 1)));
        return table;
    }

    private static String reduction(LayoutResult cell, UnaryOperator<String> loss) {
        String text = Numbers.fixed(cell.reduction(), 1) + cell.spreadText();
        return cell.reduction() < 0 ? loss.apply(text) : text;
    }

    private static List<String> summary(Results results, String name, Function<Ratios, String> figure) {
        return line(results, name, "", figure.compose(results::ratios), figure.compose(PublishedTable::ratios));
    }

    private static List<String> line(
            Results results,
            String name,
            String nodes,
            Function<Layout, String> ours,
            Function<Layout, String> published) {
        List<String> cells = new ArrayList<>(List.of(name, nodes));
        for (Layout layout : Layout.OF_THE_PAPER) {
            cells.add(ours.apply(layout));
            if (results.anyPublished()) {
                cells.add(published.apply(layout));
            }
        }
        return cells;
    }

    private static String published(InstanceResult row, Layout layout) {
        OptionalDouble published = row.published(layout);
        return published.isPresent() ? Numbers.fixed(published.getAsDouble(), 1) : "";
    }

    private static String markdownText(String text) {
        return text.replaceAll("[\\\\|*_`<>\\[\\]&~$]", "\\\\$0").replaceAll("\\p{Cntrl}", " ");
    }

    private static String latexText(String text) {
        return text.codePoints()
                .mapToObj(c -> switch (c) {
                    case '\\' -> "\\textbackslash{}";
                    case '<' -> "\\textless{}";
                    case '>' -> "\\textgreater{}";
                    case '|' -> "\\textbar{}";
                    // At the start of a row, LaTeX would read these as options of the line break that ends the row
                    // above.
                    case '[', ']', '*' -> "{" + Character.toString(c) + "}";
                    case '~', '^' -> "\\" + Character.toString(c) + "{}";
                    case '&', '%', '$', '#', '_', '{', '}' -> "\\" + Character.toString(c);
                    default -> Character.toString(c);
                })
                .collect(joining());
    }
}

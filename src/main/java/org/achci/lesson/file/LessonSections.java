package org.achci.lesson.file;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.achci.format.text.Line;
import org.achci.lesson.Comments;
import org.achci.lesson.Markdown;
import org.achci.lesson.Words;
import org.achci.problem.InputException;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Document;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.jspecify.annotations.Nullable;

/**
 * The text of a lesson, cut into its parts. Nothing in it has been given a meaning yet.
 *
 * @param title the heading with one #
 */
record LessonSections(
        String frontMatter,
        Line title,
        Words introduction,
        List<LessonSections.Part> scenes,
        List<LessonSections.Fence> instances) {
    static final int VERSION = 1;
    static final String FRONT_MATTER = "achci-lesson: " + VERSION;

    private static final Pattern VERSION_LINE = Pattern.compile("(?i)achci-lesson\\s*+:\\s*+[\"']?(.*?)[\"']?");
    private static final Pattern MARKS = Pattern.compile("^(?:\\h{0,3}+#{1,2}+\\h++|\\h*+(?:`{3,}+|~{3,}+)\\h*+)");
    private static final Pattern OUR_FENCE = Pattern.compile("(?i)(scene|instance)(?:\\s++(.*))?");

    /** Stands for a line break inside a comment while the text is cut. Unicode reserves it for such private use. */
    private static final char FOLD = '\uFFFF';

    /**
     * A fenced block.
     *
     * @param opening the line of the opening fence, with what follows the block's kind as its text
     */
    record Fence(Line opening, String body) {}

    /** What stands under a heading with two #. */
    record Part(Line heading, Words words, Fence block, Words conclusion) {}

    /**
     * Cuts a text up.
     *
     * @throws InputException with the line, if the text does not have the parts of a lesson
     */
    static LessonSections of(String text) {
        Limits.require("the lesson", text.lines().count(), Limits.MOST_LINES, "line");
        List<String> written = new ArrayList<>(
                text.lines().map(LessonSections::withPlainBlanks).toList());
        String frontMatter = takeFrontMatter(written);
        List<String> lines = withFoldedComments(String.join("\n", written));
        // Only the blocks matter here. Styles are parsed for each scene, once the length of its words has been checked.
        Node document = Markdown.parser()
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .inlineParserFactory(context -> (inline, block) -> block.appendChild(new Text(inline.getContent())))
                .build()
                .parse(String.join("\n", lines));
        Cutter cutter = new Cutter(lines);
        document.accept(cutter);
        return cutter.finish(frontMatter);
    }

    /** Returns the lines, with each comment folded into one, so that no heading or fence is found inside it. */
    private static List<String> withFoldedComments(String text) {
        return Comments.replaced(text, comment -> {
                    requireClosed(text, comment);
                    return comment.group().replace('\n', FOLD);
                })
                .lines()
                .toList();
    }

    /** A comment with a mistyped end would hide the scenes after it, and one around another would end too early. */
    private static void requireClosed(String text, MatchResult comment) {
        if (!comment.group().contains("-->") || comment.group().lastIndexOf("<!--") > 0) {
            int number = (int) text.substring(0, comment.start() + 1).lines().count();
            throw new Line(number, "").error("this comment needs its --> before the next <!-- and the end of the file");
        }
    }

    /** Markdown would miss a heading or a fence with a non-breaking space beside its marks, which is easily typed after a #. */
    private static String withPlainBlanks(String line) {
        return MARKS.matcher(line).replaceFirst(marks -> marks.group().replaceAll("[\\h&&[^\\t]]", " "));
    }

    /** Checks the version, and returns the front matter. Its lines are blanked, so that the others keep their numbers. */
    private static String takeFrontMatter(List<String> lines) {
        int[] rules = IntStream.range(0, lines.size())
                .filter(at -> List.of("---", "...").contains(Line.clean(lines.get(at))))
                .limit(2)
                .toArray();
        if (rules.length < 2
                || !lines.subList(0, rules[0]).stream()
                        .allMatch(line -> Line.clean(line).isEmpty())) {
            throw new Line(1, "")
                    .error("a lesson starts with the three lines \"---\", \"" + FRONT_MATTER + "\" and \"---\"");
        }
        Line version = IntStream.range(rules[0], rules[1])
                .mapToObj(at -> new Line(at + 1, lines.get(at)).cleaned())
                .filter(line -> VERSION_LINE.matcher(line.text()).matches())
                .findFirst()
                .orElseThrow(() -> new Line(rules[0] + 1, "").error("the front matter lacks \"" + FRONT_MATTER + "\""));
        String number = VERSION_LINE.matcher(version.text()).replaceFirst("$1");
        if (!number.equals(Integer.toString(VERSION))) {
            throw version.error("this program reads version " + VERSION + " of the lesson format, and not "
                    + Line.quote(number) + (number.matches("[1-9]\\d*") ? "; a newer release is needed" : ""));
        }
        String frontMatter = String.join("\n", lines.subList(rules[0] + 1, rules[1]));
        Collections.fill(lines.subList(0, rules[1] + 1), "");
        return frontMatter;
    }

    /** Goes through the headings and fences in order. The lines between them are words. */
    private static final class Cutter extends AbstractVisitor {
        private static final String OUTLINE = "a lesson has one title, with #, and then its scenes, each with ##";

        private final List<String> lines;
        private final List<Part> scenes = new ArrayList<>();
        private final List<Fence> instances = new ArrayList<>();
        private final List<String> gathered = new ArrayList<>();
        private int taken;

        /** How many line breaks are folded into the lines that have been taken. */
        private int folded;

        private @Nullable Line title;
        private Words introduction = Words.NONE;
        private @Nullable Line heading;
        private Words words = Words.NONE;
        private @Nullable Fence block;

        Cutter(List<String> lines) {
            this.lines = lines;
        }

        @Override
        public void visit(Heading found) {
            if (found.getLevel() > 2 || !(found.getParent() instanceof Document)) {
                return;
            }
            String text = found.getFirstChild() instanceof Text raw
                    ? raw.getLiteral().replace('\n', ' ').replace(FOLD, ' ').strip()
                    : "";
            int length = Comments.removed(text).length();
            if (length == 0 && lines.get(firstIndex(found)).strip().startsWith("<!--")) {
                // Markdown takes a comment above a rule for an underlined heading.
                return;
            }
            Line line = new Line(cutOut(found), text);
            line.check(() -> Limits.require("this heading", length, Limits.LONGEST_TITLE, "character"));
            if (Markdown.plain(text).isEmpty()) {
                throw line.error("this heading has no text");
            }
            if ((found.getLevel() == 1) != (title == null)) {
                throw line.error(OUTLINE);
            }
            if (title == null) {
                title = line;
            } else {
                endPart();
                line.check(() -> Limits.require("the lesson", scenes.size() + 1L, Limits.MOST_SCENES, "scene"));
                heading = line;
            }
        }

        @Override
        public void visit(FencedCodeBlock found) {
            if (found.getClosingFenceLength() == null) {
                throw new Line(cutOut(found), "").error("this block has no closing fence");
            }
            Matcher kind = OUR_FENCE.matcher(Line.clean(found.getInfo()));
            if (!kind.matches()) {
                return;
            }
            Line line = new Line(cutOut(found), Objects.requireNonNullElse(kind.group(2), ""));
            Fence fence = new Fence(line, found.getLiteral());
            if (kind.group(1).equalsIgnoreCase("instance")) {
                instances.add(fence);
                line.check(() -> Limits.require("the lesson", instances.size(), Limits.MOST_INSTANCES, "instance"));
            } else if (!(found.getParent() instanceof Document)) {
                throw line.error("a scene block cannot stand in a list or a quote; start its lines at the left edge");
            } else if (heading == null || block != null) {
                throw line.error("each scene block needs a heading of its own above it, with ##");
            } else if (!line.text().isEmpty()) {
                throw line.error("a scene's keys go on the lines below its fence");
            } else {
                words = takeWords(heading);
                block = fence;
            }
        }

        LessonSections finish(String frontMatter) {
            gatherUpTo(lines.size());
            if (title == null || heading == null) {
                throw new Line(lines.size() + folded, "").error(OUTLINE);
            }
            endPart();
            return new LessonSections(frontMatter, title, introduction, scenes, instances);
        }

        private void endPart() {
            if (heading == null) {
                introduction = takeWords(requireNonNull(title));
            } else if (block == null) {
                throw heading.error(
                        "the scene " + Line.quote(heading.text()) + " has no block that starts with ```scene");
            } else {
                scenes.add(new Part(heading, words, block, takeWords(heading)));
                block = null;
            }
        }

        private Words takeWords(Line under) {
            String source = String.join("\n", gathered);
            gathered.clear();
            under.check(() -> Limits.require(
                    "the text under this heading",
                    Comments.removed(source).strip().length(),
                    Limits.LONGEST_WORDS,
                    "character"));
            return Words.of(source);
        }

        /** Gathers the words before a block, passes over the block, and returns its line's number. */
        private int cutOut(Node found) {
            List<SourceSpan> spans = found.getSourceSpans();
            gatherUpTo(firstIndex(found));
            gathered.add("");
            int number = taken + folded + 1;
            takeUpTo(spans.get(spans.size() - 1).getLineIndex() + 1);
            return number;
        }

        private void gatherUpTo(int end) {
            takeUpTo(end).forEach(line -> gathered.add(line.replace(FOLD, '\n')));
        }

        private List<String> takeUpTo(int end) {
            List<String> next = lines.subList(taken, end);
            folded += (int) next.stream()
                    .flatMapToInt(String::chars)
                    .filter(each -> each == FOLD)
                    .count();
            taken = end;
            return next;
        }

        private static int firstIndex(Node found) {
            return found.getSourceSpans().get(0).getLineIndex();
        }
    }
}

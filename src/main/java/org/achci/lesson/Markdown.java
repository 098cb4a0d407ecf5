package org.achci.lesson;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.achci.figure.text.Sentence;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;

/** The dialect of Markdown that lessons are written in, and its translation into passages of styled text. */
public final class Markdown extends AbstractVisitor {
    /** The visitor is recursive, so a file must not be able to nest as deeply as it likes. */
    private static final int DEEPEST = 20;

    /** The parser tries these in this order, on which it depends whether --- under a line makes a heading or a rule. */
    private static final List<Class<? extends Block>> BLOCKS =
            List.of(BlockQuote.class, Heading.class, FencedCodeBlock.class, ThematicBreak.class, ListBlock.class);

    private final List<Words.Passage> passages = new ArrayList<>();
    private final List<List<Words.Cell>> rows = new ArrayList<>();
    private Sentence sentence = Sentence.NONE;
    private int depth;
    private String marker = "";
    private int bold;
    private int italic;

    private Markdown() {}

    /** Starts a parser that knows no HTML blocks, as one of those would swallow the headings and fences after it. */
    public static Parser.Builder parser() {
        return Parser.builder()
                .enabledBlockTypes(new LinkedHashSet<>(BLOCKS))
                .maxOpenBlockParsers(DEEPEST)
                .maxInlineNesting(DEEPEST);
    }

    /** The text of a heading, which is shown without styles. */
    public static String plain(String heading) {
        return Words.of("# " + heading.replace('\n', ' ')).text();
    }

    static List<Words.Passage> passages(String source) {
        Markdown visitor = new Markdown();
        Parser parser = parser().extensions(List.of(TablesExtension.create())).build();
        parser.parse(Comments.removed(source)).accept(visitor);
        return List.copyOf(visitor.passages);
    }

    @Override
    public void visit(Paragraph paragraph) {
        visitChildren(paragraph);
        endPassage();
    }

    @Override
    public void visit(Heading heading) {
        bold++;
        visitChildren(heading);
        bold--;
        endPassage();
    }

    @Override
    public void visit(FencedCodeBlock block) {
        append(block.getLiteral().stripTrailing());
        endPassage();
    }

    /** The only custom block is a table. */
    @Override
    public void visit(CustomBlock table) {
        visitChildren(table);
        passages.add(new Words.Table(List.copyOf(rows)));
        rows.clear();
    }

    @Override
    public void visit(CustomNode part) {
        if (part instanceof TableRow) {
            rows.add(new ArrayList<>());
        }
        if (part instanceof TableCell cell) {
            bold += cell.isHeader() ? 1 : 0;
            visitChildren(cell);
            bold -= cell.isHeader() ? 1 : 0;
            rows.get(rows.size() - 1).add(new Words.Cell(sentence, cell.getAlignment() == TableCell.Alignment.RIGHT));
            sentence = Sentence.NONE;
        } else {
            visitChildren(part);
        }
    }

    @Override
    public void visit(BulletList list) {
        visitItems(list, index -> "•");
    }

    @Override
    public void visit(OrderedList list) {
        int first = Objects.requireNonNullElse(list.getMarkerStartNumber(), 1);
        visitItems(list, index -> (first + index) + ".");
    }

    @Override
    public void visit(StrongEmphasis strong) {
        bold++;
        visitChildren(strong);
        bold--;
    }

    @Override
    public void visit(Emphasis emphasis) {
        italic++;
        visitChildren(emphasis);
        italic--;
    }

    @Override
    public void visit(Text text) {
        append(text.getLiteral());
    }

    @Override
    public void visit(Code code) {
        append(code.getLiteral());
    }

    @Override
    public void visit(HtmlInline html) {
        append(html.getLiteral());
    }

    @Override
    public void visit(Link link) {
        visitChildren(link);
        if (!(link.getFirstChild() instanceof Text text && text.getLiteral().equals(link.getDestination()))) {
            append(" (" + link.getDestination() + ")");
        }
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        append(" ");
    }

    @Override
    public void visit(HardLineBreak lineBreak) {
        append("\n");
    }

    private void visitItems(ListBlock list, IntFunction<String> markers) {
        depth++;
        int index = 0;
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            marker = markers.apply(index++);
            visitChildren(item);
        }
        marker = "";
        depth--;
    }

    /** Control characters become blanks, since fonts lack them and XML forbids them. */
    private void append(String raw) {
        String text = raw.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
        sentence = sentence.then(Sentence.of(text, Sentence.Tone.of(bold > 0, italic > 0)));
    }

    private void endPassage() {
        if (!sentence.text().isBlank()) {
            passages.add(new Words.Prose(depth, marker, sentence));
            marker = "";
        }
        sentence = Sentence.NONE;
    }
}

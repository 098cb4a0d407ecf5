package org.achci.lesson.export;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Fonts;
import org.achci.figure.paint.Theme;
import org.achci.figure.paint.WrappedText;
import org.achci.figure.text.Sentence;
import org.achci.lesson.Words;

/** Sets a lesson's paragraphs, lists and tables in a column of some width. */
record WordsBlock(Color colour, double size, double width) {
    private static final int DEEPEST_INDENT = 6;

    Block of(Words words) {
        List<Block> blocks = new ArrayList<>();
        List<Block> items = new ArrayList<>();
        double markerWidth = markerWidth(words);
        Runnable endList = () -> {
            blocks.add(Block.stack(0.25 * size, items).tagged(DocumentStructure.Kind.LIST));
            items.clear();
        };
        for (Words.Passage passage : words.passages()) {
            if (passage instanceof Words.Prose prose && prose.depth() > 0) {
                items.add(item(prose, markerWidth));
            } else {
                endList.run();
                blocks.add(
                        passage instanceof Words.Prose prose
                                ? of(prose.sentence())
                                : new TableBlock((Words.Table) passage, this).block());
            }
        }
        endList.run();
        return Block.stack(0.6 * size, blocks);
    }

    Block of(Sentence paragraph) {
        return of(paragraph, DocumentStructure.Kind.PARAGRAPH);
    }

    Block of(Sentence sentence, DocumentStructure.Kind kind) {
        return WrappedText.of(sentence, colour, size, width).block().tagged(kind);
    }

    /** An item in a right-to-left language has its marker on the right. */
    private Block item(Words.Prose passage, double markerWidth) {
        double indent = Math.min(passage.depth() - 1, DEEPEST_INDENT) * size;
        double room = width - indent - markerWidth;
        boolean mirrored = Sentence.runsRightToLeft(passage.sentence().text());
        Block marker = of(Sentence.of(passage.marker()), DocumentStructure.Kind.ITEM_MARKER);
        Block body = new WordsBlock(colour, size, room).of(passage.sentence(), DocumentStructure.Kind.ITEM_BODY);
        return new Block(body.height(), g -> {
                    marker.drawAt(g, mirrored ? room + 0.5 * size : indent, 0);
                    body.drawAt(g, mirrored ? 0 : indent + markerWidth, 0);
                })
                .tagged(DocumentStructure.Kind.ITEM);
    }

    private double markerWidth(Words words) {
        Font font = Theme.PLAIN.regular(size);
        return 0.5 * size
                + words.passages().stream()
                        .mapToDouble(
                                passage -> passage instanceof Words.Prose prose ? Fonts.width(font, prose.marker()) : 0)
                        .max()
                        .orElse(0);
    }
}

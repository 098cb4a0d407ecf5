package org.achci.lesson.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.achci.figure.compose.SlideLayout;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Drawable;
import org.achci.figure.paint.Palette;
import org.achci.figure.text.Sentence;
import org.achci.lesson.Goal;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.Words;

/**
 * A lesson's words, in the column that stands on the left of a slide as it does in the window.
 *
 * @param position where on its walk the scene is
 */
record LessonSlide(SolvedScene solved, int position, Palette palette) implements Drawable {
    private static final double MARGIN = 32;
    private static final double COLUMN = 360;
    private static final double FOOT = 36;
    private static final double LARGEST_TYPE = 29;

    /** Returns the slide, with this column beside its picture. */
    Drawable whole() {
        return new SlideLayout(solved.slide(position), palette, Optional.of(this));
    }

    @Override
    public void draw(Graphics2D g, double width, double height) {
        // The type is fitted to all that the scene will say, so that it keeps its size from page to page.
        SceneSpec spec = solved.spec();
        int last = Math.max(position, spec.until());
        double size = Block.sizeThatFits(each -> column(each, true, last), LARGEST_TYPE, height - FOOT - 2 * MARGIN);
        column(size, position == spec.step(), position).drawAt(g, MARGIN - 4, MARGIN - 8);

        String place = Sentence.isolated(solved.lesson().title()) + " · " + (solved.index() + 1) + " of "
                + solved.lesson().scenes().size();
        Block corner =
                Block.fitting(each -> new WordsBlock(palette.muted(), each, COLUMN).of(Sentence.of(place)), 13, FOOT);
        corner.drawAt(g, MARGIN - 4, height - MARGIN / 2 - corner.height());
    }

    /** The conclusion of a goal comes only with its answer, since it would give the task away. */
    private Block column(double size, boolean firstPage, int page) {
        Words introduction = solved.index() == 0 && firstPage ? solved.lesson().introduction() : Words.NONE;
        Block title = new WordsBlock(palette.ink(), 1.35 * size, COLUMN)
                .of(Sentence.of(solved.scene().title(), Sentence.Tone.BOLD), DocumentStructure.Kind.TITLE);
        Block ending = solved.spec()
                .goal()
                .filter(goal -> page <= solved.spec().until())
                .map(goal -> task(goal, size))
                .orElseGet(() -> page >= solved.spec().until() ? conclusion(size) : Block.gap(0));
        return Block.stack(
                0.8 * size,
                List.of(
                        title,
                        new WordsBlock(palette.muted(), size, COLUMN).of(introduction),
                        new WordsBlock(palette.ink(), size, COLUMN)
                                .of(solved.scene().words()),
                        ending));
    }

    private Block task(Goal goal, double size) {

        return boxed(size, palette.chosenRow(), width -> {
            Block task = new WordsBlock(palette.ink(), size, width).of(Sentence.of(goal.task(), Sentence.Tone.BOLD));
            Block locks = new WordsBlock(palette.ink(), 0.85 * size, width)
                    .of(Sentence.of(solved.spec().movable()));
            return Block.stack(0.2 * size, List.of(task, locks));
        });
    }

    private Block conclusion(double size) {
        return solved.scene().conclusion().isEmpty()
                ? Block.gap(0)
                : boxed(
                        size,
                        palette.tint(palette.depot(), 0.16),
                        width -> new WordsBlock(palette.ink(), size, width)
                                .of(solved.scene().conclusion()));
    }

    private static Block boxed(double size, Color ground, DoubleFunction<Block> inWidth) {
        double padding = 0.6 * size;
        Block content = inWidth.apply(COLUMN - 2 * padding);
        double height = content.height() + 2 * padding;
        return new Block(height, g -> {
            g.setColor(ground);
            g.fill(new RoundRectangle2D.Double(0, 0, COLUMN, height, padding, padding));
            content.drawAt(g, padding, padding);
        });
    }
}

package org.achci.lesson.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.achci.figure.paint.Block;
import org.achci.figure.paint.DocumentStructure;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Palette;
import org.achci.figure.text.Sentence;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.Words;

/**
 * A lesson's words, in the column that stands on the left of a slide as it does in the window.
 *
 * @param index the scene's place in the lesson, from 0
 * @param position where on its walk the scene is
 */
record LessonSlide(Lesson lesson, int index, int position, Palette palette) implements Drawing {
    private static final double MARGIN = 32;
    private static final double COLUMN = 360;
    private static final double FOOT = 36;
    private static final double LARGEST_TYPE = 21;

    @Override
    public void draw(Graphics2D g, double width, double height) {
        // The type is fitted to all that the scene will say, so that it keeps its size from page to page.
        SceneSpec spec = scene().spec();
        double size = Block.sizeThatFits(each -> column(each, true, true), LARGEST_TYPE, height - FOOT - 2 * MARGIN);
        column(size, position == spec.step(), position == spec.until()).drawAt(g, MARGIN - 4, MARGIN - 8);

        String place = Sentence.isolated(lesson.title()) + " · " + (index + 1) + " of "
                + lesson.scenes().size();
        Block corner = Block.fitting(
                each -> new WordsBlock(palette.muted(), each, COLUMN)
                        .of(Sentence.of(place), DocumentStructure.Kind.PARAGRAPH),
                13,
                FOOT);
        corner.drawAt(g, MARGIN - 4, height - MARGIN / 2 - corner.height());
    }

    private LessonScene scene() {
        return lesson.scenes().get(index);
    }

    /** The conclusion of a goal is left off, since it would give the task away. */
    private Block column(double size, boolean firstPage, boolean lastPage) {
        Words introduction = index == 0 && firstPage ? lesson.introduction() : Words.NONE;
        Block title = new WordsBlock(palette.ink(), 1.35 * size, COLUMN)
                .of(Sentence.of(scene().title(), Sentence.Tone.BOLD), DocumentStructure.Kind.TITLE);
        Block ending = scene().spec()
                .goal()
                .map(goal -> task(goal, size))
                .orElseGet(() -> lastPage ? conclusion(size) : Block.gap(0));
        return Block.stack(
                0.8 * size,
                List.of(
                        title,
                        new WordsBlock(palette.muted(), size, COLUMN).of(introduction),
                        new WordsBlock(palette.ink(), size, COLUMN).of(scene().words()),
                        ending));
    }

    private Block task(Goal goal, double size) {
        SceneSpec spec = scene().spec();
        String locks = spec.movable();
        return boxed(
                size,
                palette.chosenRow(),
                width -> Block.stack(
                        0.2 * size,
                        List.of(
                                new WordsBlock(palette.ink(), size, width)
                                        .of(
                                                Sentence.of(goal.task(), Sentence.Tone.BOLD),
                                                DocumentStructure.Kind.PARAGRAPH),
                                new WordsBlock(palette.ink(), 0.85 * size, width)
                                        .of(Sentence.of(locks), DocumentStructure.Kind.PARAGRAPH))));
    }

    private Block conclusion(double size) {
        return scene().conclusion().isEmpty()
                ? Block.gap(0)
                : boxed(
                        size,
                        palette.tint(palette.depot(), 0.16),
                        width -> new WordsBlock(palette.ink(), size, width).of(scene().conclusion()));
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

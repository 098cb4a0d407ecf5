package org.achci.lesson.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import org.achci.figure.paint.Drawing;
import org.achci.figure.paint.Palette;
import org.achci.figure.paint.Structure;
import org.achci.figure.paint.Theme;
import org.achci.lesson.Goal;
import org.achci.lesson.Lesson;
import org.achci.lesson.LessonScene;
import org.achci.lesson.SceneSpec;
import org.achci.lesson.Words;

/**
 * One page of a lesson's slides: its words in a column on the left, as in the window, and the scene's picture beside them.
 *
 * @param index the scene's place in the lesson, from 0
 * @param position where on its walk the scene is
 */
record LessonSlide(Lesson lesson, int index, int position, ScenePicture picture) implements Drawing {
    private static final double MARGIN = 32;
    private static final double COLUMN = 360;
    private static final double FOOT = 36;
    private static final double LARGEST_TYPE = 21;

    @Override
    public void draw(Graphics2D g, double width, double height) {
        Palette palette = picture.palette();
        g.setColor(palette.paper());
        g.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1));
        double right = width - ScenePicture.WIDTH - 8;
        g.setColor(palette.tint(palette.grid(), 0.4));
        g.fill(new Rectangle2D.Double(0, 0, right - 4, height + 1));

        // The type is fitted to all that the scene will say, so that it keeps its size from page to page.
        SceneSpec spec = scene().spec();
        double size = Lines.sizeThatFits(each -> column(each, true, true), LARGEST_TYPE, height - FOOT - 2 * MARGIN);
        column(size, position == spec.step(), position == spec.until()).draw(g, MARGIN - 4, MARGIN - 8);
        picture.drawIn(g, right, (height - ScenePicture.HEIGHT) / 2, ScenePicture.WIDTH, ScenePicture.HEIGHT);

        String place =
                lesson.title() + " · " + (index + 1) + " of " + lesson.scenes().size();
        Lines corner =
                Lines.fitting(each -> Lines.of(place, Theme.PLAIN.regular(each), palette.muted(), COLUMN), 13, FOOT);
        corner.tagged(Structure.Kind.PARAGRAPH).draw(g, MARGIN - 4, height - MARGIN / 2 - corner.height());
    }

    private LessonScene scene() {
        return lesson.scenes().get(index);
    }

    /** The conclusion of a goal is left off, since it would give the task away. */
    private Lines column(double size, boolean firstPage, boolean lastPage) {
        Palette palette = picture.palette();
        Words introduction = index == 0 && firstPage ? lesson.introduction() : Words.NONE;
        Lines title = Lines.of(scene().title(), Theme.PLAIN.bold(1.35 * size), palette.ink(), COLUMN);
        Lines ending = scene().spec()
                .goal()
                .map(goal -> task(goal, size))
                .orElseGet(() -> lastPage ? conclusion(size) : Lines.gap(0));
        return Lines.stacked(
                0.8 * size,
                List.of(
                        title.tagged(Structure.Kind.TITLE),
                        Lines.of(introduction, palette.muted(), size, COLUMN),
                        Lines.of(scene().words(), palette.ink(), size, COLUMN),
                        ending));
    }

    private Lines task(Goal goal, double size) {
        Palette palette = picture.palette();
        SceneSpec spec = scene().spec();
        String locks = spec.movable();
        return boxed(
                size,
                palette.chosenRow(),
                width -> Lines.stacked(
                        0.2 * size,
                        List.of(
                                Lines.of(goal.task(), Theme.PLAIN.bold(size), palette.ink(), width)
                                        .tagged(Structure.Kind.PARAGRAPH),
                                Lines.of(locks, Theme.PLAIN.regular(0.85 * size), palette.ink(), width)
                                        .tagged(Structure.Kind.PARAGRAPH))));
    }

    private Lines conclusion(double size) {
        Palette palette = picture.palette();
        return scene().conclusion().isEmpty()
                ? Lines.gap(0)
                : boxed(
                        size,
                        palette.tint(palette.depot(), 0.16),
                        width -> Lines.of(scene().conclusion(), palette.ink(), size, width));
    }

    private static Lines boxed(double size, Color ground, DoubleFunction<Lines> inWidth) {
        double padding = 0.6 * size;
        Lines content = inWidth.apply(COLUMN - 2 * padding);
        double height = content.height() + 2 * padding;
        return new Lines(height, g -> {
            g.setColor(ground);
            g.fill(new RoundRectangle2D.Double(0, 0, COLUMN, height, padding, padding));
            content.draw(g, padding, padding);
        });
    }
}

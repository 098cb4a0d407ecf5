package org.achci.figure.paint;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.stream.Stream;
import org.achci.figure.scene.Camera;
import org.achci.figure.scene.Ink;
import org.achci.figure.scene.Picture;

/** A picture as it is drawn: through a camera, in a look, with a legend below. */
public record Figure(Picture picture, Camera camera, Theme theme, Key key) implements Drawing {
    /** How much the legend explains. */
    public enum Key {
        NONE,
        /** The nodes and arcs. */
        TOURS,
        /** Also what an insertion shows. */
        STEPS
    }

    /** Where the plane lies in a figure of this size. */
    public static Viewport viewport(Camera camera, Theme theme, Key key, double width, double height) {
        return Viewport.of(camera, width, height - (key != Key.NONE ? Legend.height(theme) : 0), theme);
    }

    @Override
    public void draw(Graphics2D g, double width, double height) {
        g.setColor(theme.palette().paper());
        g.fill(new Rectangle(0, 0, (int) Math.ceil(width), (int) Math.ceil(height)));
        MapFrame map = new MapFrame(g, picture, viewport(camera, theme, key, width, height), theme);
        HeatLayer.draw(map);
        LineLayer.draw(map, Ink.VALID_SEGMENT);
        ArcLayer.draw(map);
        Stream.of(Ink.values()).filter(ink -> ink != Ink.VALID_SEGMENT).forEach(ink -> LineLayer.draw(map, ink));
        NodeLayer.draw(map);
        new LabelLayer(map).draw();
        if (key != Key.NONE) {
            new Legend(map).draw(key == Key.STEPS);
        }
    }
}

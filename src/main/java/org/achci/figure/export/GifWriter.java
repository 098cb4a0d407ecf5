package org.achci.figure.export;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.achci.figure.paint.Palette;

/**
 * Writes a looping GIF. Its colour table holds tints of the palette, which keeps flat areas exact and antialiased
 * edges clean. To keep the file small, a pixel that is unchanged since the last frame is transparent.
 */
final class GifWriter implements Closeable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int TRANSPARENT = 255;
    private static final int SHADES = 6;
    private static final int TINTS = 13;

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;

    private final IndexColorModel model;
    private final Map<Integer, Byte> nearest = new HashMap<>();

    private int[] shown = new int[0];

    GifWriter(OutputStream out, Palette palette) throws IOException {
        int[] colours = new int[256];
        int count = 0;
        Stream<Color> inks =
                Stream.of(palette.ink(), palette.muted(), palette.depot(), palette.parent(), palette.child());
        Stream<Color> moreInks =
                Stream.of(palette.both(), palette.band(), palette.score(), palette.accent(), palette.alarm());
        Stream<Color> shades =
                IntStream.rangeClosed(0, SHADES).mapToObj(shade -> palette.along((double) shade / SHADES));
        colours[count++] = palette.paper().getRGB();
        for (Color colour : Stream.concat(Stream.concat(inks, moreInks), shades).toList()) {
            for (int tint = 1; tint <= TINTS; tint++) {
                colours[count++] = palette.tint(colour, (double) tint / TINTS).getRGB();
            }
        }
        // Lines are also drawn over the amber band, so their antialiased edges need blends with its colour.
        for (Color colour : List.of(palette.ink(), palette.accent())) {
            for (int tint = 1; tint < TINTS; tint++) {
                colours[count++] = Palette.mix(palette.band(), colour, (double) tint / TINTS)
                        .getRGB();
            }
        }
        Arrays.fill(colours, count, colours.length, palette.paper().getRGB());
        this.model = new IndexColorModel(8, colours.length, colours, 0, false, TRANSPARENT, DataBuffer.TYPE_BYTE);
        this.stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    /** The frame must be of TYPE_INT_RGB, and is not to be changed afterwards. */
    void add(BufferedImage frame, int millis) throws IOException {
        int[] pixels = ((DataBufferInt) frame.getRaster().getDataBuffer()).getData();
        BufferedImage indexed =
                new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int at = 0; at < pixels.length; at++) {
            indices[at] = shown.length > 0 && shown[at] == pixels[at]
                    ? (byte) TRANSPARENT
                    : nearest.computeIfAbsent(pixels[at], this::findNearest);
        }
        write(indexed, millis, shown.length == 0);
        shown = pixels;
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private void write(BufferedImage frame, int millis, boolean first) throws IOException {
        ImageWriteParam whole = writer.getDefaultWriteParam();
        whole.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), whole);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", Integer.toString(TRANSPARENT));
        control.setAttribute("delayTime", Integer.toString(millis / 10));
        root.appendChild(control);
        if (first) {
            IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        metadata.mergeTree(FORMAT, root);
        writer.writeToSequence(new IIOImage(frame, null, metadata), whole);
    }

    private Byte findNearest(int rgb) {
        return ((byte[]) model.getDataElements(0xFF000000 | rgb, null))[0];
    }
}

package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Paints a figure with Java 2D. Letters are filled as outlines, so no system font is touched. */
final class PngDevice implements Device {
    private static final int DOTS_PER_INCH = 200;
    private static final double SCALE = DOTS_PER_INCH / 72.0;

    private final BufferedImage image;
    private final Graphics2D graphics;

    PngDevice(double width, double height) {
        // Otherwise AWT connects to whatever DISPLAY names, and fails if that is a stale SSH session.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        image = new BufferedImage(
                (int) Math.ceil(width * SCALE), (int) Math.ceil(height * SCALE), BufferedImage.TYPE_INT_RGB);
        Arrays.fill(pixels(image), 0xFFFFFF);
        graphics = smooth(image);
        graphics.scale(SCALE, SCALE);
    }

    @Override
    public void fill(Shape shape, Color color) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, Color color, BasicStroke stroke) {
        graphics.setColor(color);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    @Override
    public void stamp(Shape shape, Color color, double[] x, double[] y) {
        if (x.length <= 500) {
            for (int i = 0; i < x.length; i++) {
                fill(AffineTransform.getTranslateInstance(x[i], y[i]).createTransformedShape(shape), color);
            }
            return;
        }
        // In a cloud, nobody sees that a copy of one picture sits up to half a pixel off.
        int reach = (int) Math.ceil(shape.getBounds2D().getWidth() * SCALE / 2) + 2;
        BufferedImage sprite = new BufferedImage(2 * reach, 2 * reach, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = smooth(sprite);
        pen.translate(reach, reach);
        pen.scale(SCALE, SCALE);
        pen.setColor(color);
        pen.fill(shape);
        pen.dispose();
        Graphics2D unscaled = (Graphics2D) graphics.create();
        unscaled.setTransform(new AffineTransform());
        for (int i = 0; i < x.length; i++) {
            unscaled.drawImage(
                    sprite, (int) Math.round(x[i] * SCALE) - reach, (int) Math.round(y[i] * SCALE) - reach, null);
        }
        unscaled.dispose();
    }

    @Override
    public void text(String text, Lettering lettering, double x, double y, double degrees) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(-Math.toRadians(degrees));
        place.scale(lettering.size() / Typeface.EM, -lettering.size() / Typeface.EM);
        Path2D line = new Path2D.Float();
        for (int letter : text.codePoints().toArray()) {
            Typeface.Glyph glyph = lettering.face().glyph(letter);
            line.append(glyph.outline().getPathIterator(place), false);
            place.translate(glyph.advance(), 0);
        }
        fill(line, lettering.color());
    }

    @Override
    public void image(int[] cells, int columns, Rectangle2D box) {
        BufferedImage grid = new BufferedImage(columns, cells.length / columns, BufferedImage.TYPE_INT_ARGB);
        System.arraycopy(cells, 0, pixels(grid), 0, cells.length);
        AffineTransform place = AffineTransform.getTranslateInstance(box.getX(), box.getY());
        place.scale(box.getWidth() / columns, box.getHeight() / grid.getHeight());
        graphics.drawImage(grid, place, null);
    }

    @Override
    public void clip(Shape shape) {
        graphics.setClip(shape);
    }

    @Override
    public void unclip() {
        graphics.setClip(null);
    }

    @Override
    public byte[] finish(String title, String description) {
        graphics.dispose();
        return new Png(image.getWidth(), image.getHeight(), false)
                .resolution(DOTS_PER_INCH)
                .text("Title", title)
                .text("Description", description)
                .finish(pixels(image), image.getWidth(), false);
    }

    private static Graphics2D smooth(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return graphics;
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}

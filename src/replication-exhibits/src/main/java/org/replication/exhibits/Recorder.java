package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** The canvas on which JFreeChart's renderers draw. It passes their shapes to the scene, and takes no text. */
final class Recorder extends AbstractGraphics2D {
    private final Scene scene;

    Recorder(Scene scene) {
        super(false);
        this.scene = scene;
        gc = new GraphicContext();
    }

    @Override
    public void draw(Shape shape) {
        // Renderers reuse their shapes.
        scene.stroke(new Path2D.Double(shape), (Color) getPaint(), (BasicStroke) getStroke());
    }

    @Override
    public void fill(Shape shape) {
        scene.fill(new Path2D.Double(shape), (Color) getPaint());
    }

    @Override
    public Graphics create() {
        return new Recorder(scene);
    }

    @Override
    public void dispose() {}

    @Override
    public void drawString(String text, float x, float y) {
        throw onlyShapes();
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw onlyShapes();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        throw onlyShapes();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw onlyShapes();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw onlyShapes();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw onlyShapes();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw onlyShapes();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw onlyShapes();
    }

    @Override
    public void setXORMode(Color color) {
        throw onlyShapes();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw onlyShapes();
    }

    private static UnsupportedOperationException onlyShapes() {
        return new UnsupportedOperationException("Renderers may only draw and fill shapes");
    }
}

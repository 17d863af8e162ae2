package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;

/**
 * Writes SVG. Many viewers ignore embedded fonts, so letters are outlines, each defined once; the same words lie over
 * them as clear text, for searching, copying and screen readers.
 */
final class SvgDevice implements Device {
    private final double width;
    private final double height;
    private final StringBuilder definitions = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final Set<String> letters = new HashSet<>();
    private int clips;
    private int stamps;

    SvgDevice(double width, double height) {
        this.width = width;
        this.height = height;
    }

    @Override
    public void fill(Shape shape, Color color) {
        path(body.append("<path"), shape).append(paint("fill", color)).append("/>\n");
    }

    @Override
    public void stroke(Shape shape, Color color, BasicStroke stroke) {
        path(body.append("<path"), shape)
                .append(paint("stroke", color))
                .append(attribute("stroke-width", stroke.getLineWidth()));
        float[] dash = stroke.getDashArray();
        if (dash != null) {
            body.append(
                    " stroke-dasharray=\"" + Numbers.coordinate(dash[0]) + " " + Numbers.coordinate(dash[1]) + "\"");
        }
        body.append("/>\n");
    }

    @Override
    public void stamp(Shape shape, Color color, double[] x, double[] y) {
        String id = "m" + stamps++;
        path(definitions.append("<path id=\"" + id + "\""), shape).append("/>\n");
        body.append("<g").append(paint("fill", color)).append('>');
        for (int i = 0; i < x.length; i++) {
            Numbers.hundredths(body.append("<use xlink:href=\"#").append(id).append("\" x=\""), Math.round(100 * x[i]));
            Numbers.hundredths(body.append("\" y=\""), Math.round(100 * y[i])).append("\"/>\n");
        }
        body.append("</g>\n");
    }

    @Override
    public void text(String text, Lettering lettering, double x, double y, double degrees) {
        String scale = Numbers.fixed(lettering.size() / Typeface.EM, 7);
        body.append("<g transform=\"translate(" + Numbers.coordinate(x) + " " + Numbers.coordinate(y) + ")")
                .append(degrees == 0 ? "" : "rotate(" + Numbers.coordinate(-degrees) + ")")
                .append("\"><g transform=\"scale(" + scale + " -" + scale + ")\"")
                .append(paint("fill", lettering.color()))
                .append('>');
        int advance = 0;
        for (int letter : text.codePoints().toArray()) {
            Typeface.Glyph glyph = lettering.face().glyph(letter);
            if (letter != ' ') {
                String id = (lettering.bold() ? "b" : "r") + glyph.id();
                if (letters.add(id)) {
                    path(definitions.append("<path id=\"" + id + "\""), glyph.outline())
                            .append("/>\n");
                }
                body.append("<use xlink:href=\"#")
                        .append(id)
                        .append("\" x=\"")
                        .append(advance)
                        .append("\"/>");
            }
            advance += glyph.advance();
        }
        body.append("</g><text fill=\"#000\" fill-opacity=\"0\"" + attribute("font-size", lettering.size())
                + attribute("textLength", lettering.width(text)) + ">" + Escape.xml(text) + "</text></g>\n");
    }

    @Override
    public void image(int[] pixels, int columns, Rectangle2D box) {
        byte[] png = new Png(columns, pixels.length / columns, true).finish(pixels, columns, true);
        body.append("<image" + attribute("x", box.getX()) + attribute("y", box.getY())
                + attribute("width", box.getWidth())
                + attribute("height", box.getHeight())
                + " preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\" style=\"image-rendering:pixelated\""
                + " xlink:href=\"data:image/png;base64," + Base64.getEncoder().encodeToString(png) + "\"/>\n");
    }

    @Override
    public void clip(Shape shape) {
        String id = "c" + clips++;
        path(definitions.append("<clipPath id=\"" + id + "\"><path"), shape).append("/></clipPath>\n");
        body.append("<g clip-path=\"url(#" + id + ")\">\n");
    }

    @Override
    public void unclip() {
        body.append("</g>\n");
    }

    @Override
    public byte[] finish(String title, String description) {
        String wide = Numbers.coordinate(width);
        String high = Numbers.coordinate(height);
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                        + "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
                        + " width=\"" + wide + "pt\" height=\"" + high + "pt\" viewBox=\"0 0 " + wide + " " + high
                        + "\""
                        + " fill=\"none\" stroke-linejoin=\"round\" font-family=\"Liberation Sans,Arial,sans-serif\">\n"
                        + "<title>" + Escape.xml(title) + "</title>\n"
                        + (description.isEmpty() ? "" : "<desc>" + Escape.xml(description) + "</desc>\n")
                        + "<defs>\n" + definitions + "</defs>\n"
                        + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + body + "</svg>\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + Numbers.coordinate(value) + "\"";
    }

    private static String paint(String name, Color color) {
        String opacity = color.getAlpha() == 255 ? "" : attribute(name + "-opacity", color.getAlpha() / 255.0);
        return " " + name + "=\"#" + HexFormat.of().toHexDigits(color.getRGB()).substring(2) + "\"" + opacity;
    }

    /** Relative moves between rounded places: short, and free of drift. */
    private static StringBuilder path(StringBuilder out, Shape shape) {
        PathIterator path = shape.getPathIterator(null);
        out.append(path.getWindingRule() == PathIterator.WIND_EVEN_ODD ? " fill-rule=\"evenodd\" d=\"" : " d=\"");
        double[] points = new double[6];
        long[] at = new long[2];
        long[] start = new long[2];
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            out.append("mlqcz".charAt(kind));
            if (kind == PathIterator.SEG_CLOSE) {
                at = start.clone();
                continue;
            }
            int count = 2 * Math.max(1, kind);
            for (int i = 0; i < count; i++) {
                long step = Math.round(points[i] * 100) - at[i % 2];
                Numbers.hundredths(i > 0 && step >= 0 ? out.append(' ') : out, step);
            }
            at[0] = Math.round(points[count - 2] * 100);
            at[1] = Math.round(points[count - 1] * 100);
            if (kind == PathIterator.SEG_MOVETO) {
                start = at.clone();
            }
        }
        return out.append('"');
    }
}

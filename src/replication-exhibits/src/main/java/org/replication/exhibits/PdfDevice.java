package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Writes a one-page vector PDF. */
final class PdfDevice implements Device {
    private final double width;
    private final double height;
    private final PdfFile file = new PdfFile();
    private final StringBuilder page = new StringBuilder();
    private final Map<String, PdfFont> fonts = new TreeMap<>();
    private final Set<Integer> alphas = new TreeSet<>();
    private final List<String> objects = new ArrayList<>();

    PdfDevice(double width, double height) {
        this.width = width;
        this.height = height;
        Numbers.coordinates(page, 1, 0, 0, -1, 0, height).append("cm 1 j\n");
    }

    @Override
    public void fill(Shape shape, Color color) {
        begin(color, "rg ");
        page.append(path(page, shape) ? "f* Q\n" : "f Q\n");
    }

    @Override
    public void stroke(Shape shape, Color color, BasicStroke stroke) {
        begin(color, "RG ");
        Numbers.coordinates(page, stroke.getLineWidth()).append("w ");
        float[] dash = stroke.getDashArray();
        if (dash != null) {
            Numbers.coordinates(page.append('['), dash[0], dash[1]).append("] 0 d ");
        }
        path(page, shape);
        page.append("S Q\n");
    }

    @Override
    public void stamp(Shape shape, Color color, double[] x, double[] y) {
        StringBuilder form = new StringBuilder();
        form.append(path(form, shape) ? "f*" : "f");
        int reach = (int) shape.getBounds2D().getWidth() + 1;
        String box = Numbers.coordinates(new StringBuilder(), -reach, -reach, reach, reach)
                .toString();
        String draw = draw(file.add("/Type/XObject/Subtype/Form/Resources<<>>/BBox[" + box + "]", form));
        begin(color, "rg ");
        for (int i = 0; i < x.length; i++) {
            Numbers.coordinates(page.append("q 1 0 0 1 "), x[i], y[i]).append(draw);
        }
        page.append("Q\n");
    }

    @Override
    public void text(String text, Lettering lettering, double x, double y, double degrees) {
        String name = lettering.bold() ? "/B " : "/R ";
        PdfFont font = fonts.computeIfAbsent(name, unused -> new PdfFont(lettering.face()));
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        begin(lettering.color(), "rg BT " + name);
        Numbers.coordinates(page, lettering.size()).append("Tf ");
        for (double entry : new double[] {cos, -sin, -sin, -cos}) {
            page.append(Numbers.fixed(entry, degrees == 0 ? 0 : 4)).append(' ');
        }
        Numbers.coordinates(page, x, y).append("Tm ").append(font.encode(text)).append(" Tj ET Q\n");
    }

    @Override
    public void image(int[] pixels, int columns, Rectangle2D box) {
        ByteBuffer colors = ByteBuffer.allocate(3 * pixels.length);
        ByteBuffer mask = ByteBuffer.allocate(pixels.length);
        for (int pixel : pixels) {
            colors.put((byte) (pixel >> 16)).put((byte) (pixel >> 8)).put((byte) pixel);
            mask.put((byte) (pixel >> 24));
        }
        String grid = "/Type/XObject/Subtype/Image/BitsPerComponent 8/Width " + columns + "/Height "
                + pixels.length / columns;
        String clear = file.add(grid + "/ColorSpace/DeviceGray", mask.array());
        Numbers.coordinates(page.append("q "), box.getWidth(), 0, 0, -box.getHeight(), box.getX(), box.getMaxY())
                .append(draw(file.add(grid + "/ColorSpace/DeviceRGB/SMask " + clear, colors.array())));
    }

    @Override
    public void clip(Shape shape) {
        path(page.append("q "), shape);
        page.append("W n\n");
    }

    @Override
    public void unclip() {
        page.append("Q\n");
    }

    @Override
    public byte[] finish(String title, String description) {
        StringBuilder resources = new StringBuilder("/Font<<");
        fonts.forEach((name, font) -> resources.append(name).append(font.embed(file)));
        resources.append(">>/ExtGState<<");
        for (int alpha : alphas) {
            String share = Numbers.coordinate(alpha / 255.0);
            resources.append("/A" + alpha + "<</ca " + share + "/CA " + share + ">>");
        }
        resources.append(">>/XObject<<");
        for (int i = 0; i < objects.size(); i++) {
            resources.append("/X" + i + " " + objects.get(i));
        }
        String contents = file.add("", page);
        String sheet = file.add("/Type/Page/Parent " + file.upcoming(1) + "/MediaBox[0 0 " + Numbers.coordinate(width)
                + " " + Numbers.coordinate(height) + "]/Contents " + contents + "/Resources<<" + resources + ">>>>");
        String pages = file.add("/Type/Pages/Count 1/Kids[" + sheet + "]");
        return file.finish(
                file.add("/Type/Catalog/Pages " + pages),
                file.add("/Title<feff" + PdfFile.utf16(title) + ">/Subject<feff" + PdfFile.utf16(description) + ">"));
    }

    /** The end of a command that places the object. */
    private String draw(String object) {
        objects.add(object);
        return "cm /X" + (objects.size() - 1) + " Do Q\n";
    }

    private void begin(Color color, String operator) {
        page.append("q ");
        if (color.getAlpha() < 255) {
            alphas.add(color.getAlpha());
            page.append("/A").append(color.getAlpha()).append(" gs ");
        }
        for (int shift = 16; shift >= 0; shift -= 8) {
            int thousandths = Math.round((color.getRGB() >> shift & 255) * 1000f / 255);
            page.append(thousandths / 1000)
                    .append('.')
                    .append(Integer.toString(1000 + thousandths), 1, 4)
                    .append(' ');
        }
        page.append(operator);
    }

    /** Appends the path, and tells whether it fills by the even-odd rule. */
    private static boolean path(StringBuilder out, Shape shape) {
        PathIterator path = shape.getPathIterator(null);
        if (path.isDone()) {
            out.append("0 0 m ");
        }
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO ->
                    Numbers.coordinates(out, p[0], p[1]).append("m ");
                case PathIterator.SEG_LINETO ->
                    Numbers.coordinates(out, p[0], p[1]).append("l\n");
                case PathIterator.SEG_QUADTO ->
                    Numbers.coordinates(
                                    out,
                                    (x + 2 * p[0]) / 3,
                                    (y + 2 * p[1]) / 3,
                                    (p[2] + 2 * p[0]) / 3,
                                    (p[3] + 2 * p[1]) / 3,
                                    p[2],
                                    p[3])
                            .append("c\n");
                case PathIterator.SEG_CUBICTO -> Numbers.coordinates(out, p).append("c\n");
                default -> out.append("h ");
            }
            if (kind != PathIterator.SEG_CLOSE) {
                x = p[2 * Math.max(1, kind) - 2];
                y = p[2 * Math.max(1, kind) - 1];
            }
        }
        return path.getWindingRule() == PathIterator.WIND_EVEN_ODD;
    }
}

package org.replication.exhibits;

import java.awt.BasicStroke;
import java.awt.Color;

/** The one look of all figures. Lengths are in points. */
final class Theme {
    static final double MM = 72 / 25.4;

    static final Color INK = new Color(0x222222);
    static final Color SOFT_INK = new Color(0x555555);
    static final Color GRID = new Color(0xE8E8E8);
    static final Color NO_DATA = new Color(0xDDDDDD);
    static final Color WARNING = new Color(0xA31515);
    static final Color WARNING_PAPER = new Color(0xFDECEA);

    static final Lettering TITLE = new Lettering(10, true, INK);
    static final Lettering LETTER = new Lettering(10, true, INK);
    static final Lettering HEADING = new Lettering(8, true, INK);
    static final Lettering LABEL = new Lettering(8, false, INK);
    static final Lettering TEXT = new Lettering(7.5, false, INK);
    static final Lettering TICK = new Lettering(7, false, new Color(0x444444));
    static final Lettering SMALL = new Lettering(6.5, false, INK);
    static final Lettering NOTE = new Lettering(7, false, SOFT_INK);

    static final BasicStroke RULE = stroke(0.5);

    private Theme() {}

    static BasicStroke stroke(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    }

    static Color fade(Color color, double opacity) {
        return new Color(
                color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(color.getAlpha() * opacity));
    }

    static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    /** Black or white, whichever reads better on the fill. */
    static Color inkOn(Color fill) {
        return lightness(fill) < 0.52 ? Color.WHITE : INK;
    }

    /** The colour, darkened if it is too pale for text on white. */
    static Color legible(Color color) {
        double lightness = lightness(color);
        return lightness > 0.5 ? mix(color, Color.BLACK, 1 - 0.5 / lightness) : color;
    }

    private static double lightness(Color color) {
        double opaque = (0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue()) / 255;
        return 1 - (1 - opaque) * color.getAlpha() / 255;
    }
}

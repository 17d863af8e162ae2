package org.replication.exhibits;

import java.awt.Color;
import java.util.List;

/** Colours that readers with a colour vision deficiency can tell apart: Okabe and Ito's, then four of Paul Tol's. */
public final class Palette {
    public static final Color BLUE = new Color(0x0072B2);
    public static final Color ORANGE = new Color(0xE69F00);
    public static final Color GREEN = new Color(0x009E73);
    public static final Color RED = new Color(0xD55E00);
    public static final Color SKY = new Color(0x56B4E9);
    public static final Color PINK = new Color(0xCC79A7);
    public static final Color YELLOW = new Color(0xF0E442);
    public static final Color BLACK = new Color(0x222222);
    public static final Color GREY = new Color(0x8C8C8C);
    public static final Color LIGHT_GREY = new Color(0xD0D0D0);
    public static final Color WHITE = Color.WHITE;

    static final List<Color> ORDER = List.of(
            BLUE,
            ORANGE,
            GREEN,
            RED,
            SKY,
            PINK,
            BLACK,
            new Color(0x999933),
            new Color(0x882255),
            new Color(0x332288),
            new Color(0x44AA99),
            YELLOW);

    private Palette() {}

    /** The colour that a figure gives its n-th series, counted from 0. It repeats after twelve. */
    public static Color color(int index) {
        return ORDER.get(Math.floorMod(index, ORDER.size()));
    }

    /** A paler shade, for the second part of the same quantity. */
    public static Color lighter(Color color) {
        return Theme.mix(color, Color.WHITE, 0.55);
    }
}

package org.replication.exhibits;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * One weight of the embedded font. It is read with FontBox because every use of an AWT font, even of one loaded from a
 * file, starts the system's font machinery, which fails on servers without fonts.
 */
final class Typeface {
    static final int EM = 2048;
    static final Typeface REGULAR = new Typeface("LiberationSans-Regular");
    static final Typeface BOLD = new Typeface("LiberationSans-Bold");

    /** A letter's outline and advance in units of {@link #EM}, y upwards. Id 0 is the box for a missing letter. */
    record Glyph(int id, int advance, Shape outline) {}

    /** A font file cut down to some letters, with the new id of each old glyph id. */
    record Subset(ByteBuffer file, Map<Integer, Integer> ids) {}

    private final String name;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();
    private final TrueTypeFont font;
    private final CmapLookup letters;

    private Typeface(String name) {
        this.name = name;
        try {
            font = new TTFParser().parse(new RandomAccessReadBuffer(Resources.read(name + ".ttf")));
            letters = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String name() {
        return name;
    }

    Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, this::load);
    }

    private synchronized Glyph load(int codePoint) {
        try {
            int id = letters.getGlyphId(codePoint);
            GlyphData data = font.getGlyph().getGlyph(id);
            return new Glyph(id, font.getAdvanceWidth(id), data == null ? new Path2D.Float() : data.getPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized Subset subset(Set<Integer> codePoints) {
        try {
            TTFSubsetter subsetter = new TTFSubsetter(
                    font, List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm"));
            subsetter.addAll(codePoints);
            Map<Integer, Integer> ids = new HashMap<>();
            subsetter.getGIDMap().forEach((fresh, old) -> ids.put(old, fresh));
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            subsetter.writeToStream(file);
            return new Subset(ByteBuffer.wrap(file.toByteArray()), ids);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.replication.plugin.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The font of a PDF, which PDFBox itself carries, so that none need be installed; and the breaking of lines in it. */
final class Lettering {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final TrueTypeFont face;
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final float em;

    Lettering(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            face = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        face.setEnableGsub(false);
        font = PDType0Font.load(document, face, true);
        glyphs = face.getUnicodeCmapLookup();
        em = face.getUnitsPerEm();
    }

    PDType0Font font() {
        return font;
    }

    /** On one line, with a question mark for each character that the font lacks. */
    String printable(String text) {
        StringBuilder kept = new StringBuilder();
        text.replace(Document.CODE, "")
                .codePoints()
                .forEach(c -> kept.appendCodePoint(
                        c < ' ' || Character.isSpaceChar(c) ? ' ' : glyphs.getGlyphId(c) > 0 ? c : '?'));
        return kept.toString();
    }

    float width(String printable, float size) throws IOException {
        float units = 0;
        for (int i = 0; i < printable.length(); i++) {
            units += face.getAdvanceWidth(glyphs.getGlyphId(printable.charAt(i)));
        }
        return units / em * size;
    }

    /** Breaks at spaces, in a path after a slash or a dot, and if need be anywhere. */
    List<String> lines(String text, float size, float room) throws IOException {
        String rest = printable(text).stripTrailing();
        List<String> lines = new ArrayList<>();
        do {
            int end = 0;
            for (float used = 0; end < rest.length(); end++) {
                used += width(rest.substring(end, end + 1), size);
                if (used > room + 0.01f && end > 0) {
                    break;
                }
            }
            if (end < rest.length()) {
                int space = rest.lastIndexOf(' ', end);
                int joint = Math.max(
                                rest.lastIndexOf('/', end - 1),
                                Math.max(rest.lastIndexOf('.', end - 1), rest.lastIndexOf('_', end - 1)))
                        + 1;
                end = space > 0 ? space : joint > 1 ? joint : end;
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        } while (!rest.isEmpty());
        return lines;
    }
}

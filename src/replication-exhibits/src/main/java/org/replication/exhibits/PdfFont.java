package org.replication.exhibits;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The letters that one PDF file uses of a typeface, embedded as searchable TrueType text. */
final class PdfFont {
    private final Typeface face;
    private final Map<Integer, Integer> codes = new LinkedHashMap<>();

    PdfFont(Typeface face) {
        this.face = face;
    }

    String encode(String text) {
        StringBuilder hex = new StringBuilder("<");
        for (int letter : text.codePoints().toArray()) {
            hex.append(code(codes.computeIfAbsent(letter, unused -> codes.size() + 1)));
        }
        return hex.append('>').toString();
    }

    String embed(PdfFile file) {
        Typeface.Subset subset = face.subset(codes.keySet());
        ByteBuffer glyphs = ByteBuffer.allocate(2 * codes.size() + 2).putShort((short) 0);
        StringBuilder widths = new StringBuilder();
        StringBuilder meanings = new StringBuilder();
        codes.forEach((letter, code) -> {
            Typeface.Glyph glyph = face.glyph(letter);
            glyphs.putShort(subset.ids().getOrDefault(glyph.id(), 0).shortValue());
            Numbers.coordinates(widths, glyph.advance() * 1000.0 / Typeface.EM);
            meanings.append("1 beginbfchar <" + code(code) + "> <" + PdfFile.utf16(Character.toString(letter))
                    + "> endbfchar\n");
        });
        byte[] program = subset.file().array();
        String name = "/" + tag() + "+" + face.name();
        String descriptor = file.add("/Type/FontDescriptor/FontName" + name
                + "/Flags 4/FontBBox[-544 -377 1302 1034]/ItalicAngle 0/Ascent 905/Descent -212/CapHeight 688/StemV 80"
                + "/FontFile2 " + file.add("/Length1 " + program.length, program));
        String font = file.add("/Type/Font/Subtype/CIDFontType2/BaseFont" + name
                + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/FontDescriptor " + descriptor
                + "/W[1[" + widths + "]]/CIDToGIDMap " + file.add("", glyphs.array()));
        String unicode = file.add(
                "",
                "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                        + "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n"
                        + "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
                        + "1 begincodespacerange <0000> <ffff> endcodespacerange\n" + meanings
                        + "endcmap CMapName currentdict /CMap defineresource pop end end\n");
        return file.add("/Type/Font/Subtype/Type0/BaseFont" + name + "/Encoding/Identity-H/DescendantFonts[" + font
                + "]/ToUnicode " + unicode);
    }

    /** Six capitals that differ between subsets, lest a paper that includes several figures mix them up. */
    private String tag() {
        long hash = Integer.toUnsignedLong(List.copyOf(codes.keySet()).hashCode());
        StringBuilder tag = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            tag.append((char) ('A' + hash % 26));
            hash /= 26;
        }
        return tag.toString();
    }

    private static String code(int code) {
        return HexFormat.of().toHexDigits((short) code);
    }
}

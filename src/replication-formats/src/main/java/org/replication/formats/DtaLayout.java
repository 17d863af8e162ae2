package org.replication.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The parts of a Stata file of format 118 that stand before and after its data. */
final class DtaLayout {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]{0,31}");

    private final List<Variable> variables;
    private final String label;
    private final List<DtaStorage.Field> fields = new ArrayList<>();
    private final long[] map = new long[14];
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private int width;

    DtaLayout(Path file, List<Variable> variables, String label) {
        this.variables = List.copyOf(variables);
        this.label = label;
        if (variables.isEmpty() || variables.size() > 32_767) {
            throw new FormatException("Cannot write " + file + ": a Stata file holds 1 to 32,767 variables.");
        }
        Set<String> names = new HashSet<>();
        for (Variable variable : variables) {
            if (!NAME.matcher(variable.name()).matches() || !names.add(variable.name())) {
                throw new FormatException("Cannot write " + file + ": " + FormatException.quote(variable.name())
                        + " cannot name a Stata variable. Use a unique name of up to 32 letters, digits and"
                        + " underscores that starts with no digit.");
            }
            String storage = variable.storage().isEmpty() ? usualStorage(variable.type()) : variable.storage();
            DtaStorage.Field field = DtaStorage.Field.named(storage, width)
                    .orElseThrow(() -> new FormatException("Cannot write " + file + ": " + storage + " is not one of"
                            + " Stata's types byte, int, long, float, double, str1 to str2045 and strL."));
            fields.add(field);
            width += field.width();
        }
    }

    private static String usualStorage(CellType type) {
        return switch (type) {
            case BOOLEAN -> "byte";
            case INTEGER, DATE -> "long";
            case TEXT -> "strL";
            default -> "double";
        };
    }

    List<DtaStorage.Field> fields() {
        return fields;
    }

    int width() {
        return width;
    }

    /** Always of one length, so that it can be written again once {@link #trailer} has completed the map. */
    byte[] header(long rows) {
        out.reset();
        ascii("<stata_dta><header><release>118</release><byteorder>LSF</byteorder><K>");
        number(variables.size(), 2);
        ascii("</K><N>");
        number(rows, 8);
        ascii("</N><label>");
        byte[] text = cut(label, 80).getBytes(UTF_8);
        number(text.length, 2);
        out.writeBytes(text);
        // A time stamp would make each run's file differ.
        ascii("</label><timestamp>\0</timestamp></header>");
        map[1] = out.size();
        ascii("<map>");
        for (long offset : map) {
            number(offset, 8);
        }
        ascii("</map>");
        section(2, "variable_types", i -> {
            DtaStorage.Field field = fields.get(i);
            number(field.storage() == DtaStorage.STR ? field.width() : field.storage().code, 2);
        });
        section(3, "varnames", i -> padded(variables.get(i).name(), 129));
        section(4, "sortlist", i -> number(0, i == 0 ? 4 : 2));
        section(5, "formats", i -> padded(format(variables.get(i), fields.get(i)), 57));
        section(6, "value_label_names", i -> {
            Variable variable = variables.get(i);
            padded(variable.valueLabels().isEmpty() ? "" : variable.name(), 129);
        });
        section(7, "variable_labels", i -> padded(cut(variables.get(i).label(), 80), 321));
        section(8, "characteristics", i -> {});
        map[9] = out.size();
        ascii("<data>");
        return out.toByteArray();
    }

    /** What follows data that end at this offset; each long string comes with its reference. */
    byte[] trailer(long offset, Map<String, Long> strls) {
        out.reset();
        ascii("</data>");
        map[10] = offset + out.size();
        ascii("<strls>");
        strls.forEach((text, reference) -> {
            byte[] bytes = (text + '\0').getBytes(UTF_8);
            ascii("GSO");
            number(reference & 0xFFFF, 4);
            number(reference >>> 16, 8);
            number(130, 1);
            number(bytes.length, 4);
            out.writeBytes(bytes);
        });
        ascii("</strls>");
        section(11, "value_labels", i -> valueLabels(variables.get(i)));
        map[11] += offset;
        map[12] = offset + out.size();
        ascii("</stata_dta>");
        map[13] = offset + out.size();
        return out.toByteArray();
    }

    private void valueLabels(Variable variable) {
        if (variable.valueLabels().isEmpty()) {
            return;
        }
        List<byte[]> texts = variable.valueLabels().values().stream()
                .map(text -> (text + '\0').getBytes(UTF_8))
                .toList();
        long length = texts.stream().mapToLong(text -> text.length).sum();
        ascii("<lbl>");
        number(8 + 8L * texts.size() + length, 4);
        padded(variable.name(), 129 + 3);
        number(texts.size(), 4);
        number(length, 4);
        long offset = 0;
        for (byte[] text : texts) {
            number(offset, 4);
            offset += text.length;
        }
        variable.valueLabels().keySet().forEach(code -> number(code, 4));
        texts.forEach(out::writeBytes);
        ascii("</lbl>");
    }

    private static String format(Variable variable, DtaStorage.Field field) {
        if (!variable.format().isEmpty()) {
            return variable.format();
        }
        return switch (variable.type()) {
            case DATE -> "%td";
            case DATE_TIME -> "%tc";
            default ->
                field.storage() == DtaStorage.STR ? "%" + Math.max(9, field.width()) + "s" : field.storage().format;
        };
    }

    private void section(int place, String name, java.util.function.IntConsumer eachVariable) {
        map[place] = out.size();
        ascii("<" + name + ">");
        IntStream.range(0, variables.size()).forEach(eachVariable);
        ascii("</" + name + ">");
    }

    private static String cut(String text, int characters) {
        return text.substring(
                0, text.offsetByCodePoints(0, Math.min(characters, text.codePointCount(0, text.length()))));
    }

    private void ascii(String text) {
        out.writeBytes(text.getBytes(ISO_8859_1));
    }

    private void padded(String text, int length) {
        out.write(Arrays.copyOf(text.getBytes(UTF_8), length), 0, length - 1);
        out.write(0);
    }

    private void number(long value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            out.write((int) (value >>> (8 * i)));
        }
    }
}

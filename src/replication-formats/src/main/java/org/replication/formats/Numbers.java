package org.replication.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Reads numbers in one spelling, correctly rounded, and writes them so that they read back the same. */
final class Numbers {
    private static final long EXACT = 1L << 53;
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final char decimal;
    private final String separators;
    private char[] scratch = new char[32];

    /** Whether the last number had a decimal mark or an exponent. */
    boolean fractional;

    /** Whether it had a leading zero, as identifiers do. */
    boolean padded;

    /** Reads with this decimal mark; {@code thousands} is a sign, {@code none}, or empty for any usual one. */
    Numbers(char decimal, String thousands) {
        this.decimal = decimal;
        this.separators = switch (thousands) {
            case "" -> decimal == '.' ? ", '" : ". '";
            case "none" -> "";
            default -> thousands;
        };
    }

    static boolean isWhole(double value) {
        return Math.abs(value) < EXACT && value == (long) value;
    }

    /** The shortest text that reads back the same, on every Java version. Whole numbers end in {@code .0}. */
    static String exact(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        String text = NumberOutput.toString(value, true);
        double size = Math.abs(value);
        if (size < 1e-5 || size >= 1e15 || text.indexOf('E') < 0) {
            return text;
        }
        String plain = new BigDecimal(text).stripTrailingZeros().toPlainString();
        return plain.indexOf('.') < 0 ? plain + ".0" : plain;
    }

    static String brief(double value) {
        return isWhole(value) ? Long.toString((long) value) : exact(value);
    }

    /** The number, or NaN if the bytes are none. */
    double parse(byte[] bytes, int from, int to) {
        double value = plain(bytes, from, to);
        return Double.isNaN(value) && from < to ? parse(new String(bytes, from, to - from, UTF_8)) : value;
    }

    double parse(String cell) {
        String text = Text.trim(narrow(cell))
                .replace('\u2212', '-')
                .replace('\u2019', '\'')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ');
        int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        String digits = text.substring(sign);
        if (digits.equalsIgnoreCase("inf") || digits.equalsIgnoreCase("infinity")) {
            fractional = true;
            padded = false;
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        byte[] bytes = (text.substring(0, sign) + ungroup(digits)).getBytes(UTF_8);
        return plain(bytes, 0, bytes.length);
    }

    /** East Asian keyboards type digits and signs in full-width forms. */
    private static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 0xFF0B && chars[i] <= 0xFF19) {
                chars[i] = (char) (chars[i] - 0xFEE0);
            }
        }
        return new String(chars);
    }

    /** Takes out thousands separators that stand where they belong: 1,234,567, or in India 12,34,567. */
    private String ungroup(String text) {
        int first = digitsFrom(text, 0);
        if (first == 0 || first > 3 || first == text.length() || text.charAt(0) == '0') {
            return text;
        }
        char separator = text.charAt(first);
        if (separators.indexOf(separator) < 0) {
            return text;
        }
        int at = first;
        int group = 0;
        int usual = 0;
        while (at < text.length() && text.charAt(at) == separator) {
            if (group != 0 && group != usual) {
                return text;
            }
            group = digitsFrom(text, at + 1);
            if (usual == 0) {
                usual = group == 2 && separator == ',' && first < 3 ? 2 : 3;
            }
            if (group == 0) {
                return text;
            }
            at += group + 1;
        }
        return group == 3 ? text.substring(0, at).replace(String.valueOf(separator), "") + text.substring(at) : text;
    }

    private static int digitsFrom(String text, int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at - start;
    }

    /** Sign, digits, decimal mark and exponent only; NaN for anything else. */
    double plain(byte[] bytes, int from, int to) {
        if (from == to) {
            return Double.NaN;
        }
        boolean negative = bytes[from] == '-';
        int start = negative || bytes[from] == '+' ? from + 1 : from;
        long mantissa = 0;
        int mark = -1;
        int at = start;
        for (; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
            } else if (bytes[at] == decimal && mark < 0) {
                mark = at;
            } else {
                break;
            }
        }
        int digits = at - start - (mark < 0 ? 0 : 1);
        if (digits == 0 || (at < to && !isExponent(bytes, at, to))) {
            return Double.NaN;
        }
        fractional = mark >= 0 || at < to;
        padded = bytes[start] == '0' && (mark < 0 ? at : mark) - start > 1;
        if (at < to || digits > 18 || mantissa > EXACT) {
            return lengthy(bytes, from, to);
        }
        // Both operands are exact, so the quotient is rounded once.
        double value = mark < 0 ? (double) mantissa : (double) mantissa / POWERS[at - mark - 1];
        return negative ? -value : value;
    }

    private static boolean isExponent(byte[] bytes, int at, int to) {
        if ((bytes[at] | 0x20) != 'e' || at + 1 == to) {
            return false;
        }
        int first = bytes[at + 1] == '-' || bytes[at + 1] == '+' ? at + 2 : at + 1;
        for (int i = first; i < to; i++) {
            if (bytes[i] < '0' || bytes[i] > '9') {
                return false;
            }
        }
        return first < to;
    }

    private double lengthy(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length > 2000) {
            return Double.NaN;
        }
        if (length > scratch.length) {
            scratch = new char[length];
        }
        for (int i = 0; i < length; i++) {
            scratch[i] = bytes[from + i] == decimal ? '.' : (char) bytes[from + i];
        }
        double value = NumberInput.parseDouble(scratch, 0, length, true);
        // A code such as 12E4567 is not infinity.
        return Double.isInfinite(value) ? Double.NaN : value;
    }
}

package org.replication.exhibits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Numbers as text, whatever the locale. */
final class Numbers {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /** Rounds the exact binary value with ties to even, as C, R and Stata print. Never gives a negative zero. */
    static String fixed(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Text that reads back as the same number; empty for NaN. */
    static String exact(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value);
    }

    static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int start = plain.startsWith("-") ? 1 : 0;
        for (int at = (plain.contains(".") ? plain.indexOf('.') : plain.length()) - 3; at > start; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** As printed in a figure, with a true minus sign. */
    static String printed(double value, int decimals) {
        return grouped(fixed(value, decimals)).replace('-', '−');
    }

    /** Labels for the ticks of one axis. Four digits get no comma unless a longer number does, as they may be years. */
    static List<String> labels(double[] values, boolean sameDecimals) {
        List<BigDecimal> rounded = new ArrayList<>();
        double largest = 0;
        int decimals = 0;
        for (double value : values) {
            BigDecimal number = new BigDecimal(value).round(new MathContext(12)).stripTrailingZeros();
            rounded.add(number);
            largest = Math.max(largest, Math.abs(value));
            decimals = Math.max(decimals, number.scale());
        }
        int digits = rounded.stream().mapToInt(BigDecimal::precision).max().orElse(0);
        boolean powers = digits <= 3 && (largest >= 1e7 || decimals > 6);
        List<String> labels = new ArrayList<>();
        for (BigDecimal number : rounded) {
            String plain = (sameDecimals && number.signum() != 0 ? number.setScale(decimals) : number).toPlainString();
            String label = powers && number.signum() != 0 ? power(number) : largest >= 1e4 ? grouped(plain) : plain;
            labels.add(label.replace('-', '−'));
        }
        return labels;
    }

    private static String power(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        String mantissa = number.scaleByPowerOfTen(-exponent).toPlainString();
        StringBuilder text = new StringBuilder(mantissa.equals("1") ? "10" : mantissa + "×10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }

    /** Appends a whole number of hundredths as a short decimal. Vector files hold little else, so it is quick. */
    static StringBuilder hundredths(StringBuilder out, long count) {
        long size = Math.abs(count);
        if (count < 0) {
            out.append('-');
        }
        if (size >= 100 || size == 0) {
            out.append(size / 100);
        }
        if (size % 100 != 0) {
            out.append('.').append(size % 100 / 10);
            if (size % 10 != 0) {
                out.append(size % 10);
            }
        }
        return out;
    }

    /** Appends each coordinate to a hundredth of a point, followed by a space. */
    static StringBuilder coordinates(StringBuilder out, double... values) {
        for (double value : values) {
            hundredths(out, Math.round(value * 100)).append(' ');
        }
        return out;
    }

    static String coordinate(double value) {
        return hundredths(new StringBuilder(), Math.round(value * 100)).toString();
    }
}

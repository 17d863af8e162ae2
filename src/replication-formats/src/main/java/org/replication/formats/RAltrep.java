package org.replication.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Expands the vectors that R stores in a compact form. */
final class RAltrep {
    private RAltrep() {}

    static RObject expand(Origin origin, RObject info, RObject state, RInput in) throws IOException {
        String kind = String.join("", info.get(0).strings());
        if (kind.startsWith("wrap_")) {
            return state.get(0).withAttributes(Map.of());
        }
        return switch (kind) {
            case "compact_intseq" -> sequence(state.doubles(), true, in);
            case "compact_realseq" -> sequence(state.doubles(), false, in);
            case "deferred_string" -> asCharacter(state.get(0), state.get(1).integers()[0], in);
            default ->
                throw new FormatException(origin + " holds a vector of the class " + FormatException.quote(kind)
                        + ", which only its R package can read. In R, save it again with version = 2.");
        };
    }

    private static RObject sequence(double[] state, boolean whole, RInput in) throws IOException {
        if (state.length != 3 || !(state[0] >= 0 && state[0] <= 1 << 30)) {
            throw new IOException("it declares a sequence of an impossible length");
        }
        int length = (int) state[0];
        in.spend(length, whole ? 4 : 8);
        if (whole) {
            int[] values = new int[length];
            Arrays.setAll(values, i -> (int) (state[1] + i * state[2]));
            return RObject.ofIntegers(values);
        }
        double[] values = new double[length];
        Arrays.setAll(values, i -> state[1] + i * state[2]);
        return RObject.ofDoubles(values);
    }

    private static RObject asCharacter(RObject numbers, int penalty, RInput in) {
        in.spend(numbers.length(), 64);
        double[] values = numbers.doubles();
        @Nullable String[] texts = new String[numbers.length()];
        for (int i = 0; i < texts.length; i++) {
            if (!numbers.isNa(i)) {
                texts[i] =
                        numbers.type() == RObject.Type.INTEGER ? Numbers.brief(values[i]) : format(values[i], penalty);
            }
        }
        return RObject.ofStrings(texts);
    }

    /** As R does it: 15 digits, in the shorter notation, with {@code scipen} as a penalty on the scientific one. */
    private static String format(double value, int penalty) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : Numbers.exact(value);
        }
        BigDecimal rounded = new BigDecimal(value)
                .round(new MathContext(15, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String scientific = rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + String.format(Locale.ROOT, "e%+03d", exponent);
        String fixed = rounded.toPlainString();
        return fixed.length() <= (long) scientific.length() + penalty ? fixed : scientific;
    }
}

package org.replication.plugin.manifest;

import java.math.BigDecimal;
import java.util.Optional;

/** A value as printed, and what counts as agreeing with it. Arithmetic is decimal, so that the limits are exact. */
public sealed interface Expected {
    String printed();

    boolean accepts(String actual);

    /** Agrees with what is no further off than the tolerance. */
    record Near(String printed, BigDecimal value, BigDecimal tolerance) implements Expected {
        @Override
        public boolean accepts(String actual) {
            return Quantities.number(actual)
                    .filter(ours -> ours.subtract(value).abs().compareTo(tolerance) <= 0)
                    .isPresent();
        }
    }

    /** Such as {@code <0.001}. */
    record Bound(String printed, BigDecimal limit, boolean below, boolean inclusive) implements Expected {
        @Override
        public boolean accepts(String actual) {
            return Quantities.number(actual)
                    .map(limit::compareTo)
                    .filter(order -> order == 0 ? inclusive : (order > 0) == below)
                    .isPresent();
        }
    }

    record Exact(String printed) implements Expected {
        @Override
        public boolean accepts(String actual) {
            return printed.strip().equals(actual.strip());
        }
    }

    /** With neither tolerance, half a unit of the last printed digit; with both, their sum. */
    static Expected of(String printed, Optional<BigDecimal> absolute, Optional<BigDecimal> relative) {
        Optional<BigDecimal> value = Quantities.number(bare(printed));
        if (value.isPresent()) {
            BigDecimal number = value.get();
            BigDecimal tolerance = absolute.isEmpty() && relative.isEmpty()
                    ? BigDecimal.valueOf(5, number.scale() + 1)
                    : absolute.orElse(BigDecimal.ZERO)
                            .add(relative.orElse(BigDecimal.ZERO).multiply(number.abs()));
            return new Near(printed, number, tolerance);
        }
        String text = printed.strip().replace("≤", "<=").replace("≥", ">=").replaceFirst("^[pP] ?(?=[<>])", "");
        if (text.startsWith("<") || text.startsWith(">")) {
            boolean inclusive = text.startsWith("=", 1);
            Optional<BigDecimal> limit = Quantities.number(bare(text.substring(inclusive ? 2 : 1)));
            if (limit.isPresent()) {
                return new Bound(printed, limit.get(), text.startsWith("<"), inclusive);
            }
        }
        return new Exact(printed);
    }

    /** A number without the brackets, stars, currency and per cent sign that a paper prints around it. */
    static String bare(String printed) {
        int start = 0;
        int end = printed.length();
        while (start < end && " ([$€£=\"".indexOf(printed.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && " )]*%†\"".indexOf(printed.charAt(end - 1)) >= 0) {
            end--;
        }
        return printed.substring(start, end);
    }
}

package org.replication.plugin.setup;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Small pieces of English that messages share. */
public final class Words {
    private Words() {}

    /** "1 step", "3 steps". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The first few, and a count of the rest. */
    public static String some(Collection<String> items, int most) {
        String shown = items.stream().limit(most).collect(Collectors.joining(", "));
        return items.size() <= most ? shown : shown + " and " + (items.size() - most) + " more";
    }

    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (seconds < 60) {
            return String.format(Locale.ROOT, "%.1f s", seconds);
        }
        return whole < 3600
                ? whole / 60 + " min " + whole % 60 + " s"
                : whole / 3600 + " h " + whole / 60 % 60 + " min";
    }

    /** In the decimal units that journals use, to two digits. */
    public static String bytes(long count) {
        int power = count < 1000 ? 0 : Math.min(4, (int) Math.log10((double) count) / 3);
        return BigDecimal.valueOf(count, 3 * power)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + " "
                + List.of("bytes", "kB", "MB", "GB", "TB").get(power);
    }

    /** Such as "3 built, 1 skipped", or "none". */
    public static <T> String tally(Collection<T> items, Function<T, String> kind) {
        Map<String, Integer> counts = new TreeMap<>();
        items.forEach(item -> counts.merge(kind.apply(item), 1, Integer::sum));
        return items.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", "));
    }

    /** A constant as manifests and summaries spell it: {@code UP_TO_DATE} is {@code up-to-date}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** " Did you mean ...?" for the closest candidate, or nothing if none is close. */
    public static String suggest(String word, Collection<String> candidates) {
        return nearest(word, candidates)
                .map(match -> " Did you mean \"" + match + "\"?")
                .orElse("");
    }

    public static Optional<String> nearest(String word, Collection<String> candidates) {
        String lower = word.toLowerCase(Locale.ROOT);
        int least = Math.min(6, Math.max(2, word.length() / 3)) + 1;
        String best = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) < least) {
                int distance = distance(lower, candidate.toLowerCase(Locale.ROOT));
                if (distance < least && distance < Math.max(word.length(), candidate.length())) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        // What the word is short or long for is likelier than two slips: col is column, not row.
        Optional<String> longOrShort = candidates.stream()
                .filter(candidate -> Math.min(word.length(), candidate.length()) >= 3
                        && !word.contains("/")
                        && (candidate.startsWith(lower) || lower.startsWith(candidate)))
                .findFirst();
        boolean farFetched = best == null || (least > 1 && word.length() <= 4);
        return farFetched && longOrShort.isPresent() ? longOrShort : Optional.ofNullable(best);
    }

    /** Edits from one to the other, a swap of neighbours counting as one. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}

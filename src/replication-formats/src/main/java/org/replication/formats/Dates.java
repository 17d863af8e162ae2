package org.replication.formats;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times in their usual spellings. */
final class Dates {
    static final double DAY = 86_400_000;

    /** Which of day and month comes first in 01/02/2024. */
    enum Order {
        DMY,
        MDY
    }

    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");

    private final @Nullable DateTimeFormatter pattern;

    /** Whether the last date had a time of day. */
    boolean timed;

    /** Whether it was written so that the order mattered. */
    boolean ordered;

    Dates(String format) {
        pattern = format.isEmpty() || isOrder(format) ? null : formatter(format);
    }

    /** Apart, so that a file without dates compiles no expression. */
    private static final class Shapes {
        static final String TIME =
                "(?:(?:T|,? +|:)(?<h>\\d{1,2}):(?<min>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<f>\\d{1,9}))?)?"
                        + " ?(?<half>[ap]m)? ?(?<zone>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?";
        static final Pattern YEAR_FIRST = shape("(?<y>\\d{4})([-/.])(?<m>\\d{1,2})\\2(?<d>\\d{1,2})");
        static final Pattern DOTTED = shape("(?<d>\\d{1,2})\\. ?(?<m>\\d{1,2})\\. ?(?<y>\\d{4})");
        static final Pattern EITHER = shape("(?<d>\\d{1,2})([-/])(?<m>\\d{1,2})\\2(?<y>\\d{4})");
        static final Pattern DAY_NAME =
                shape("(?<d>\\d{1,2})(?:st|nd|rd|th)?[- ]?(?<m>[a-z]{3,9})[-., ]{0,2}(?<y>\\d{4})");
        static final Pattern NAME_DAY = shape("(?<m>[a-z]{3,9})\\.? (?<d>\\d{1,2})(?:st|nd|rd|th)?,? (?<y>\\d{4})");
        static final List<Pattern> ALL = List.of(YEAR_FIRST, EITHER, DOTTED, DAY_NAME, NAME_DAY);

        private static Pattern shape(String date) {
            return Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE);
        }
    }

    static boolean isOrder(String format) {
        return format.equalsIgnoreCase("dmy") || format.equalsIgnoreCase("mdy");
    }

    static boolean isFormat(String format) {
        try {
            return isOrder(format)
                    || !Double.isNaN(new Dates(format).parse(formatter(format).format(sample()), Order.DMY, true));
        } catch (IllegalArgumentException | DateTimeException e) {
            return false;
        }
    }

    private static OffsetDateTime sample() {
        return OffsetDateTime.of(2024, 11, 23, 0, 0, 0, 0, ZoneOffset.UTC);
    }

    private static DateTimeFormatter formatter(String format) {
        if (!format.contains("M") || !format.matches(".*[yu].*")) {
            throw new IllegalArgumentException("A date pattern needs a month and a year");
        }
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(format)
                .parseDefaulting(ChronoField.ERA, 1);
        if (!format.contains("d")) {
            builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
        }
        return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    }

    static LocalDateTime dateTime(double millis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(millis)), ZoneOffset.UTC);
    }

    static BadCell outOfRange(long line, Values stored, int row) {
        String text = stored.text(row);
        return new BadCell(
                line,
                stored.name(),
                text,
                text + " is marked as a date, but lies thousands of years away. Declare the column as a number.");
    }

    static double millis(LocalDateTime time) {
        return (double) time.toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    /** Milliseconds since 1970, or NaN. With {@code asWritten} a time zone is not applied, so the day stays. */
    double parse(String text, Order order, boolean asWritten) {
        timed = false;
        ordered = false;
        if (pattern != null) {
            double declared = byPattern(pattern, text, asWritten);
            if (!Double.isNaN(declared)) {
                return declared;
            }
        }
        if (text.length() < 8 || text.length() > 50) {
            return Double.NaN;
        }
        try {
            if (isIso(text)) {
                return DAY
                        * (double) LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10))
                                .toEpochDay();
            }
            for (Pattern shape : pattern == null ? Shapes.ALL : List.of(Shapes.YEAR_FIRST)) {
                Matcher parts = shape.matcher(text);
                if (parts.matches()) {
                    ordered = shape.equals(Shapes.EITHER);
                    boolean swapped = order == Order.MDY && (ordered || shape.equals(Shapes.DOTTED));
                    LocalDate date = LocalDate.of(
                            Integer.parseInt(parts.group("y")),
                            month(parts.group(swapped ? "d" : "m")),
                            Integer.parseInt(parts.group(swapped ? "m" : "d")));
                    return DAY * (double) date.toEpochDay() + time(parts, asWritten);
                }
            }
            return Double.NaN;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private double byPattern(DateTimeFormatter formatter, String text, boolean asWritten) {
        try {
            TemporalAccessor parsed = formatter.parse(text);
            LocalTime time = parsed.query(TemporalQueries.localTime());
            ZoneOffset zone = parsed.query(TemporalQueries.offset());
            timed = time != null;
            return millis(LocalDate.from(parsed).atTime(time == null ? LocalTime.MIDNIGHT : time))
                    - (zone == null || asWritten ? 0 : 1000.0 * zone.getTotalSeconds());
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private static boolean isIso(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((i == 4 || i == 7) ? c != '-' : (c < '0' || c > '9')) {
                return false;
            }
        }
        return text.length() == 10;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }

    private static int month(String text) {
        if (text.charAt(0) <= '9') {
            return Integer.parseInt(text);
        }
        for (int i = 0; i < MONTHS.size(); i++) {
            if (MONTHS.get(i).startsWith(text.toLowerCase(Locale.ROOT))) {
                return i + 1;
            }
        }
        return 0;
    }

    private double time(Matcher parts, boolean asWritten) {
        if (parts.group("h") == null) {
            return 0;
        }
        timed = true;
        int hour = Integer.parseInt(parts.group("h"));
        String half = parts.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
        }
        int second = Integer.parseInt(Objects.requireNonNullElse(parts.group("s"), "0"));
        double fraction = Double.parseDouble("0." + Objects.requireNonNullElse(parts.group("f"), "0"));
        String zone = Objects.requireNonNullElse(parts.group("zone"), "Z");
        int offset = asWritten || Character.isLetter(zone.charAt(0))
                ? 0
                : ZoneOffset.of(zone).getTotalSeconds();
        int seconds =
                LocalTime.of(hour, Integer.parseInt(parts.group("min")), second).toSecondOfDay();
        return 1000.0 * (seconds - offset) + Math.rint(1000 * fraction);
    }
}

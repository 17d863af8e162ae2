package org.replication.plugin.manifest;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers, sizes and times as people write them. Each method is empty for text that it cannot read. */
public final class Quantities {
    private static final Pattern MEMORY = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d+)?) ?([mgt])(?:i?b)?");
    private static final Pattern TIME = Pattern.compile(
            "(?i)\\G ?(\\d{1,9}(?:\\.\\d+)?) ?(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:ours?)?|d(?:ays?)?)");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");

    private Quantities() {}

    public static Optional<Boolean> flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> Optional.of(true);
            case "false", "no" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    public static Optional<Long> whole(String text) {
        return text.matches("-?\\d{1,18}") ? Optional.of(Long.parseLong(text)) : Optional.empty();
    }

    /** Keeps the digits as printed. Takes a typeset minus sign, and commas between thousands. */
    public static Optional<BigDecimal> number(String text) {
        String plain = text.strip().replace('−', '-').replace('–', '-');
        if (plain.indexOf(',') >= 0 && GROUPED.matcher(plain).matches()) {
            plain = plain.replace(",", "");
        }
        if (!mayBeNumber(plain)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new BigDecimal(plain)).filter(number -> Math.abs((long) number.scale()) < 2000);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Spares an exception for each of thousands of empty cells and keys such as 14-18. */
    private static boolean mayBeNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            boolean opens = i == 0 || Character.toLowerCase(text.charAt(i - 1)) == 'e';
            if (!Character.isDigit(sign) && (opens ? ".+-" : ".eE").indexOf(sign) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** {@code 512m} or {@code 4g}, in mebibytes. */
    public static Optional<Long> megabytes(String text) {
        Matcher size = MEMORY.matcher(text);
        if (!size.matches()) {
            return Optional.empty();
        }
        int power = "mgt".indexOf(size.group(2).toLowerCase(Locale.ROOT));
        return Optional.of(Math.round(Double.parseDouble(size.group(1)) * (1L << (10 * power))))
                .filter(mb -> mb > 0);
    }

    /** {@code 90s}, {@code 1h30m}, or a bare number of seconds. */
    public static Optional<Duration> time(String text) {
        String written = text.matches("[\\d.]+") ? text + "s" : text;
        Matcher part = TIME.matcher(written);
        double seconds = 0;
        int end = 0;
        while (part.find()) {
            String unit = part.group(2).toLowerCase(Locale.ROOT);
            double each = switch (unit.charAt(0)) {
                case 'd' -> 86_400;
                case 'h' -> 3600;
                case 'm' -> unit.equals("ms") ? 0.001 : 60;
                default -> 1;
            };
            seconds += Double.parseDouble(part.group(1)) * each;
            end = part.end();
        }
        return end == written.length() && seconds > 0
                ? Optional.of(Duration.ofMillis(Math.round(seconds * 1000)))
                : Optional.empty();
    }
}

package org.replication.formats;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CF time scale such as {@code hours since 1900-01-01}: its unit and origin in milliseconds. */
record NetCdfTime(double unit, double origin) {
    private static final Pattern UNITS = Pattern.compile(
            "(day|hour|minute|second)s? +since +(\\d{1,4})-(\\d\\d?)-(\\d\\d?)"
                    + "(?:[ T]+(\\d\\d?):(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?)? *(?:Z|UTC|GMT|([+-])(\\d\\d?):?(\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    /** Empty for other units, and for the calendars of climate models, whose dates may not exist. */
    static Optional<NetCdfTime> of(String units, String calendar) {
        Matcher parts = UNITS.matcher(units.strip());
        if (!parts.matches() || !calendar.matches("(?i)|standard|gregorian|proleptic_gregorian")) {
            return Optional.empty();
        }
        int year = Integer.parseInt(parts.group(2));
        int month = Integer.parseInt(parts.group(3));
        if (month < 1 || month > 12) {
            return Optional.empty();
        }
        double day = (double) LocalDate.of(year, month, 1).toEpochDay() + part(parts, 4) - 1;
        if (!calendar.equalsIgnoreCase("proleptic_gregorian")
                && day < LocalDate.of(1582, 10, 15).toEpochDay()) {
            // The standard calendar is Julian until then, and "since 1-1-1" is common.
            int century = Math.floorDiv(month < 3 ? year - 1 : year, 100);
            day += century - Math.floorDiv(century, 4) - 2;
        }
        double zone = ("-".equals(parts.group(8)) ? -1 : 1) * (3600 * part(parts, 9) + 60 * part(parts, 10));
        double seconds = 3600 * part(parts, 5) + 60 * part(parts, 6) + part(parts, 7) - zone;
        double unit = switch (parts.group(1).toLowerCase(Locale.ROOT)) {
            case "day" -> Dates.DAY;
            case "hour" -> 3_600_000;
            case "minute" -> 60_000;
            default -> 1000;
        };
        return Optional.of(new NetCdfTime(unit, day * Dates.DAY + 1000 * seconds));
    }

    private static double part(Matcher parts, int group) {
        return Double.parseDouble(Objects.toString(parts.group(group), "0"));
    }

    /** Since 1970; NaN for a missing value, or one so far off that it can only be an undeclared fill value. */
    double millis(double value) {
        double millis = Math.rint(origin + unit * value);
        return Math.abs(millis) < 1e17 ? millis : Double.NaN;
    }
}

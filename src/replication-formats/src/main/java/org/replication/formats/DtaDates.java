package org.replication.formats;

import java.time.LocalDate;

/** Stata's dates, which count from the start of 1960 in the unit that the display format names. */
final class DtaDates {
    static final int DAYS_TO_1970 = 3653;

    /** The months, as yyyyMM, before whose first day a leap second was inserted. */
    private static final int[] LEAP_SECONDS = {
        197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507, 198801,
        199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701
    };

    private DtaDates() {}

    /** The letter after {@code %t}, or 0 for what is no date. A year is left a number. */
    static char unit(String format) {
        String bare = format.replace("%-", "%");
        if (bare.startsWith("%d")) {
            return 'd';
        }
        return bare.length() > 2 && bare.startsWith("%t") && "cCdwmqh".indexOf(bare.charAt(2)) >= 0
                ? bare.charAt(2)
                : 0;
    }

    static CellType type(char unit) {
        return unit == 'c' || unit == 'C' ? CellType.DATE_TIME : CellType.DATE;
    }

    /** In the units of {@link CellType}; a period gives its first day. NaN if it is thousands of years off. */
    static double convert(char unit, double stored) {
        double perYear = switch (unit) {
            case 'd' -> 366;
            case 'w' -> 52;
            case 'm' -> 12;
            case 'q' -> 4;
            case 'h' -> 2;
            default -> 366 * Dates.DAY;
        };
        if (Math.abs(stored / perYear) > 10_000) {
            return Values.BAD;
        }
        long count = (long) Math.floor(stored);
        return switch (unit) {
            case 'd' -> (double) (count - DAYS_TO_1970);
            case 'c' -> Math.rint(stored) - DAYS_TO_1970 * Dates.DAY;
            case 'C' -> withoutLeapSeconds(Math.rint(stored) - DAYS_TO_1970 * Dates.DAY);
            case 'w' -> month(12 * Math.floorDiv(count, 52)) + 7 * Math.floorMod(count, 52);
            default -> month(count * (long) (12 / perYear));
        };
    }

    private static double month(long since1960) {
        return (double) LocalDate.of(1960, 1, 1).plusMonths(since1960).toEpochDay();
    }

    private static double withoutLeapSeconds(double millis) {
        double left = millis;
        for (int leap : LEAP_SECONDS) {
            if (left >= Dates.DAY * month(12L * (leap / 100 - 1960) + leap % 100 - 1)) {
                left -= 1000;
            }
        }
        return left;
    }
}

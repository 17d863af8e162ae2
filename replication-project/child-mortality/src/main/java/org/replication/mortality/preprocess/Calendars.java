package org.replication.mortality.preprocess;

import org.replication.mortality.Survey;

/** Turns a survey's dates into Gregorian ones: some have two-digit years, some another calendar. Missing is NaN. */
public final class Calendars {
    private Calendars() {}

    static double interviewYear(Survey survey, double stored) {
        return switch (survey.cleaning()) {
            case STANDARD -> survey.id().equals("GAB2000") && stored <= 1 ? 2000 + stored : fourDigits(stored, 1900);
            case ETHIOPIA -> stored + 8;
            case NEPAL -> survey.year();
            case AFGHANISTAN2015 -> 2015;
            case AFGHANISTAN2010, BANGLADESH2001, GHANA2007 -> stored;
        };
    }

    /** A respondent's year of birth. */
    static double birthYear(Survey survey, double stored) {
        return switch (survey.cleaning()) {
            case STANDARD -> fourDigits(stored, 1900);
            case ETHIOPIA -> fourDigits(stored, 2000) + 8;
            case NEPAL -> fourDigits(stored, 2000) - 57;
            case AFGHANISTAN2015 -> stored + 621;
            case AFGHANISTAN2010, BANGLADESH2001, GHANA2007 -> stored > 9000 ? Double.NaN : stored;
        };
    }

    static double childBirthYear(Survey survey, double stored) {
        return survey.cleaning() == Survey.Cleaning.STANDARD && stored == 0 ? 2000 : birthYear(survey, stored);
    }

    /** What to add to a sibling's century-month code so that 1 is January 1900. */
    public static int monthOffset(Survey survey) {
        return switch (survey.cleaning()) {
            case ETHIOPIA -> 92;
            case NEPAL -> survey.year() == 1996 ? 519 : -681;
            case AFGHANISTAN2010, AFGHANISTAN2015 -> 255;
            case STANDARD, BANGLADESH2001, GHANA2007 -> 0;
        };
    }

    private static double fourDigits(double year, int century) {
        return year <= 99 ? year + century : year;
    }
}

package org.replication.plugin.inputs;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a DHS file, such as KEIR72FL.DTA: country, kind of records, phase, release and format. A country's surveys
 * within one phase count their releases from 0, A, H and Q, so KEIR7AFL is another survey and not a later release.
 *
 * @param survey what all releases of one file have in common
 */
record DhsName(String survey, char release) {
    private static final Pattern NAME = Pattern.compile("([A-Z]{4}\\d)([0-9A-Z])(?:FL|DT)[. (].+");

    static Optional<DhsName> of(String fileName) {
        Matcher name = NAME.matcher(fileName.toUpperCase(Locale.ROOT));
        if (!name.matches()) {
            return Optional.empty();
        }
        char release = name.group(2).charAt(0);
        char first = release <= '9' ? '0' : release < 'H' ? 'A' : release < 'Q' ? 'H' : 'Q';
        return Optional.of(new DhsName(name.group(1) + first, release));
    }

    boolean isNewerThan(DhsName other) {
        return survey.equals(other.survey) && release > other.release;
    }
}

package org.replication.mortality;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.replication.api.StepException;

/** Reads a word that a user wrote as one of an enum's constants. */
final class Choices {
    private Choices() {}

    static <E extends Enum<E>> E parse(E[] choices, String word, char separator, String where) {
        List<String> words = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', separator))
                .toList();
        int index = words.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new StepException(
                    where + " must be one of " + String.join(", ", words) + "; found \"" + word + "\".");
        }
        return choices[index];
    }
}

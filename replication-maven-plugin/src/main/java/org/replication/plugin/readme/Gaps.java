package org.replication.plugin.readme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.replication.plugin.document.Document;

/** What the README lacks that only the author can give. Each is shown in its place, and all are reported together. */
final class Gaps {
    private final Map<String, String> byKey = new LinkedHashMap<>();

    /** {@code key} is the manifest's, such as {@code readme.rightToUse}. */
    String note(String key, String what) {
        byKey.putIfAbsent(key, what);
        return "To be completed by the author: " + what + " (" + Document.code(key) + ").";
    }

    /** The author's text, or else a notice of the gap. */
    void textOr(Document document, String text, String key, String what) {
        if (text.isBlank()) {
            document.notice(note(key, what));
        } else {
            document.paragraph(text);
        }
    }

    /** A box that is ticked only if the author wrote true. */
    void certify(Document document, Optional<Boolean> answer, String statement, String key, String what) {
        document.checkbox(answer.orElse(false), statement);
        if (answer.isEmpty()) {
            document.notice(note(key, what));
        }
    }

    /** Each as "key: what". */
    List<String> all() {
        return byKey.entrySet().stream()
                .map(gap -> gap.getKey().replace(": ", " ") + ": " + gap.getValue())
                .toList();
    }
}

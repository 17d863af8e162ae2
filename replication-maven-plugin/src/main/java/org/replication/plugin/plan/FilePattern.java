package org.replication.plugin.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Template;

/** A {@code foreach} pattern such as {@code {data}/surveys/{survey}.dta}. It matches folders too. */
final class FilePattern {
    private static final String GAP = "\0";

    private final Glob glob;
    private final List<String> variables = new ArrayList<>();
    private final Pattern regex;

    /** A match, with the values of the variables. */
    record Match(String name, Map<String, String> items) {}

    FilePattern(String name) {
        this.glob = new Glob(Template.wildcards(name));
        Set<String> names = Template.names(name);
        List<String> uses = new ArrayList<>();
        String[] parts = Template.fill(name, variable -> names.contains(variable) && uses.add(variable) ? GAP : null)
                .split(GAP, -1);
        StringBuilder text = new StringBuilder(Glob.regex(parts[0]));
        for (int i = 0; i < uses.size(); i++) {
            int earlier = variables.indexOf(uses.get(i));
            if (earlier < 0) {
                variables.add(uses.get(i));
            }
            text.append(earlier < 0 ? "([^/]+)" : "(?:\\" + (earlier + 2) + ")").append(Glob.regex(parts[i + 1]));
        }
        this.regex = Pattern.compile("(" + text + ")(?:/.*)?", Pattern.DOTALL);
    }

    Glob glob() {
        return glob;
    }

    Optional<Match> match(String name) {
        Matcher matcher = regex.matcher(name);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Map<String, String> items = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            items.put(variables.get(i), matcher.group(i + 2));
        }
        return Optional.of(new Match(matcher.group(1), items));
    }
}

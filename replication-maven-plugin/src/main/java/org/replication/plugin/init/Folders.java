package org.replication.plugin.init;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replication.plugin.files.Layout;
import org.replication.plugin.plan.NamedFiles;
import org.replication.plugin.plan.ScriptLoads;

/** The variables that scripts set to a folder, by which paths that are put together can be spelt out. */
final class Folders {
    private static final Pattern SETTING = Pattern.compile(
            "\\s*(?:(?:global|local)\\s+(\\w+)\\s+=?|(\\w+)\\s*(?:<-|=))\\s*(?:(?:pathlib\\.)?Path\\()?[\"']([\\w./ -]+)[\"']\\)?\\s*");
    private static final Pattern USE =
            Pattern.compile("\\$\\{?(\\w+)}?|`(\\w+)'|(?<![\\w\"'/.$])(\\w+)(?=\\s*[,/+]\\s*[\"'])");
    private static final Pattern CALL =
            Pattern.compile("(file\\.path|here|os\\.path\\.join|paste0)\\(((?:\\s*[\"'][^\"']+[\"']\\s*,?)+)\\)");

    private final Map<String, Set<String>> values = new HashMap<>();

    Folders(Collection<String> files, Layout layout) {
        for (String file : files) {
            for (String line : NamedFiles.isScript(file) ? ScriptLoads.lines(layout.path(file)) : List.<String>of()) {
                Matcher setting = SETTING.matcher(line);
                if (line.length() < 500 && setting.matches() && !Layout.isAbsolute(setting.group(3))) {
                    values.computeIfAbsent(setting.group(setting.group(1) == null ? 2 : 1), name -> new HashSet<>())
                            .add(setting.group(3));
                }
            }
        }
    }

    /** Only variables that are set to one value throughout are replaced. */
    String spellOut(String line) {
        String filled = USE.matcher(line).replaceAll(use -> {
            int group = use.group(1) != null ? 1 : use.group(2) != null ? 2 : 3;
            Set<String> known = values.getOrDefault(use.group(group), Set.of());
            String quote = group == 3 ? "\"" : "";
            return Matcher.quoteReplacement(
                    known.size() == 1 ? quote + known.iterator().next() + quote : use.group());
        });
        String joined = CALL.matcher(filled)
                .replaceAll(call -> Matcher.quoteReplacement(call.group(2)
                        .replaceAll("[\"']\\s*,\\s*[\"']", call.group(1).equals("paste0") ? "" : "/")));
        return joined.replaceAll("[\"']\\s*/\\s*[\"']", "/").replaceAll("[\"']\\s*\\+\\s*[\"']", "");
    }
}

package org.replication.plugin.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.replication.api.DataFile;
import org.replication.api.StepException;
import org.replication.plugin.files.Glob;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.Sha256;
import org.replication.plugin.manifest.InputSpec;
import org.replication.plugin.manifest.Problems;
import org.replication.plugin.manifest.TableRules;
import org.replication.plugin.setup.Words;

/**
 * Has every table checked whose bytes or rules have changed, and repeats what was found in the others. When nothing has
 * changed it opens no table and loads no reader.
 */
final class TableChecks {
    /** Raise it when a check becomes stricter, so that files that passed are looked at again. */
    private static final int EDITION = 1;

    private static final String SYNTHETIC = "synthetic";
    private static final List<String> TABLES =
            List.of(".csv", ".tsv", ".tab", ".txt", ".dta", ".xlsx", ".xlsm", ".rds", ".rda", ".rdata", ".zip");

    private final Layout layout;
    private final Memo memo;
    private final Problems problems;
    private final Map<String, Holdings> held;
    private final Map<String, KeySet> keys = new HashMap<>();

    TableChecks(Layout layout, Memo memo, Problems problems, Map<String, Holdings> held) {
        this.layout = layout;
        this.memo = memo;
        this.problems = problems;
        this.held = held;
    }

    /** Returns the ids of the inputs whose files bear the mark of synthetic data. */
    Set<String> run() {
        Set<String> synthetic = new HashSet<>();
        for (Holdings input : held.values()) {
            List<String> marked = new ArrayList<>();
            List<String> unmarked = new ArrayList<>();
            String rules = input.allFiles().isEmpty() ? "" : describeRules(input.spec());
            for (InputFile file : input.allFiles()) {
                check(input.spec(), file, rules)
                        .ifPresent(mark -> (mark ? marked : unmarked).add(layout.locate(file.found())));
            }
            if (!marked.isEmpty()) {
                synthetic.add(input.spec().id());
                tellMarked(input.spec(), marked, unmarked);
            }
        }
        return synthetic;
    }

    private void tellMarked(InputSpec spec, List<String> marked, List<String> unmarked) {
        if (unmarked.isEmpty()) {
            problems.warn("Input " + spec.id() + " bears the mark of synthetic data (" + Words.some(marked, 3)
                    + "), so it counts as a stand-in.");
        } else {
            problems.error("Input " + spec.id() + " mixes synthetic files (" + Words.some(marked, 3) + ") with others ("
                    + Words.some(unmarked, 3) + "). Remove the synthetic ones.");
        }
    }

    /** Whether the file is marked as synthetic; empty if it was not read as a table. */
    private Optional<Boolean> check(InputSpec spec, InputFile file, String rules) {
        boolean ruled = !spec.rules().isEmpty() || !file.declared().variables().isEmpty();
        if (ruled ? !isTable(file) : !mayBeStandIn(spec, file)) {
            return Optional.empty();
        }
        String question = "table " + spec.id() + " " + file.name();
        String basis = (spec.rules().isEmpty() ? memo.version(file.found()) : memo.sha256(file.found())) + " "
                + Sha256.of(rules + file.declared().variables() + file.found());
        List<String> answer = memo.recall(question, basis).orElse(null);
        if (answer == null) {
            answer = examine(spec, file, ruled, question, basis);
        }
        for (String finding : answer.subList(1, answer.size())) {
            problems.error(layout.locate(file.found()) + finding);
        }
        return answer.get(0).isEmpty()
                ? Optional.empty()
                : Optional.of(answer.get(0).equals(SYNTHETIC));
    }

    /** The file's mark, then its findings without its path, so that they hold wherever the build is started. */
    private List<String> examine(InputSpec spec, InputFile file, boolean ruled, String question, String basis) {
        TableCheck check = new TableCheck(
                dataFile(spec, file), spec.rules(), file.declared().variables());
        List<String> answer = new ArrayList<>(List.of(""));
        boolean lasting = true;
        try {
            if (ruled) {
                List<TableCheck.Reference> references = new ArrayList<>();
                for (TableRules.ForeignKey reference : spec.rules().references()) {
                    lasting &= resolve(reference, references);
                }
                check.run(references);
            }
            answer.set(0, check.isSynthetic() ? SYNTHETIC : "unmarked");
        } catch (StepException | OutOfMemoryError unreadable) {
            // Without rules it need not be a table that we can read.
            if (ruled) {
                tell(unreadable, file);
                lasting = false;
            }
        }
        answer.addAll(check.findings());
        if (lasting) {
            memo.keep(question, basis, answer);
        }
        return answer;
    }

    /** Adds the other input's keys, if all of it is there. False if they could not be read. */
    private boolean resolve(TableRules.ForeignKey reference, List<TableCheck.Reference> resolved) {
        Holdings other = held.get(reference.input());
        if (other == null
                || !other.isWhole()
                || reference.key().size() != reference.columns().size()) {
            return true;
        }
        String id = reference.input() + " " + reference.key();
        KeySet known = keys.get(id);
        if (known == null) {
            known = new KeySet();
            for (InputFile file : other.files()) {
                try {
                    if (isTable(file)) {
                        known.addAll(dataFile(other.spec(), file), reference.key());
                    }
                } catch (StepException | OutOfMemoryError unreadable) {
                    tell(unreadable, file);
                    return false;
                }
            }
            keys.put(id, known);
        }
        resolved.add(new TableCheck.Reference(reference, known));
        return true;
    }

    private void tell(Throwable fault, InputFile file) {
        String shown = layout.locate(file.found());
        problems.error(
                fault instanceof OutOfMemoryError
                        ? shown + " cannot be checked in the "
                                + (Runtime.getRuntime().maxMemory() >> 20)
                                + " MB of memory that Maven may use; keys and R files are held in memory. Give Maven"
                                + " more, as in MAVEN_OPTS=-Xmx8g."
                        : String.valueOf(fault.getMessage())
                                .replace(layout.path(file.found()).toString(), shown));
    }

    /** Just as a step is given it. */
    private DataFile dataFile(InputSpec spec, InputFile file) {
        return new DataFile(layout.path(file.found()), spec.read(), spec.rules().types());
    }

    /** A file that is named is meant; of a folder, or of all endings, only the tables are. */
    private boolean isTable(InputFile file) {
        String declared = layout.name(file.declared().path());
        return declared.equals(file.name())
                || (new Glob(declared).isWild() && Locator.fileName(declared).matches(".*\\.\\w+"))
                || TABLES.stream().anyMatch(plainName(file)::endsWith);
    }

    /** Only formats that show their mark at the start are opened for it alone. */
    private static boolean mayBeStandIn(InputSpec spec, InputFile file) {
        return spec.standIn().isPresent()
                && (!file.declared().pinned() || !file.modified().isEmpty())
                && (plainName(file).endsWith(".csv") || plainName(file).endsWith(".dta"));
    }

    private static String plainName(InputFile file) {
        return Locator.unpacked(file.name()).toLowerCase(Locale.ROOT);
    }

    /** All that a verdict on one of the input's files rests on, besides that file. */
    private String describeRules(InputSpec spec) {
        TableRules rules = spec.rules();
        List<Object> parts = new ArrayList<>(List.of(
                EDITION,
                new TreeMap<>(spec.read()),
                String.join("\1", rules.key()),
                rules.leastRows(),
                rules.mostRows()));
        for (TableRules.Column column : rules.columns()) {
            parts.addAll(List.of(
                    column.name(),
                    column.type(),
                    column.min(),
                    column.max(),
                    String.join("\1", column.values()),
                    column.mayBeMissing()));
        }
        for (TableRules.ForeignKey reference : rules.references()) {
            parts.addAll(List.of(reference.columns(), reference.input(), reference.key()));
            Holdings other = held.get(reference.input());
            if (other != null && other.isWhole()) {
                parts.addAll(List.of(
                        new TreeMap<>(other.spec().read()), other.spec().rules().types()));
                other.files().forEach(file -> parts.add(memo.sha256(file.found())));
            }
        }
        StringBuilder text = new StringBuilder();
        parts.forEach(part -> text.append(part).append('\0'));
        return text.toString();
    }
}

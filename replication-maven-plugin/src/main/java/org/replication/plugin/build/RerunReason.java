package org.replication.plugin.build;

import java.util.List;
import java.util.stream.Collectors;

/** Why a task must run again. Files are given as messages show them. */
sealed interface RerunReason {
    String describe();

    /** Causes that need no detail. */
    enum Plain implements RerunReason {
        FORCED("forced by replication.force"),
        NEVER_RUN("it has not run before"),
        UNREADABLE_STATE("the saved build state was unreadable"),
        UNFINISHED("its last run did not finish"),
        FAILED("its last run failed"),
        DISTURBED("an input changed while it was running"),
        COMMAND("its command or arguments changed"),
        CODE("its code changed"),
        SEED("the study's seed changed"),
        MARK("the mark on its results changed");

        private final String text;

        Plain(String text) {
            this.text = text;
        }

        @Override
        public String describe() {
            return text;
        }
    }

    /** What happened to a needed file: "changed", "was added", "was removed". */
    record Needed(String file, String what) implements RerunReason {
        @Override
        public String describe() {
            return file + " " + what;
        }
    }

    /** What is wrong with an output: "is missing", "was edited", "is newly declared". */
    record Made(String file, String what) implements RerunReason {
        @Override
        public String describe() {
            return "output " + file + " " + what;
        }
    }

    /** A parameter, version or the like; the values are shown if both are given. */
    record Setting(String name, String from, String to) implements RerunReason {
        @Override
        public String describe() {
            boolean brief =
                    !from.isEmpty() && !to.isEmpty() && (from + to).length() < 160 && !(from + to).contains("\n");
            return name + " changed" + (brief ? " from " + from + " to " + to : "");
        }
    }

    /** The first few, in one line. */
    static String describe(List<RerunReason> reasons) {
        String first = reasons.stream().limit(3).map(RerunReason::describe).collect(Collectors.joining("; "));
        return reasons.size() > 3 ? first + "; and " + (reasons.size() - 3) + " more" : first;
    }
}

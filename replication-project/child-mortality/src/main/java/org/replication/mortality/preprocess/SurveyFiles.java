package org.replication.mortality.preprocess;

import java.util.Collection;

/** The files of one survey. */
@FunctionalInterface
public interface SurveyFiles {
    /** A kind of file, with the column of surveys.csv that names it. */
    enum Role {
        WOMEN("ir_file"),
        QUESTIONNAIRE("iq_file"),
        WEALTH("wi_file"),
        MEMBERS("pr_file"),
        HOUSEHOLDS("hh_file"),
        MEN("mr_file");

        private final String column;

        Role(String column) {
            this.column = column;
        }

        public String column() {
            return column;
        }
    }

    /** Reads those of the variables that the file has, and no others. */
    DhsFile read(Role role, Collection<String> variables);
}

package org.replication.resilience.data;

import java.util.Arrays;
import java.util.Optional;

/** The World Bank's income groups, in the order of the exhibits. */
public enum IncomeGroup {
    LOW("LICs", "Low income"),
    LOWER_MIDDLE("LMICs", "Lower middle income"),
    UPPER_MIDDLE("UMICs", "Upper middle income"),
    HIGH("HICs", "High income");

    private final String code;
    private final String label;

    IncomeGroup(String code, String label) {
        this.code = code;
        this.label = label;
    }

    /** Its name in the data files. */
    public String code() {
        return code;
    }

    public String label() {
        return label;
    }

    public static Optional<IncomeGroup> coded(String code) {
        return Arrays.stream(values()).filter(group -> group.code.equals(code)).findFirst();
    }
}

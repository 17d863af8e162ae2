package org.replication.formats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a table file says about itself.
 *
 * @param rows the number of rows, where the format records it
 * @param label Stata's data label, or empty
 * @param synthetic whether the file was written with the mark of synthetic data
 */
public record Header(List<Variable> variables, OptionalLong rows, String label, boolean synthetic) {
    public Header {
        variables = List.copyOf(variables);
    }

    public List<String> names() {
        return variables.stream().map(Variable::name).toList();
    }

    /** The variable of this name, regardless of letter case and spaces. */
    public Optional<Variable> variable(String name) {
        int index = new Names(names()).find(name);
        return index < 0 ? Optional.empty() : Optional.of(variables.get(index));
    }
}

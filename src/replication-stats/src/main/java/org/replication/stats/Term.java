package org.replication.stats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.replication.api.StepException;

/** A product of numbers and categorical variables, which stands for one regressor for each combination of levels. */
record Term(List<Part> parts) {
    private static final int MOST_INDICATORS = 2000;

    /** Categorical if it has no expression; its name is then that of its column. */
    record Part(String name, @Nullable Expression expression) {}

    Term times(Term other) {
        return new Term(
                Stream.concat(parts.stream(), other.parts.stream()).distinct().toList());
    }

    /** As in R, a categorical part loses its lowest level if the term without that part is in the model too. */
    List<Regressor> expand(Data data, List<Term> model, boolean constant) {
        List<Regressor> product = List.of();
        for (Part part : parts) {
            Set<Part> others = new HashSet<>(parts);
            others.remove(part);
            boolean spanned = others.isEmpty()
                    ? constant
                    : model.stream().anyMatch(term -> new HashSet<>(term.parts).equals(others));
            Expression expression = part.expression();
            List<Regressor> columns = expression == null
                    ? indicators(data, part.name(), spanned)
                    : List.of(new Regressor(part.name(), expression));
            product = part.equals(parts.get(0)) ? columns : multiply(product, columns);
        }
        return product;
    }

    boolean isCategorical() {
        return parts.stream().allMatch(part -> part.expression() == null);
    }

    private static List<Regressor> indicators(Data data, String name, boolean dropLowest) {
        Factor factor = data.variable(name).factor();
        if (factor.levels > MOST_INDICATORS) {
            throw new StepException("i(" + name + ") has " + factor.levels + " levels, and at most " + MOST_INDICATORS
                    + " can be regressors. Absorb it instead: y ~ x | " + name + ".");
        }
        List<String> labels =
                IntStream.range(0, factor.levels).mapToObj(factor::label).toList();
        Set<String> known = new HashSet<>(labels);
        return labels.stream()
                .skip(dropLowest ? 1 : 0)
                .map(level -> new Regressor(name + "::" + level, new Expression.Indicator(name, level, known)))
                .toList();
    }

    private static List<Regressor> multiply(List<Regressor> left, List<Regressor> right) {
        List<Regressor> product = new ArrayList<>();
        for (Regressor a : left) {
            for (Regressor b : right) {
                product.add(new Regressor(
                        a.name() + ":" + b.name(), new Expression.Operation('*', a.expression(), b.expression())));
            }
        }
        return product;
    }
}

package org.replication.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.replication.api.StepException;

/** Reads the formula notation of R's fixest by recursive descent. */
final class FormulaParser {
    private static final Pattern NAME = Pattern.compile("`([^`]+)`|[\\p{L}_][\\p{L}\\p{N}_.]*");
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final String text;
    private final List<Expression> offsets = new ArrayList<>();
    private boolean intercept = true;
    private int at;

    private FormulaParser(String text) {
        this.text = text;
    }

    static Formula formula(String text) {
        return new FormulaParser(text).whole();
    }

    /** A column, or several joined by {@code ^}. */
    static List<String> combination(String text) {
        return Arrays.stream(text.split("\\^", -1))
                .map(name -> name.strip().replace("`", ""))
                .toList();
    }

    private Formula whole() {
        Term.Part outcome = part();
        Expression values = outcome.expression();
        if (values == null) {
            throw error("a numeric outcome before this");
        }
        expect("~");
        List<Term> exogenous = terms();
        List<List<String>> effects = new ArrayList<>();
        List<Term> endogenous = List.of();
        List<Term> instruments = List.of();
        while (instruments.isEmpty() && accept("|")) {
            if (text.substring(at).matches("(?s)[^|]*~.*")) {
                endogenous = terms();
                expect("~");
                instruments = terms();
                if (endogenous.isEmpty() || instruments.isEmpty()) {
                    throw error("at least one endogenous variable and one instrument");
                }
            } else {
                do {
                    effects.add(effect());
                } while (accept("+"));
            }
        }
        skipSpaces();
        if (at < text.length()) {
            throw error("+, | or the end of the formula");
        }
        Regressor named = new Regressor(outcome.name(), values);
        return new Formula(
                named,
                intercept,
                exogenous,
                offsets,
                effects.stream().distinct().toList(),
                endogenous,
                instruments);
    }

    private List<String> effect() {
        List<String> names = new ArrayList<>();
        do {
            names.add(name());
        } while (accept("^"));
        return names;
    }

    private List<Term> terms() {
        Set<Term> terms = new LinkedHashSet<>();
        do {
            if (accept("0")) {
                intercept = false;
            } else if (accept("offset(")) {
                offsets.add(closed());
            } else if (!accept("1")) {
                terms.addAll(crossed());
            }
            if (accept("-")) {
                expect("1");
                intercept = false;
            }
        } while (accept("+"));
        return List.copyOf(terms);
    }

    private List<Term> crossed() {
        List<Term> terms = new ArrayList<>(List.of(product()));
        while (accept("*")) {
            Term next = product();
            List<Term> products = terms.stream().map(term -> term.times(next)).toList();
            terms.add(next);
            terms.addAll(products);
        }
        return terms;
    }

    private Term product() {
        Term term = new Term(List.of(part()));
        return accept(":") ? term.times(product()) : term;
    }

    private Term.Part part() {
        if (accept("i(")) {
            String name = name();
            expect(")");
            return new Term.Part(name, null);
        }
        int from = at;
        Expression expression = accept("I(") ? closed() : columnOrCall();
        return new Term.Part(text.substring(from, at).strip().replace("`", ""), expression);
    }

    private Expression closed() {
        Expression expression = sum();
        expect(")");
        return expression;
    }

    private Expression sum() {
        Expression sum = quotient();
        while (accept("+") || accept("-")) {
            sum = new Expression.Operation(text.charAt(at - 1), sum, quotient());
        }
        return sum;
    }

    private Expression quotient() {
        Expression quotient = power();
        while (accept("*") || accept("/")) {
            quotient = new Expression.Operation(text.charAt(at - 1), quotient, power());
        }
        return quotient;
    }

    private Expression power() {
        if (accept("-")) {
            return new Expression.Operation('-', new Expression.Constant(0), power());
        }
        Expression base = atom();
        return accept("^") ? new Expression.Operation('^', base, power()) : base;
    }

    private Expression atom() {
        if (accept("(")) {
            return closed();
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            return columnOrCall();
        }
        at = number.end();
        return new Expression.Constant(Double.parseDouble(number.group()));
    }

    private Expression columnOrCall() {
        for (Expression.Transform transform : Expression.Transform.values()) {
            if (accept(transform.name().toLowerCase(Locale.ROOT) + "(")) {
                return new Expression.Call(transform, closed());
            }
        }
        int from = at;
        String name = name();
        if (accept("(")) {
            at = from;
            throw error("one of the functions i, I, log, exp, sqrt, abs and offset");
        }
        return new Expression.Named(name);
    }

    private String name() {
        skipSpaces();
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw error("a column (put an unusual name between `backticks`)");
        }
        at = name.end();
        return name.group(1) == null ? name.group() : name.group(1);
    }

    private boolean accept(String token) {
        skipSpaces();
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw error(token);
        }
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private StepException error(String expected) {
        return new StepException("Cannot read the formula \"" + text + "\" at character " + (at + 1) + ": expected "
                + expected + ". The form is y ~ x1 + x2 | effects | endogenous ~ instruments.");
    }
}

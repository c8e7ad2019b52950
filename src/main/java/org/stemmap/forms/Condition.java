package org.stemmap.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * When an option applies, such as "link=independent &amp; model1=clustered|regular or link!=". With ~ in the place of
 * =, giving the option also chooses the first value, so that radius=10 alone means a circle. Immutable.
 */
final class Condition {
    private static final Pattern CLAUSE = Pattern.compile("(\\w+)(!=|=|~)(.*)");
    private final List<List<MatchResult>> alternatives = new ArrayList<>();

    Condition(String text) {
        for (String alternative : text.split(" or ")) {
            List<MatchResult> clauses = new ArrayList<>();
            for (String part : alternative.split(" & ")) {
                Matcher clause = CLAUSE.matcher(part);
                if (clause.matches()) clauses.add(clause.toMatchResult());
            }
            alternatives.add(clauses);
        }
    }
    /** The function gives an option's value, and null for one that does not apply itself. */
    boolean holds(UnaryOperator<String> valueOf) {
        return alternatives.stream().anyMatch(clauses -> clauses.stream().allMatch(clause -> {
            String value = valueOf.apply(clause.group(1));
            return value != null
                    && Arrays.asList(clause.group(3).split("\\|")).contains(value) != "!=".equals(clause.group(2));
        }));
    }
    /** The values of other options that giving this one stands for. */
    Map<String, String> implied() {
        return alternatives.get(0).stream()
                .filter(clause -> "~".equals(clause.group(2)))
                .collect(Collectors.toMap(
                        clause -> clause.group(1), clause -> clause.group(3).split("\\|")[0]));
    }
    /** Such as "plot is rectangle or circle"; empty for an option that always applies. */
    String describe() {
        return alternatives.stream()
                .map(clauses -> clauses.stream().map(Condition::describe).collect(Collectors.joining(" and ")))
                .collect(Collectors.joining(", or "));
    }

    private static String describe(MatchResult clause) {
        boolean negated = "!=".equals(clause.group(2));
        if (clause.group(3).isEmpty()) return clause.group(1) + (negated ? " is given" : " is not given");
        return clause.group(1)
                + (negated ? " is not " : " is ")
                + clause.group(3).replace("|", " or ");
    }
}

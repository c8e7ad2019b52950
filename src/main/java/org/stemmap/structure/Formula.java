package org.stemmap.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operator.Associativity;
import org.scijava.parsington.Variable;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Mark;

/**
 * Arithmetic over the columns of a stem table. Parsington puts it in postfix order, and it is then worked through with
 * a stack, so that no depth of brackets can overflow anything. One thread may use it at a time.
 */
public final class Formula {
    /** The longest published equations, those of taper, have a few hundred letters. */
    private static final int MOST_LETTERS = 10_000;

    /**
     * A sign before a value binds as tightly as a power, and both from the right. So -2^2 is -4, 2^-1 is 0.5, and
     * 2^3^2 is 512, as in mathematics.
     */
    private static final List<Operator> OPERATORS = Arrays.asList(
            new Group("(", ")", 4),
            new Operator("^", 2, Associativity.RIGHT, 3),
            new Operator("-", 1, Associativity.RIGHT, 3),
            new Operator("+", 1, Associativity.RIGHT, 3),
            new Operator("*", 2, Associativity.LEFT, 2),
            new Operator("/", 2, Associativity.LEFT, 2),
            new Operator("+", 2, Associativity.LEFT, 1),
            new Operator("-", 2, Associativity.LEFT, 1));

    /** The columns that it names, each once. */
    public final List<Mark> inputs;

    /** Sentences on what was understood where the formula could have meant something else. */
    public final List<String> notes;

    private final List<Step> steps = new ArrayList<>();
    private final double[] stack;

    /** The values of the inputs for the stem that is being worked on. */
    private double[] current;

    /** Takes some values off the stack, and puts one on it. */
    private static final class Step {
        final double[] taken;
        final ToDoubleFunction<double[]> value;

        Step(int count, ToDoubleFunction<double[]> value) {
            taken = new double[count];
            this.value = value;
        }
    }

    /** Refuses anything but arithmetic over these columns. */
    public Formula(String typed, List<Mark> columns) {
        StemMapException.require(
                typed.length() <= MOST_LETTERS,
                "The formula has more than " + Numbers.count(MOST_LETTERS) + " letters, which is the limit.");
        FormulaNames names = new FormulaNames(columns);
        FormulaText text = new FormulaText(typed, names);
        List<Mark> named = new ArrayList<>();
        Deque<FormulaFunction> calls = new ArrayDeque<>();
        boolean plainLog = false;
        int arguments = 0;
        for (Object token : new ExpressionParser(OPERATORS).parsePostfix(text.plain())) {
            if (token instanceof Variable) {
                Object term = text.terms.get(Integer.parseInt(token.toString().substring(1)));
                if (term instanceof FormulaFunction) calls.push((FormulaFunction) term);
                else if (term instanceof Mark) steps.add(input((Mark) term, named));
                else steps.add(new Step(0, of -> (Double) term));
            } else if (token instanceof Group) {
                arguments = ((Group) token).getArity();
            } else if (token instanceof Function) {
                FormulaFunction called = calls.pop();
                called.requireArguments(arguments);
                plainLog |= "log".equals(called.name) && arguments == 1;
                steps.add(new Step(arguments, called.value));
            } else {
                steps.add(operation((Operator) token));
            }
        }
        inputs = Collections.unmodifiableList(named);
        List<String> said = new ArrayList<>(names.shortened);
        if (plainLog) said.add("log is the natural logarithm here. For that to the base 10, write log10.");
        notes = Collections.unmodifiableList(said);
        stack = new double[steps.size()];
    }

    private Step input(Mark column, List<Mark> named) {
        if (!named.contains(column)) named.add(column);
        int place = named.indexOf(column);
        return new Step(0, of -> current[place]);
    }

    private static Step operation(Operator operator) {
        if (operator.getArity() == 1) return new Step(1, "-".equals(operator.getToken()) ? of -> -of[0] : of -> of[0]);
        switch (operator.getToken()) {
            case "+":
                return new Step(2, of -> of[0] + of[1]);
            case "-":
                return new Step(2, of -> of[0] - of[1]);
            case "*":
                return new Step(2, of -> of[0] * of[1]);
            case "/":
                return new Step(2, of -> of[0] / of[1]);
            default:
                return new Step(2, of -> Math.pow(of[0], of[1]));
        }
    }

    /** For values in the order of {@link #inputs}. NaN in any step makes it NaN, even under a power of 0. */
    public double value(double... values) {
        current = values;
        int height = 0;
        for (Step step : steps) {
            height -= step.taken.length;
            System.arraycopy(stack, height, step.taken, 0, step.taken.length);
            stack[height] = step.value.applyAsDouble(step.taken);
            if (Double.isNaN(stack[height++])) return Double.NaN;
        }
        // Adding 0 turns -0.0 into 0.0.
        return stack[0] + 0.0;
    }
}

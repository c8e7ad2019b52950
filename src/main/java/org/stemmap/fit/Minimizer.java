package org.stemmap.fit;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The two kinds of search that the fits need, on Commons Math's optimisers. */
final class Minimizer {
    private Minimizer() {}

    /** The best of a grid of starts from low to high, refined between its neighbours by Brent's method. */
    static double onInterval(DoubleUnaryOperator cost, double low, double high, int starts, double tolerance) {
        double step = (high - low) / (starts - 1);
        double[] costs = IntStream.range(0, starts)
                .mapToDouble(i -> cost.applyAsDouble(low + i * step))
                .toArray();
        int best = IntStream.range(0, starts)
                .boxed()
                .min(Comparator.comparingDouble(i -> costs[i]))
                .get();
        double start = low + best * step;
        return new BrentOptimizer(1e-12, tolerance)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(
                                best == 0 ? start : start - step, best == starts - 1 ? start : start + step, start))
                .getPoint();
    }

    /** Nelder and Mead's simplex, until it has shrunk to a point or has run so many rounds. */
    static double[] simplex(MultivariateFunction cost, double[] start, double[] steps, int rounds) {
        return new SimplexOptimizer(new SimplePointChecker<>(1e-10, 1e-10, rounds))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(cost),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(steps))
                .getPoint();
    }
}

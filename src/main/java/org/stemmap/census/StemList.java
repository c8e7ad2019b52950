package org.stemmap.census;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;

/**
 * The rows of one or more censuses. Unlike a stem map it may have stems with no position, whose x and y are NaN, since
 * a crew that comes back notes the positions of the new stems only. Immutable.
 */
public final class StemList {
    final Stems stems;
    final Survey survey;

    /** Empty where the plot was only guessed from the stems. */
    final Optional<Plot> plot;

    StemList(Stems stems, Survey survey, Optional<Plot> plot) {
        this.stems = stems;
        this.survey = survey;
        this.plot = plot;
    }

    public static StemList of(StemMap map) {
        return new StemList(map.stems(), map.survey(), Optional.of(map.plot()).filter(plot -> !map.plotGuessed()));
    }

    int size() {
        return stems.size();
    }

    double x(int stem) {
        return stems.positions().x(stem);
    }

    double y(int stem) {
        return stems.positions().y(stem);
    }

    boolean isPlaced(int stem) {
        return !Double.isNaN(x(stem));
    }

    int[] placed() {
        return IntStream.range(0, size()).filter(this::isPlaced).toArray();
    }

    /** From a stem of this list to one of another; NaN where either has no position. */
    double distance(int stem, StemList other, int otherStem) {
        double east = x(stem) - other.x(otherStem);
        double north = y(stem) - other.y(otherStem);
        return Math.sqrt(east * east + north * north);
    }

    StemList select(int[] rows) {
        return new StemList(stems.select(rows), survey, plot);
    }

    StemList moved(PointFunction move) {
        Positions at = stems.positions().map(move);
        return new StemList(stems.at(at), survey, plot.map(own -> Plots.map(own, move)));
    }

    /** In the coordinates of another census. Its diameters keep their unit. */
    StemList in(Survey target, Consumer<String> notes) {
        Survey converted =
                new Survey(target.unit, survey.diameterUnit, target.placement().orElse(null));
        if (placed().length == 0) return new StemList(stems, converted, plot);
        Optional<Ground> own = Ground.of(survey);
        Optional<Ground> other = Ground.of(target);
        StemList result = this;
        if (own.isPresent() && other.isPresent()) {
            if (!own.get().stored().equals(other.get().stored())) {
                PointFunction move = own.get().toSystem().then(other.get().from(own.get().system, notes));
                result = moved((x, y) -> Double.isNaN(x) ? new double[] {x, y} : move.apply(x, y));
            }
        } else if (survey.unit != target.unit) {
            double factor = survey.unit.metres() / target.unit.metres();
            StemMapException.require(
                    !Double.isNaN(factor),
                    "The later census is in " + survey.unit + " and the earlier one in " + target.unit
                            + ". Give both a real unit of length, on import or with Calibrate Stem Map.");
            notes.accept("The later positions were converted from " + survey.unit + " to " + target.unit + ".");
            result = moved((x, y) -> new double[] {factor * x, factor * y});
        }
        return new StemList(result.stems, converted, result.plot);
    }

    /** The value that a share of the numbers lie below, leaving out NaN; NaN where there is no other. */
    static double quantile(double[] values, double share) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}

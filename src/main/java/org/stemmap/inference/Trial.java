package org.stemmap.inference;

import java.util.Optional;
import org.stemmap.stand.StemMap;

/**
 * One way to put a question to a stand: which stems are tested, in which plot, and what the simulations allow for.
 * Immutable.
 */
public final class Trial {
    /** All stems, also those of types that are not tested. */
    public final StemMap map;

    /** Null for none. */
    private final Rounding rounding;

    /** Whether the simulations keep the stand's trend in density, in the place of the question's own null model. */
    final boolean trend;

    final Scope scope;

    Trial(StemMap map) {
        this(map, null, false, Scope.ALL);
    }

    private Trial(StemMap map, Rounding rounding, boolean trend, Scope scope) {
        this.map = map;
        this.rounding = rounding;
        this.trend = trend;
        this.scope = scope;
    }

    Trial on(StemMap other) {
        return new Trial(other, rounding, trend, scope);
    }

    Trial rounded(Rounding grid) {
        return new Trial(map, grid, trend, scope);
    }

    Trial withTrend() {
        return new Trial(map, rounding, true, scope);
    }

    Trial within(Scope other) {
        return new Trial(map, rounding, trend, other);
    }

    Optional<Rounding> rounding() {
        return Optional.ofNullable(rounding);
    }

    /** The null model with its stands rounded as the observed one was. */
    NullModel simulating(NullModel model) {
        return rounding == null ? model : model.rounded(rounding, map.plot());
    }

    /** Equal for the trials of one stand that have the same simulations. */
    String key() {
        return map.size() + " " + map.plot().area() + " " + trend + " " + (rounding != null && rounding.once);
    }
}

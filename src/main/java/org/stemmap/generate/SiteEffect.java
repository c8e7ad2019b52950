package org.stemmap.generate;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** A site potential, and how strongly each stem feels it by its species and size. Immutable. */
public final class SiteEffect {
    public static final SiteEffect NONE = of(SitePotential.FLAT);

    final SitePotential potential;
    private final Map<String, Double> speciesFactors;
    private final double sizeExponent;

    /**
     * A stem's potential is multiplied by its species' factor (1 if not listed) and by (dbh / mean dbh)^exponent.
     */
    public SiteEffect(SitePotential potential, Map<String, Double> speciesFactors, double sizeExponent) {
        this.potential = potential;
        this.speciesFactors = new HashMap<>(speciesFactors);
        this.sizeExponent = sizeExponent;
    }

    public static SiteEffect of(SitePotential potential) {
        return new SiteEffect(potential, Collections.emptyMap(), 0);
    }

    double factor(String species, double relativeSize) {
        return speciesFactors.getOrDefault(species, 1.0) * Math.pow(relativeSize, sizeExponent);
    }
}

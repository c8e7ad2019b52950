package org.stemmap.io.field;

import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/**
 * Puts the rows of an import on the ground: in their coordinate system, or in local metres where that has no true
 * lengths.
 */
final class Placing {
    private final PositionReading reading;
    private final PlotRequest request;
    private final ImportRules rules;
    private final FieldFile file;
    private final PositionColumns columns;

    Placing(PositionReading reading, PlotRequest request, ImportRules rules, FieldFile file, PositionColumns columns) {
        this.reading = reading;
        this.request = request;
        this.rules = rules;
        this.file = file;
        this.columns = columns;
    }

    /** Whether the rows are lengths from points whose place is known apart from them. */
    private boolean areOffsets() {
        return columns.polar || reading.origins instanceof Stations;
    }

    /** The survey in which offsets are added to their reference points; for any other rows, the one given. */
    Survey before(Survey lengths, Consumer<String> notes) {
        if (!areOffsets()) return lengths;
        Optional<Ground> ground = !reading.system.isPresent()
                ? reading.origins.ground(notes)
                : reading.system.map(system -> {
                    Positions known = reading.origins.sample(system);
                    StemMapException.require(
                            known.size() > 0 || !Double.isNaN(request.x0 + request.y0),
                            "Sightings in a coordinate system need the point that they were taken from: give x0= and"
                                    + " y0=.");
                    double[] origin = known.size() > 0 ? null : new double[] {request.x0, request.y0};
                    return Ground.of(
                            system,
                            origin == null ? known : Positions.of(Collections.singletonList(origin)),
                            origin,
                            notes);
                });
        return ground.map(known -> new Survey(known.unit(), lengths.diameterUnit, known))
                .orElse(lengths);
    }

    /** The unit in which the offsets were measured. */
    Unit offsetUnit(Survey lengths, Survey survey) {
        return rules.statesLengths(file.table, columns.second) || reading.origins.isImperial()
                ? lengths.unit
                : survey.unit;
    }

    /** The system of rows that are coordinates, at these positions. */
    Optional<Crs> system(Positions at) {
        if (areOffsets()) return Optional.empty();
        Optional<Crs> stated = file.system(reading.system, "crs");
        Optional<Survey> exported = file.exported().survey();
        // GIS programs write WGS 84 into a layer that has no system, whatever its coordinates are.
        boolean planar = reading.coordinates == PositionReading.Coordinates.PLANAR;
        if (stated.isPresent()) return stated.filter(system -> !planar || !system.isGeographic());
        boolean degrees = reading.coordinates == PositionReading.Coordinates.DEGREES
                || !planar
                        && exported.map(own -> own.placement().isPresent())
                                .orElse(reading.isGeographic(file.table, columns)
                                        || Ground.looksLikeDegrees(at.bounds()));
        return degrees ? Optional.of(Crs.WGS84) : Optional.empty();
    }

    /**
     * An export comes back on its own ground. Else the origin is the plot's corner or centre where that is given,
     * or that of the stems.
     */
    Ground ground(Crs system, FieldTable table, Positions at, Consumer<String> notes) {
        if (system.isGeographic()) requireDegrees(table, at);
        Optional<Ground> own =
                file.exported().survey().flatMap(Ground::of).filter(ground -> !reading.system.isPresent());
        if (own.isPresent()) return own.get();
        Bounds box = at.bounds();
        boolean given =
                Math.hypot(request.x0 - box.centreX(), request.y0 - box.centreY()) < (system.isGeographic() ? 1 : 1e5);
        double[] centre = request.centred && !(system.isGeographic() && box.width() > 180)
                ? new double[] {box.centreX(), box.centreY()}
                : null;
        return Ground.of(system, at, given ? new double[] {request.x0, request.y0} : centre, notes);
    }

    private static void requireDegrees(FieldTable table, Positions degrees) {
        double latitude = new Median().evaluate(degrees.ys());
        double longitude = new Median().evaluate(degrees.xs());
        StemMapException.require(
                Math.abs(latitude) < 89 && Math.abs(longitude) <= 360,
                "These are not longitudes and latitudes in degrees. Are the columns swapped? If they are lengths, give"
                        + " coordinates=planar.");
        int[] far = IntStream.range(0, degrees.size())
                .filter(row -> Math.abs(degrees.y(row) - latitude) >= 1
                        || Math.abs(Math.IEEEremainder(degrees.x(row) - longitude, 360)) >= 2)
                .toArray();
        if (far.length > 0)
            throw new StemMapException(Words.capitalized(Audit.rows(table, far))
                    + " lies more than a degree from the other stems. Correct it, or give coordinates=planar"
                    + " if these are lengths.");
    }
}

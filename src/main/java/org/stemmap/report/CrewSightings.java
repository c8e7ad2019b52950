package org.stemmap.report;

import java.util.HashSet;
import java.util.Set;
import org.stemmap.common.Numbers;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** Each stem's azimuth and distance from the plot's centre, by which a crew finds it with compass and tape. */
public final class CrewSightings {
    /** Tenths of a degree, and hundredths of the map's unit, are finer than a compass and a tape are read. */
    private static final double STEPS_A_DEGREE = 10;

    private static final double STEPS_A_UNIT = 100;

    private CrewSightings() {}

    /** The map's stems with the marks azimuth and distance, under other names where those are taken. */
    public static Stems added(StemMap map) {
        Bounds plot = map.plot().bounds();
        Positions at = map.positions().map((x, y) -> new double[] {x - plot.centreX(), y - plot.centreY()});
        Set<String> taken = new HashSet<>(map.stems().markNames());
        return map.stems()
                .with(Mark.ofNumbers(
                        Table.unusedName("azimuth", taken), at.size(), stem -> azimuth(at.x(stem), at.y(stem))))
                .with(Mark.ofNumbers(
                        Table.unusedName("distance", taken),
                        at.size(),
                        stem -> Math.rint(STEPS_A_UNIT * Math.hypot(at.x(stem), at.y(stem))) / STEPS_A_UNIT));
    }

    private static double azimuth(double east, double north) {
        long steps = Math.round(STEPS_A_DEGREE * Math.toDegrees(Math.atan2(east, north)));
        return Math.floorMod(steps, Math.round(360 * STEPS_A_DEGREE)) / STEPS_A_DEGREE;
    }

    /** What a crew must know to use them. */
    public static String note(StemMap map) {
        Bounds plot = map.plot().bounds();
        return (map.plotGuessed() ? "Warning: the plot was guessed. " : "")
                + "Azimuths are in degrees from the map's north, with no declination, and distances are level. Both are"
                + " from the plot's centre at x = " + coordinate(plot.centreX()) + ", y = " + coordinate(plot.centreY())
                + ".";
    }

    private static String coordinate(double value) {
        return Numbers.exact(Math.round(STEPS_A_UNIT * value) / STEPS_A_UNIT);
    }
}

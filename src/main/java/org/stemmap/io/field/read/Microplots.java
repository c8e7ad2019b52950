package org.stemmap.io.field.read;

import java.util.Arrays;
import java.util.Collections;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** In the FIA design a stem under 5 inches is tallied only on the microplot, and sighted from that one's centre. */
final class Microplots {
    private static final double EAST_FEET = 12;
    private static final double RADIUS_FEET = 6.8;
    private static final double LEAST_INCHES = 5;

    private Microplots() {}

    /** The rows' reference points, with those of saplings moved from the subplot's centre to the microplot's. */
    static Positions shift(
            FieldTable table,
            DiameterColumn column,
            Positions from,
            Positions offsets,
            Survey survey,
            Journal journal) {
        double[] sizes = column.diameters(table);
        double limit = Double.parseDouble(
                Numbers.rounded(LEAST_INCHES * Unit.INCH.metres() / survey.diameterUnit.metres(), 6));
        double foot = Unit.FOOT.metres() / survey.unit.metres();
        int[] saplings = IntStream.range(0, sizes.length)
                .filter(row -> sizes[row] > 0 && sizes[row] < limit && !Double.isNaN(offsets.x(row) + from.x(row)))
                .toArray();
        // Small stems all over the subplots show that the crew tallied them there.
        long near = Arrays.stream(saplings)
                .filter(row -> Math.hypot(offsets.x(row), offsets.y(row)) <= 1.05 * RADIUS_FEET * foot)
                .count();
        if (2 * near <= saplings.length) return from;
        double[] x = from.xs();
        for (int row : saplings) {
            if (Math.hypot(offsets.x(row), offsets.y(row)) <= 1.05 * RADIUS_FEET * foot) x[row] += EAST_FEET * foot;
        }
        journal.add(ImportFinding.warning(
                        ImportFinding.Kind.NESTED,
                        "The saplings under 5 in (" + ImportFinding.listed(table.lines(saplings))
                                + ") were placed from the microplots' centres, 12 ft east of the subplots'."
                                + " Saplings cover only the microplots, and look crowded there.")
                .inRows(table.lines(saplings))
                .proposing(Proposals.where("Import the trees alone", table, column.index, ">=" + Numbers.exact(limit)))
                .doubtingCircles(
                        new TreeMap<>(Collections.singletonMap(limit, 4 * Math.PI * Math.pow(RADIUS_FEET * foot, 2)))));
        return new Positions(x, from.ys());
    }
}

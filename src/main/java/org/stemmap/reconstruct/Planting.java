package org.stemmap.reconstruct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.stemmap.common.Progress;

/**
 * The rows of one new stand. They have the real direction, but are shifted, so that no stem stands where a real one
 * does. Immutable.
 */
final class Planting {
    /** So many shifts are tried, to find one that leaves about the right number of planting places in the plot. */
    private static final int SHIFTS = 12;
    /** If all leave too few, the places are moved closer by this factor, up to as many times again. */
    private static final double CLOSER = 0.995;
    /** Up to this occupancy, each stem of the real stand is taken to have a planting place to itself. */
    private static final double FULL = 1.1;

    /** Two stems stand alike in their rows if their distances to the side differ by less than this share of a row. */
    private static final double ALIKE = 0.05;

    private static final int MOST_TRIES = 200;

    private final RowProfile profile;
    private final Ground ground;
    private final boolean inPlace;
    /** The new distances over the real ones. */
    private final double scale;

    private final double shiftAcross;
    private final double shiftAlong;

    private Planting(RowProfile profile, Ground ground, boolean inPlace, double scale, SplittableRandom random) {
        this.profile = profile;
        this.ground = ground;
        this.inPlace = inPlace;
        this.scale = scale;
        // In their own plot the rows move only a little, to stay in accord with its edge and its openings.
        double rows;
        if (inPlace) rows = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.15, 0.35);
        else rows = random.nextInt(profile.rows().size()) + random.nextDouble(0.15, 0.85);
        shiftAcross = rows * profile.lines.distance;
        shiftAlong = random.nextDouble(0.25, 0.75) * profile.period;
    }

    /** In place means that each row follows the real one beside it. The scale is that of the mean spacing. */
    static Planting of(
            RowProfile profile,
            Ground ground,
            boolean inPlace,
            double scale,
            int count,
            SplittableRandom random,
            Progress progress) {
        if (profile.period == 0 || profile.occupancy > FULL)
            return new Planting(profile, ground, inPlace, scale, random);
        double wanted = Math.max(count, count / profile.occupancy);
        Planting best = null;
        double least = Double.POSITIVE_INFINITY;
        boolean enough = false;
        for (int tried = 0; tried < SHIFTS || !enough && tried < 3 * SHIFTS; tried++) {
            double closer = Math.pow(CLOSER, Math.max(0, tried + 1 - SHIFTS));
            Planting planting = new Planting(profile, ground, inPlace, scale * closer, random);
            int places = planting.places(progress).size();
            double miss = places < count ? 2.0 * count - places + wanted : Math.abs(places - wanted);
            if (miss >= least) continue;
            least = miss;
            best = planting;
            enough = places >= count;
            if (miss < 0.005 * count) break;
        }
        return best;
    }

    private double across(double x, double y) {
        return profile.lines.across(x, y) / scale - shiftAcross;
    }

    private double along(double x, double y) {
        return profile.lines.along(x, y) / scale - shiftAlong;
    }

    private void toPoint(double across, double along, double[] point) {
        profile.lines.toPoint((across + shiftAcross) * scale, (along + shiftAlong) * scale, point);
    }

    /**
     * A random one of the real stems that pass a test and stand in their row as a point does in the new row that
     * follows it: on the line, or as far to the side. It is -1 if there is none.
     */
    int standingLike(double x, double y, IntPredicate test, SplittableRandom random) {
        double distance = profile.lines.distance;
        long number = Math.round(across(x, y) / distance);
        double aside = across(x, y) - number * distance;
        RowProfile.Row row = profile.row(number, inPlace);
        int found = -1;
        for (int k = 0, alike = 0; k < row.stems.length; k++) {
            boolean isAlike = Math.abs(row.aside[k] - aside) < ALIKE * distance && test.test(row.stems[k]);
            if (isAlike && random.nextInt(++alike) == 0) found = row.stems[k];
        }
        return found;
    }

    /**
     * Moves a point to the nearest row, and to its nearest planting place if it has those. The point then strays as a
     * random stem of the real row does. A thin row turns its share of the points away, which gives false.
     */
    boolean snap(double[] point, SplittableRandom random) {
        long number = Math.round(across(point[0], point[1]) / profile.lines.distance);
        RowProfile.Row row = profile.row(number, inPlace);
        if (random.nextDouble() * profile.fullest >= row.fullness) return false;
        int like = random.nextInt(row.stems.length);
        double along = along(point[0], point[1]);
        if (profile.period > 0) along += row.beyond[like] - Math.IEEEremainder(along - row.phase, profile.period);
        toPoint(number * profile.lines.distance + row.aside[like], along, point);
        return ground.densityAt(point[0], point[1]) > 0;
    }

    /** The planting places on wooded ground, block after block, each as {x, y, weight}. */
    private List<double[]> places(Progress progress) {
        List<double[]> places = new ArrayList<>();
        Lattice lattice = ground.lattice;
        double distance = profile.lines.distance;
        double reach = Math.hypot(lattice.cellWidth, lattice.cellHeight) / 2 / scale;
        double[] point = new double[2];
        for (int k = 0; k < lattice.size(); k++) {
            progress.check();
            int cell = ground.cellInOrder(k);
            double across = across(lattice.x(cell), lattice.y(cell));
            double along = along(lattice.x(cell), lattice.y(cell));
            long lastRow = Math.round((across + reach) / distance);
            for (long number = Math.round((across - reach) / distance); number <= lastRow; number++) {
                RowProfile.Row row = profile.row(number, inPlace);
                long first = (long) Math.ceil((along - reach - row.phase) / profile.period);
                for (long place = first; row.phase + place * profile.period <= along + reach; place++) {
                    toPoint(number * distance + row.meanAside, row.phase + place * profile.period, point);
                    if (lattice.cellAt(point[0], point[1]) != cell) continue;
                    double weight = row.fullness * ground.densityAt(point[0], point[1]);
                    if (weight > 0) places.add(new double[] {point[0], point[1], weight});
                }
            }
        }
        return places;
    }

    /** Stems to start from, block after block, each as {x, y}. No planting place gets a second while one is empty. */
    List<double[]> start(int count, SplittableRandom random, Progress progress) {
        List<double[]> places = profile.period > 0 ? places(progress) : new ArrayList<>();
        // The places with the shortest exponential waits are a weighted sample without replacement.
        double[] waits = places.stream()
                .mapToDouble(place -> -Math.log(1 - random.nextDouble()) / place[2])
                .toArray();
        List<Integer> chosen = new ArrayList<>();
        for (int k = 0; k < waits.length; k++) chosen.add(k);
        chosen.sort(Comparator.comparingDouble(k -> waits[k]));
        chosen = chosen.subList(0, Math.min(count, chosen.size()));
        chosen.sort(Comparator.naturalOrder());
        List<double[]> stems = new ArrayList<>();
        for (int i = 0, planted = 0; i < count; i++) {
            progress.check();
            boolean hasPlace = planted < (i + 1L) * chosen.size() / count;
            double[] place = hasPlace ? places.get(chosen.get(planted++)) : new double[2];
            double[] point = new double[2];
            boolean isSet = false;
            for (int tried = 0; tried < MOST_TRIES && !isSet; tried++) {
                if (!hasPlace) ground.drawInBlock(ground.blockOf(i, count), random, place);
                System.arraycopy(place, 0, point, 0, 2);
                isSet = snap(point, random);
            }
            stems.add(isSet ? point : new double[] {place[0], place[1]});
        }
        return stems;
    }
}

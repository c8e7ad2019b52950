package org.stemmap.digitize;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.stemmap.generate.RegularModel;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

/** A made forest as an image shows it and as a crew maps it, with a known error in the crew's position and compass. */
public final class FieldTrial {
    enum Pattern {
        RANDOM,
        SPACED,
        CLUSTERED,
        PLANTED
    }

    /** Lengths are in metres, and the field plot is centred on the origin. */
    static final class Settings {
        Pattern pattern = Pattern.SPACED;
        double perHectare = 400;
        Plot plot = new RectanglePlot(-25, -25, 50, 50);
        Plot image = new RectanglePlot(-50, -50, 100, 100);
        double missed = 0.15;
        double falseCrowns = 0.1;
        double scatter = 0.7;
        double understorey;
        boolean sizes;
        double gaps = 0.12;
        double betweenRows = 3;
        double inRow = 3;
        boolean staggered;
        double plantingError = 0.1;
        Unit unit = Unit.METRE;
        double[] origin = {0, 0};
        double[] pivot = {0, 0};
    }

    /** Each differs from the plain settings as its name says. */
    public enum Kind {
        PLAIN(s -> {}),
        RANDOM(s -> s.pattern = Pattern.RANDOM),
        CLUSTERED(s -> s.pattern = Pattern.CLUSTERED),
        CIRCLE_OF_40_STEMS(s -> s.plot = new CirclePlot(0, 0, 17.84)),
        CIRCLE_OF_20_STEMS(s -> {
            s.plot = new CirclePlot(0, 0, 12.62);
            s.scatter = 0.5;
        }),
        LARGE_RECTANGLE(s -> {
            s.plot = new RectanglePlot(-150, -100, 300, 200);
            s.image = new RectanglePlot(-160, -110, 320, 220);
        }),
        STRIP(s -> s.plot = new RectanglePlot(-45, -5, 90, 10)),
        TURNED_ABOUT_A_CORNER(s -> {
            s.plot = new RectanglePlot(-50, -50, 100, 100);
            s.pivot = new double[] {-50, -50};
        }),
        MANY_MISSED_AND_FALSE(s -> {
            s.missed = 0.4;
            s.falseCrowns = 0.3;
        }),
        NOISY(s -> s.scatter = 1.3),
        UNDERSTOREY_WITH_SIZES(s -> {
            s.plot = new CirclePlot(0, 0, 20);
            s.understorey = 3;
            s.sizes = true;
        }),
        UNDERSTOREY_WITHOUT_SIZES(s -> s.understorey = 2),
        UTM(s -> s.origin = new double[] {612_345.67, 5_432_109.87}),
        FEET(s -> s.unit = Unit.FOOT),
        SMALL_PART_OF_THE_IMAGE(s -> {
            s.plot = new CirclePlot(0, 0, 17.84);
            s.image = new RectanglePlot(-100, -200, 400, 300);
        }),
        HALF_OFF_THE_IMAGE(s -> s.image = new RectanglePlot(0, -50, 100, 100)),
        PLANTED(FieldTrial::plant),
        PLANTED_IN_WIDE_ROWS(s -> {
            plant(s);
            s.betweenRows = 5;
            s.inRow = 2;
        }),
        PLANTED_STAGGERED(s -> {
            plant(s);
            s.staggered = true;
            s.inRow = 9;
            s.betweenRows = 7.8;
            s.scatter = 0.7;
            s.plot = new RectanglePlot(-45, -45, 90, 90);
        }),
        PLANTED_CIRCLE(s -> {
            plant(s);
            s.plot = new CirclePlot(0, 0, 15);
            s.gaps = 0.2;
        }),
        PLANTED_HALF_OFF_THE_IMAGE(s -> {
            plant(s);
            s.image = new RectanglePlot(0, -50, 100, 100);
        }),
        PLANTED_DENSELY_AND_NOISY(s -> {
            plant(s);
            s.inRow = 2;
            s.betweenRows = 2;
            s.scatter = 0.4;
            s.plot = new RectanglePlot(-15, -15, 30, 30);
        }),
        PLANTED_WITH_FEW_GAPS(s -> {
            plant(s);
            s.gaps = 0.04;
            s.plantingError = 0;
            s.missed = 0.05;
        }),
        PLANTED_WITHOUT_GAPS(s -> {
            plant(s);
            s.gaps = 0;
            s.plantingError = 0;
        });

        private final Consumer<Settings> change;

        Kind(Consumer<Settings> change) {
            this.change = change;
        }
    }

    /** The crowns. The mark "truth" has the tag of the tree, and is missing for a false crown. */
    public final StemMap crowns;

    /** The field map in its true place. */
    public final StemMap truth;

    private final Settings settings = new Settings();
    private final Random random;
    private double angle;

    public FieldTrial(Kind kind, long seed) {
        kind.change.accept(settings);
        random = new Random(new SplittableRandom(1000L * seed + kind.ordinal()).nextLong());
        Bounds box = settings.plot.bounds().with(settings.image.bounds()).grown(5);
        List<double[]> stems = new ArrayList<>();
        List<double[]> tops = new ArrayList<>();
        List<double[]> canopy = canopy(box);
        for (double[] tree : canopy) {
            double height = 20 + 10 * random.nextDouble();
            stems.add(new double[] {tree[0], tree[1], height, stems.size()});
            if (random.nextDouble() < settings.missed) continue;
            double[] top = scattered(tree, settings.scatter);
            tops.add(new double[] {top[0], top[1], height + 2 * random.nextGaussian(), stems.size() - 1});
        }
        for (double[] bush : anywhere(box, settings.falseCrowns * canopy.size()))
            tops.add(new double[] {bush[0], bush[1], 15 + 10 * random.nextDouble(), Double.NaN});
        for (double[] small : anywhere(box, settings.understorey * canopy.size()))
            stems.add(new double[] {small[0], small[1], 5 + 17 * random.nextDouble(), stems.size()});
        tops.sort(Comparator.comparingDouble(top -> top[1]));
        crowns = map(tops, "truth", settings.image);
        truth = map(stems, "tag", settings.plot);
    }

    /** The direction of a plantation's rows, in radians anticlockwise from east. */
    public double rowAngle() {
        return angle;
    }

    private static void plant(Settings s) {
        s.pattern = Pattern.PLANTED;
        s.scatter = 0.35;
        s.missed = 0.1;
        s.falseCrowns = 0.03;
    }

    /** The field map as a crew gives it that is off by up to 10 m, and up to so many degrees. */
    public StemMap mapped(double mostDegrees) {
        double shift = 10 * Math.sqrt(random.nextDouble());
        double direction = 2 * Math.PI * random.nextDouble();
        return mapped(
                shift * Math.cos(direction), shift * Math.sin(direction), mostDegrees * (2 * random.nextDouble() - 1));
    }

    /** The field map turned anticlockwise, and then shifted by metres. */
    public StemMap mapped(double east, double north, double degrees) {
        double[] pivot = placed(settings.pivot[0], settings.pivot[1]);
        return displaced(truth, pivot, east / settings.unit.metres(), north / settings.unit.metres(), degrees);
    }

    static StemMap displaced(StemMap map, double[] pivot, double east, double north, double degrees) {
        AffineTransform error = AffineTransform.getTranslateInstance(east, north);
        error.rotate(Math.toRadians(degrees), pivot[0], pivot[1]);
        Positions at = map.positions().map(PointFunction.of(error));
        return new StemMap(
                map.stems().at(at), Plots.holding(Plots.map(map.plot(), PointFunction.of(error)), at), map.unit());
    }

    private double[] placed(double x, double y) {
        return new double[] {
            settings.origin[0] + x / settings.unit.metres(), settings.origin[1] + y / settings.unit.metres()
        };
    }

    private StemMap map(List<double[]> trees, String tag, Plot plot) {
        Stems stems = new Stems(
                Positions.of(trees).map(this::placed), Mark.ofNumbers(tag, trees.size(), i -> trees.get(i)[3]));
        if (settings.sizes) stems = stems.with(Mark.ofNumbers("height", trees.size(), i -> trees.get(i)[2]));
        Plot ground = Plots.map(plot, this::placed);
        return new StemMap(stems.inside(ground), ground, settings.unit);
    }

    private List<double[]> canopy(Bounds box) {
        double count = settings.perHectare * box.area() / 1e4;
        List<double[]> trees = new ArrayList<>();
        switch (settings.pattern) {
            case RANDOM -> trees.addAll(anywhere(box, count));
            case CLUSTERED -> {
                for (double[] parent : anywhere(box, count / 8)) {
                    for (int k = 0; k < 8; k++) trees.add(scattered(parent, 2.5));
                }
            }
            case PLANTED -> trees.addAll(rows(box));
            default -> {
                Positions spaced = Stands.of(
                                new RegularModel(2.5, 0, 0), new RectanglePlot(box), (int) count, random.nextLong())
                        .positions();
                for (int k = 0; k < spaced.size(); k++) trees.add(new double[] {spaced.x(k), spaced.y(k)});
            }
        }
        return trees;
    }

    private List<double[]> rows(Bounds box) {
        List<double[]> trees = new ArrayList<>();
        angle = Math.PI * random.nextDouble();
        int reach = (int) (box.diagonal() / Math.min(settings.inRow, settings.betweenRows));
        for (int row = -reach; row <= reach; row++) {
            for (int place = -reach; place <= reach; place++) {
                double along = (place + (settings.staggered ? row % 2 / 2.0 : 0)) * settings.inRow;
                double across = row * settings.betweenRows;
                double x = along * Math.cos(angle) - across * Math.sin(angle);
                double y = along * Math.sin(angle) + across * Math.cos(angle);
                boolean inBox = x > box.minX && x < box.maxX && y > box.minY && y < box.maxY;
                if (inBox && random.nextDouble() >= settings.gaps)
                    trees.add(scattered(new double[] {x, y}, settings.plantingError));
            }
        }
        return trees;
    }

    private double[] scattered(double[] point, double scatter) {
        return new double[] {point[0] + scatter * random.nextGaussian(), point[1] + scatter * random.nextGaussian()};
    }

    private List<double[]> anywhere(Bounds box, double count) {
        List<double[]> points = new ArrayList<>();
        while (points.size() < count)
            points.add(new double[] {
                box.minX + box.width() * random.nextDouble(), box.minY + box.height() * random.nextDouble()
            });
        return points;
    }
}

package org.stemmap.digitize;

import org.locationtech.jts.geom.Point;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** A turn about a centre, followed by a shift. Immutable. */
public final class Move implements PointFunction {
    /** Less than this is 0 in a sentence, which has two decimals. */
    private static final double HAIR = 0.005;

    public final double centreX;
    public final double centreY;

    /** How far the centre moves east. */
    public final double shiftX;

    /** How far the centre moves north. */
    public final double shiftY;

    /** In radians and clockwise, as azimuths run. */
    final double turn;

    private final double cos;
    private final double sin;

    Move(double centreX, double centreY, double shiftX, double shiftY, double turn) {
        this.centreX = centreX;
        this.centreY = centreY;
        this.shiftX = shiftX;
        this.shiftY = shiftY;
        this.turn = Math.IEEEremainder(turn, 2 * Math.PI);
        cos = Math.cos(turn);
        sin = Math.sin(turn);
    }

    /** Leaves a map where it is. Its centre is that of the plot. */
    public static Move none(StemMap map) {
        Point centre = map.plot().outline().getCentroid();
        return new Move(centre.getX(), centre.getY(), 0, 0, 0);
    }

    /** The shift that lays the centre of one map's plot on that of another. */
    public static Move between(StemMap from, StemMap to) {
        Move start = none(from);
        Move end = none(to);
        return new Move(start.centreX, start.centreY, end.centreX - start.centreX, end.centreY - start.centreY, 0);
    }

    /** This move and then another, as one about this one's centre. */
    public Move followedBy(Move next) {
        double[] centre = next.apply(centreX + shiftX, centreY + shiftY);
        return new Move(centreX, centreY, centre[0] - centreX, centre[1] - centreY, turn + next.turn);
    }

    /** The turn in degrees, clockwise: what is to be added to every azimuth. */
    public double degrees() {
        return Math.toDegrees(turn);
    }

    public double shift() {
        return Math.hypot(shiftX, shiftY);
    }

    /** Such as "a shift of 3.2 m east and 1.5 m south and a turn of 4.1 degrees clockwise". */
    public String describe(Unit unit) {
        String shift = "a shift of " + size(shiftX) + " " + unit + (shiftX < -HAIR ? " west" : " east") + " and "
                + size(shiftY) + " " + unit + (shiftY < -HAIR ? " south" : " north");
        if (Math.abs(degrees()) < HAIR) return shift;
        return shift + " and a turn of " + size(degrees()) + " degrees " + (turn < 0 ? "anticlockwise" : "clockwise");
    }

    private static String size(double value) {
        return Numbers.brief(Math.round(100 * Math.abs(value)) / 100.0);
    }

    double x(double x, double y) {
        return centreX + shiftX + cos * (x - centreX) + sin * (y - centreY);
    }

    double y(double x, double y) {
        return centreY + shiftY - sin * (x - centreX) + cos * (y - centreY);
    }

    @Override
    public double[] apply(double x, double y) {
        return new double[] {x(x, y), y(x, y)};
    }

    /** The same move, told as a turn about another centre. */
    Move about(double x, double y) {
        return new Move(x, y, x(x, y) - x, y(x, y) - y, turn);
    }

    Move back() {
        return new Move(centreX + shiftX, centreY + shiftY, -shiftX, -shiftY, -turn);
    }

    /** How far apart two moves about one centre put stems that stand, on average, at this distance from it. */
    double distanceTo(Move other, double radius) {
        double east = shiftX - other.shiftX;
        double north = shiftY - other.shiftY;
        double angle = Math.abs(turn - other.turn);
        double around = radius * Math.min(angle, 2 * Math.PI - angle);
        return Math.sqrt(east * east + north * north + around * around);
    }

    /** The map with its stems and its plot moved. */
    public StemMap of(StemMap map) {
        if (shift() == 0 && turn == 0) return map;
        Positions moved = map.positions().map(this);
        return new StemMap(
                        map.stems().at(moved),
                        Plots.holding(Plots.map(map.plot(), this), moved),
                        map.plotGuessed(),
                        map.survey())
                .doubting(map.doubts());
    }
}

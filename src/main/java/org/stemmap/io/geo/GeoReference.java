package org.stemmap.io.geo;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** Where a raster's pixels lie in its map's coordinates. Immutable. */
public final class GeoReference {
    public final Survey survey;
    private final AffineTransform toGround;

    /** From pixels to the coordinates that the file gives. */
    private final AffineTransform toSystem;

    private GeoReference(AffineTransform toSystem, AffineTransform toGround, Survey survey) {
        this.toSystem = toSystem;
        this.toGround = toGround;
        this.survey = survey;
    }

    /**
     * The transform leads from pixels into the system. One without true lengths gives way to metres from the lower
     * left corner.
     */
    static GeoReference of(
            AffineTransform toSystem, Optional<Crs> system, Unit otherwise, Dimension size, Consumer<String> notes) {
        StemMapException.require(
                toSystem.getDeterminant() != 0
                        && Double.isFinite(toSystem.getDeterminant())
                        && Math.abs(toSystem.getTranslateX()) + Math.abs(toSystem.getTranslateY()) < Limits.COORDINATE,
                "The image's georeferencing is damaged: it gives the pixels no size or no place.");
        if (!system.isPresent()) return new GeoReference(toSystem, toSystem, new Survey(otherwise));
        PointFunction pixels = PointFunction.of(toSystem);
        Ground ground = Ground.of(
                system.get(),
                new Positions(new double[] {0, size.width, 0, size.width}, new double[] {0, 0, size.height, size.height
                        })
                        .map(pixels),
                null,
                notes);
        Survey survey = new Survey(ground.unit(), Unit.CENTIMETRE, ground);
        if (!ground.isLocal()) return new GeoReference(toSystem, toSystem, survey);
        // Over a stand the projection is as good as affine: the slopes are those through the middle of the image.
        PointFunction place = pixels.then(ground.from(system.get(), note -> {}));
        double[] middle = place.apply(size.width / 2.0, size.height / 2.0);
        double[] across =
                slope(place.apply(0, size.height / 2.0), place.apply(size.width, size.height / 2.0), size.width);
        double[] down =
                slope(place.apply(size.width / 2.0, 0), place.apply(size.width / 2.0, size.height), size.height);
        AffineTransform local = new AffineTransform(across[0], across[1], down[0], down[1], middle[0], middle[1]);
        local.translate(-size.width / 2.0, -size.height / 2.0);
        return new GeoReference(toSystem, local, survey);
    }

    /** What is left of 0 by rounding is dropped, so that a north-up image stays so. */
    private static double[] slope(double[] from, double[] to, int pixels) {
        double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        return IntStream.of(0, 1)
                .mapToDouble(
                        axis -> Math.abs(to[axis] - from[axis]) < 1e-7 * length ? 0 : (to[axis] - from[axis]) / pixels)
                .toArray();
    }

    /** That of a window of the image, with so many pixels each way made one. */
    GeoReference part(Rectangle window, int step) {
        UnaryOperator<AffineTransform> moved = whole -> {
            AffineTransform part = new AffineTransform(whole);
            part.translate(window.x, window.y);
            part.scale(step, step);
            return part;
        };
        return new GeoReference(moved.apply(toSystem), moved.apply(toGround), survey);
    }

    /** From a map's coordinates to pixels, exactly, however large the raster is. */
    PointFunction pixels(Survey map, Consumer<String> notes) {
        Optional<Ground> from = Ground.of(map);
        Optional<Ground> own = Ground.of(survey);
        try {
            PointFunction inverse = PointFunction.of(toSystem.createInverse());
            if (!from.isPresent() || !own.isPresent()) return inverse;
            from.get().system.warnOfShift(own.get().system, notes);
            return from.get()
                    .toSystem()
                    .then(from.get().system.to(own.get().system))
                    .then(inverse);
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException(e);
        }
    }

    double pixelSize() {
        return Math.sqrt(Math.abs(toGround.getDeterminant()));
    }

    /** From pixels, with (0, 0) at the image's top left corner. */
    public AffineTransform toGround() {
        return new AffineTransform(toGround);
    }
}

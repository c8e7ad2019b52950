package org.stemmap.digitize;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;

/** Finds stems on an image that lies on the ground in a known way. Lengths are in the ground's unit. Immutable. */
public final class Detection {
    public static final String CROWN_DIAMETER = "crown_diameter";

    public static final String OPEN = "open";

    final Search search;
    final Homography mapping;
    final Plot plot;
    final Unit unit;
    /** The side of a pixel in the middle of the plot. */
    final double pixel;

    final Consumer<String> notes;

    /** Only stems in the plot are given. */
    public Detection(
            Raster image, Homography mapping, Plot plot, Unit unit, Consumer<String> notes, Progress progress) {
        this.mapping = mapping;
        this.plot = plot;
        this.unit = unit;
        this.notes = notes;
        Envelope box = Plots.map(plot.outline(), mapping::toPixel).getEnvelopeInternal();
        search = new Search(
                image,
                new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
                Search.USUAL_SIDE,
                progress);
        pixel = mapping.pixelSize(box.centre().x, box.centre().y);
    }

    /** The search for crowns. Their typical size is a hint, or NaN. */
    public CrownSearch crowns(double size) {
        return new CrownSearch(this, size);
    }

    /** The side of a pixel in metres, or NaN if the image has no scale. */
    double pixelMetres() {
        return unit.isLength() ? pixel * unit.metres() : Double.NaN;
    }

    /**
     * The plot, less the ground on which the image has no data, where that is more than a sliver of it and holds none
     * of the stems that are to stay.
     */
    public Plot plotWithData(Positions staying) {
        boolean heights = search.image.isGrey();
        Optional<Geometry> data = heights ? search.image.withHeights() : Optional.empty();
        if (!data.isPresent()) data = search.image.withinCollar().map(inner -> heights ? inner.convexHull() : inner);
        Plot seen = data.map(pixels -> Plots.within(plot, Plots.of(Plots.map(pixels, mapping::toGround))))
                .filter(part -> part.area() < 0.97 * plot.area())
                .filter(part -> new Stems(staying).inside(part).size() == staying.size())
                .orElse(plot);
        if (seen != plot)
            notes.accept("The image has no data on " + Math.round(100 - 100 * seen.area() / plot.area())
                    + "% of the plot. That ground is left out of it.");
        return seen;
    }

    /** Treetops, with the mark height. Heights are taken to be in the ground's unit. A least height of NaN is 2 m. */
    public Stems treetops(double size, double leastHeight) {
        StemMapException.require(
                search.image.isGrey(),
                "A height model has one band, and this image is in colour. For a photograph use source=aerial.");
        double metres = unit.isLength() ? unit.metres() : 1;
        double unscaled = Double.isNaN(size) ? 0.5 : TreetopDetector.USUAL_CROWN * pixel / size;
        double pixelMetres = unit.isLength() ? pixel * metres : unscaled;
        if (!unit.isLength() && Double.isNaN(size))
            notes.accept("Without a scale or size=, a pixel is taken to be 0.5 m wide.");
        double crown = Double.isNaN(size) ? TreetopDetector.USUAL_CROWN : size / pixel * pixelMetres;
        StemMapException.require(
                crown / pixelMetres >= 0.5,
                "size must be at least half a pixel, which is " + unit.length(pixel / 2) + ".");
        TreetopDetector detector = new TreetopDetector(search, pixelMetres, metres, crown);
        if (detector.looksLikeElevations())
            notes.accept("Warning: these values look like elevations above sea level, not heights above the ground."
                    + " Subtract a terrain model first, or the heights and the least height mean nothing.");
        List<Spot> tops = detector.treetops(Double.isNaN(leastHeight) ? 2 / metres : leastHeight);
        return stems(tops, Mark.ofNumbers("height", tops.size(), i -> tops.get(i).strength));
    }
    /** The typical crown of a height model, given the user's size or NaN. */
    public double treetopCrown(double size) {
        if (!Double.isNaN(size)) return size;
        return TreetopDetector.USUAL_CROWN * (unit.isLength() ? 1 / unit.metres() : pixel / 0.5);
    }

    /**
     * The doubt on detected stems that two closer than a crown's width are seen as one. That is their median width, or
     * else the one given; none for NaN.
     */
    public static List<Doubt> resolution(Stems found, double otherwise) {
        double width = found.findMark(CROWN_DIAMETER)
                .filter(Mark::isNumeric)
                .map(mark -> new Median().evaluate(mark.numbers()))
                .orElse(otherwise);
        return !(width > 0)
                ? Collections.emptyList()
                : Collections.singletonList(new Doubt(
                        Doubt.Kind.CROWNS,
                        "The stems are detected crowns, which hide small trees and close neighbours.",
                        width));
    }

    /** Dots and open circles, with the marks type and symbol_diameter. */
    public Stems symbols(double size, double sensitivity) {
        double pixels =
                pixels(size, "symbol", () -> SymbolDetector.estimateSize(search.image, search.progress.part(0, 0)));
        List<Spot> symbols =
                Double.isNaN(pixels) ? Collections.emptyList() : SymbolDetector.symbols(search, pixels, sensitivity);
        return stems(
                symbols,
                Mark.ofTexts("type", symbols.size(), i -> symbols.get(i).open ? OPEN : "filled"),
                diameters(MarkRole.SYMBOL_DIAMETER, symbols));
    }

    /**
     * Those of the found stems that are not on the map already: within their own radius of a stem there, or 1.5 m of a
     * treetop.
     */
    public Stems unmapped(Stems found, Positions mapped) {
        Optional<Mark> widths = found.marks().stream()
                .filter(mark -> mark.name().endsWith("diameter"))
                .findFirst();
        NearestStems near = new NearestStems(mapped);
        double usual = unit.isLength() ? 1.5 / unit.metres() : 3 * pixel;
        return found.filter(
                i -> near.distance(found.positions().x(i), found.positions().y(i), -1)
                        > widths.map(mark -> mark.number(i) / 2).orElse(usual));
    }

    /** The typical size of a thing in pixels: the user's, or else an estimate, which the user is told. */
    double pixels(double size, String thing, DoubleSupplier estimate) {
        if (Double.isNaN(size)) {
            double pixels = estimate.getAsDouble();
            if (pixels > 0)
                notes.accept("The typical " + thing + " was estimated at " + unit.length(pixels * pixel)
                        + ". If that is wrong, give size=.");
            return pixels;
        }
        double most = Math.max(search.image.width, search.image.height);
        StemMapException.require(
                size / pixel >= 2.5 && size / pixel <= most,
                "size is " + Numbers.brief(size / pixel) + " pixels, but a " + thing
                        + " must be from 2.5 pixels to the image's width. Give it in the image's unit: "
                        + Numbers.brief(2.5 * pixel) + " to " + unit.length(most * pixel) + ".");
        return size / pixel;
    }

    Mark diameters(String name, List<Spot> spots) {
        return Mark.ofNumbers(
                name, spots.size(), i -> spots.get(i).diameter * mapping.pixelSize(spots.get(i).x, spots.get(i).y));
    }

    /** The spots in the plot as stems, with the given marks and then their confidence. */
    Stems stems(List<Spot> spots, Mark... marks) {
        return new Stems(Spot.positions(spots).map(mapping::toGround), marks)
                .with(Mark.ofNumbers(
                        ConfidenceFilter.MARK, spots.size(), i -> Math.rint(1000 * spots.get(i).confidence) / 1000))
                .inside(plot);
    }
}

package org.stemmap.digitize;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stemmap.stand.Bounds;

/**
 * Looks at the middle of an image again, from nearer and from farther, for failures that the shipped detector shows no
 * doubt about. {@link Familiarity} judges what is seen. Immutable.
 */
final class SecondLook {
    /** An image with this step, or a greater one, has detail that the networks do not see at their own scale. */
    private static final double FINE_IMAGE = 3;

    /** A closer look is so many times as close, and so many of the networks' pixels wide. */
    private static final double CLOSER = 6;

    private static final int CLOSE_VIEW = 320;

    /** A look from farther off is so many times as far, and reaches so many of the networks' pixels to each side. */
    private static final double FARTHER = 2;

    private static final int FAR_VIEW = 384;

    private final CrownNetwork network;
    private final Search search;
    private final double step;
    private final boolean collar;
    private final Predicate<Spot> inPlot;

    /** The step is that of the first look. */
    SecondLook(CrownNetwork network, Search search, double step, boolean collar, Predicate<Spot> inPlot) {
        this.network = network;
        this.search = search;
        this.step = step;
        this.collar = collar;
        this.inPlot = inPlot;
    }

    /** What seems wrong with the first look's peaks, and what to do. A size that the user gave is not questioned. */
    Optional<String> misgiving(List<Spot> peaks, boolean sizeGiven) {
        if (!sizeGiven && peaks.size() < Familiarity.FEWEST && showsSmallPlants())
            return Optional.of("It seems to show plants much smaller than trees. To map those, give their width with"
                    + " size=, or run Teach Detector.");
        if (CrownDetector.isCoarse(step)) return Optional.empty();
        Bounds middle = middle();
        List<Spot> near = within(middle, peaks);
        CrownDetector far = new CrownDetector(network, search, FARTHER * step, collar);
        String remedy = " outline a patch, correct its stems, and run Teach Detector.";
        if (Familiarity.overlooksFoliage(near, within(middle, far.foliageIn(middle))))
            return Optional.of(
                    "Most of it looks like foliage, but few crowns were found. If trees were missed," + remedy);
        if (!sizeGiven
                && Familiarity.crowns(near) > Familiarity.FEWEST_WHOLE
                && Familiarity.splitsCrowns(near, within(middle, far.crownsIn(middle))))
            return Optional.of("It seems to have wide crowns, which may each get several stems. If they do," + remedy);
        return Optional.empty();
    }

    /** Where a fine image shows next to nothing, a closer look tells seedlings from bare ground. */
    private boolean showsSmallPlants() {
        if (step < FINE_IMAGE) return false;
        double closer = Math.max(1, step / CLOSER);
        Search middle = Search.whole(search.image.middle((int) (CLOSE_VIEW * closer)), search.progress.part(1, 1));
        List<Spot> peaks = new CrownDetector(network.hasty(), middle, closer, false).crownsAbove(Peaks.FAINTEST);
        return Familiarity.crowns(peaks) >= Familiarity.FEWEST;
    }

    private Bounds middle() {
        Bounds plot = search.region;
        double reach = FAR_VIEW * step;
        return new Bounds(
                Math.max(plot.minX, plot.centreX() - reach),
                Math.max(plot.minY, plot.centreY() - reach),
                Math.min(plot.maxX, plot.centreX() + reach),
                Math.min(plot.maxY, plot.centreY() + reach));
    }

    private List<Spot> within(Bounds part, List<Spot> spots) {
        return spots.stream()
                .filter(spot -> Math.abs(spot.x - part.centreX()) <= part.width() / 2)
                .filter(spot -> Math.abs(spot.y - part.centreY()) <= part.height() / 2)
                .filter(inPlot)
                .collect(Collectors.toList());
    }
}

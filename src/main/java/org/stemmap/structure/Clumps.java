package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.stemmap.common.Progress;
import org.stemmap.stand.Positions;

/**
 * Stems are in one clump if a chain of steps, each at most a given distance, joins them (Plotkin et al. 2002; Churchill
 * et al. 2013). A single tree is a clump of one. Clumps are counted from 0, the largest first, and among equals in the
 * order of their first stems. Immutable.
 */
public final class Clumps {
    private final Voronoi diagram;
    private final double distance;
    private final int[] clumpOfSite;
    private final int[] sizes;

    /** Only Voronoi neighbours are tried, since the chain with the shortest steps runs through them. */
    public Clumps(Voronoi diagram, double distance, Progress progress) {
        this.diagram = diagram;
        this.distance = distance;
        Positions sites = diagram.sites;
        double reach = distance + diagram.plot.bounds().tolerance();
        int[] joinedTo = IntStream.range(0, sites.size()).toArray();
        for (int site = 0; site < sites.size(); site++) {
            progress.check();
            for (int other : diagram.neighbours(site)) {
                double east = sites.x(other) - sites.x(site);
                double north = sites.y(other) - sites.y(site);
                if (east * east + north * north > reach * reach) continue;
                int one = firstOf(joinedTo, site);
                int two = firstOf(joinedTo, other);
                joinedTo[Math.max(one, two)] = Math.min(one, two);
            }
        }
        int[] stemsFrom = new int[sites.size()];
        for (int site = 0; site < sites.size(); site++) stemsFrom[firstOf(joinedTo, site)] += diagram.stemsAt(site);
        int[] firstSites = IntStream.range(0, sites.size())
                .filter(site -> stemsFrom[site] > 0)
                .boxed()
                .sorted((one, two) -> stemsFrom[two] - stemsFrom[one])
                .mapToInt(site -> site)
                .toArray();
        sizes = Arrays.stream(firstSites).map(site -> stemsFrom[site]).toArray();
        int[] clumpFrom = new int[sites.size()];
        for (int clump = 0; clump < firstSites.length; clump++) clumpFrom[firstSites[clump]] = clump;
        clumpOfSite = IntStream.range(0, sites.size())
                .map(site -> clumpFrom[firstOf(joinedTo, site)])
                .toArray();
    }

    /** The first site of a site's clump so far. It shortens the way there for the next search. */
    private static int firstOf(int[] joinedTo, int site) {
        int at = site;
        while (joinedTo[at] != at) {
            joinedTo[at] = joinedTo[joinedTo[at]];
            at = joinedTo[at];
        }
        return at;
    }

    /** The number of clumps, single trees included. */
    public int count() {
        return sizes.length;
    }

    public int singles() {
        return (int) Arrays.stream(sizes).filter(size -> size == 1).count();
    }

    /** The number of stems in the largest clump; 0 if there are no stems. */
    public int largest() {
        return sizes.length == 0 ? 0 : sizes[0];
    }

    public int stems() {
        return diagram.stems();
    }

    public int clumpOf(int stem) {
        return clumpOfSite[diagram.siteOf(stem)];
    }

    public int size(int clump) {
        return sizes[clump];
    }

    /**
     * For each clump, the ground of the plot within half the distance of its stems. Such circles touch exactly
     * where two stems are joined. A clump that the plot's edge cuts through may have several polygons.
     */
    public List<Geometry> outlines(Progress progress) {
        Regions covered = new Regions(diagram, distance / 2, DiscBorder.Side.COVERED, progress);
        List<List<Geometry>> parts = new ArrayList<>();
        for (int clump = 0; clump < count(); clump++) parts.add(new ArrayList<>());
        for (int region = 0; region < covered.count(); region++) {
            progress.check();
            Coordinate point = covered.pointOf(region);
            parts.get(clumpOfSite[diagram.search.nearest(point.x, point.y)]).add(covered.outline(region));
        }
        return parts.stream().map(new GeometryFactory()::buildGeometry).collect(Collectors.toList());
    }
}

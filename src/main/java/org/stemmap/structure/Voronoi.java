package org.stemmap.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/**
 * The Voronoi diagram of some stems, in the box around their plot. A site is a position at which one stem or more
 * stand, and its cell is the ground that is nearer to it than to any other site. Immutable once made.
 */
public final class Voronoi {
    /** The cells may overlap by this share of the plot's area, which is rounding, before they are mended. */
    private static final double OVERLAP = 1e-10;

    /** What JTS's triangulation and the lists of neighbours take at their peak. */
    private static final int BYTES_A_STEM = 650;

    final Plot plot;
    final Positions sites;
    final NearestStems search;

    private final Bounds box;
    private final int[] siteOfStem;
    private final int[] stemsAtSite;
    private final int[][] neighbours;

    public Voronoi(Positions stems, Plot plot, Progress progress) {
        this(stems, plot, hasRoomFor(stems.size()), progress);
    }

    /** With no triangulation, mending finds all neighbours. That can be slower, but needs little memory. */
    Voronoi(Positions stems, Plot plot, boolean triangulated, Progress progress) {
        this.plot = plot;
        box = plot.bounds();
        int[] first = stems.firstAtSamePosition();
        int[] leaders =
                IntStream.range(0, first.length).filter(i -> first[i] == i).toArray();
        sites = stems.select(leaders);
        siteOfStem = new int[first.length];
        stemsAtSite = new int[leaders.length];
        for (int site = 0; site < leaders.length; site++) siteOfStem[leaders[site]] = site;
        for (int stem = 0; stem < first.length; stem++) {
            siteOfStem[stem] = siteOfStem[first[stem]];
            stemsAtSite[siteOfStem[stem]]++;
        }
        search = new NearestStems(sites);
        neighbours = triangulated ? Delaunay.neighbours(sites, search, box, progress) : new int[sites.size()][0];
        if (cellsOverlap(progress)) {
            for (int site = 0; site < sites.size(); site++) mend(site, progress);
        }
    }

    private static boolean hasRoomFor(int stems) {
        double needed = (double) BYTES_A_STEM * stems;
        return needed < Limits.free(needed);
    }

    int stems() {
        return siteOfStem.length;
    }

    int siteOf(int stem) {
        return siteOfStem[stem];
    }

    int stemsAt(int site) {
        return stemsAtSite[site];
    }

    /** All the sites whose cells border this one's within the box, and perhaps a few more. */
    int[] neighbours(int site) {
        return neighbours[site];
    }

    /** The site's cell, measured from the site itself so that large coordinates cost no digits. */
    Ring cell(int site) {
        return cut(site, Ring.around(box).shifted(-sites.x(site), -sites.y(site)));
    }

    /** The part of a ring that lies in the site's cell. Both are measured from the site. */
    Ring cut(int site, Ring ring) {
        Ring part = ring;
        for (int other : neighbours[site])
            part = part.nearerThan(sites.x(other) - sites.x(site), sites.y(other) - sites.y(site));
        return part;
    }

    /** A cell that lacks a neighbour is too large, so the cells are right exactly if they add up to the box. */
    private boolean cellsOverlap(Progress progress) {
        double sum = IntStream.range(0, sites.size())
                .mapToDouble(site -> {
                    progress.check();
                    return cell(site).area();
                })
                .sum();
        return sum - box.area() > OVERLAP * plot.area();
    }

    /** Adds neighbours until no corner of the cell is nearer to another site, which makes a convex cell right. */
    private void mend(int site, Progress progress) {
        for (int added = 0; added < sites.size(); added++) {
            progress.check();
            int missed = missedNeighbour(site);
            if (missed < 0) return;
            neighbours[site] = Arrays.copyOf(neighbours[site], neighbours[site].length + 1);
            neighbours[site][neighbours[site].length - 1] = missed;
        }
    }

    /** A site that is nearest to some corner of the cell and is not known as its neighbour, or -1. */
    private int missedNeighbour(int site) {
        Ring cell = cell(site);
        for (int corner = 0; corner < cell.size(); corner++) {
            int nearest = search.nearest(sites.x(site) + cell.x(corner), sites.y(site) + cell.y(corner));
            if (nearest != site && Arrays.stream(neighbours[site]).noneMatch(known -> known == nearest)) return nearest;
        }
        return -1;
    }
}

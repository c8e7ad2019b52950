package org.stemmap.inference.situations;

import java.util.List;

/** What a user asks, and the words of a verdict that finds the true effect. */
public enum Topic {
    /** Random stems, or clusters, by L. */
    CLUSTERS("aggregated"),
    CLUSTERS_BY_G("aggregated"),
    CLUSTERS_BY_INDEX("aggregated"),
    CLUSTERS_BY_LINHOM("aggregated"),
    CLUSTERS_BY_NEAREST("aggregated"),
    /** A random or a clustered species beside a random one, by Screen Species. */
    SCREENED_SPECIES("aggregated"),
    /** Random stems, or stems that keep apart. */
    SPACING("regular"),
    /** Random stems, or planted ones. */
    ROWS("rows"),
    /** Two species that are each random or each clustered on their own, or that share their clusters. */
    TWO_TYPES("attraction"),
    SCREENED_PAIR("attraction"),
    /** Two species in a plantation whose shares follow the ground: mixed at random, or in small groups. */
    PLANTED_TYPES("repulsion mixed"),
    /** Sizes that follow the ground, and nothing else or also their crowding. */
    SIZES("repulsion mixed"),
    /** Sizes that follow the ground, and nothing else or also small patches. */
    LIKENESS("similar mixed"),
    /** Deaths that follow the ground, and nothing else or also crowding: by the default test, and by Kdot. */
    DEATHS("attraction repulsion mixed"),
    DEATHS_BY_KDOT("attraction"),
    /** Random or clustered stems that ignore a smooth raster, or prefer its high values. */
    HABITAT("higher"),
    /** Six random plots against six twice as dense, on other ground and by another crew: random too, or clustered. */
    GROUPS("different");

    final List<String> found;

    Topic(String found) {
        this.found = List.of(found.split(" "));
    }
}

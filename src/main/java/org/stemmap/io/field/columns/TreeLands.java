package org.stemmap.io.field.columns;

import java.util.Arrays;

/** A rough map of where trees are surveyed, which is enough to tell a longitude from a latitude in most places. */
public final class TreeLands {
    /** West, east, south and north in degrees. The boxes leave out the oceans, the ice and the great deserts. */
    private static final int[][] BOXES = {
        {-168, -52, 42, 70}, // Alaska and Canada
        {-125, -69, 24, 42}, // The United States
        {-112, -59, 7, 24}, // Central America and the Caribbean
        {-161, -154, 18, 23}, // Hawaii
        {-82, -34, -24, 11}, // Tropical South America
        {-76, -44, -56, -24}, // Southern South America
        {-25, 60, 35, 71}, // Europe, Turkey and the Caucasus
        {-19, 11, 27, 35}, // The Canaries and the Maghreb
        {34, 60, 29, 35}, // The Levant and Iran
        {-18, 41, 4, 17}, // The Sahel to Ethiopia
        {8, 42, -35, 4}, // Central and southern Africa
        {43, 58, -26, -11}, // Madagascar and the Mascarenes
        {60, 180, 35, 72}, // Northern Asia
        {68, 142, 5, 35}, // Southern and eastern Asia
        {95, 162, -11, 5}, // Indonesia and New Guinea
        {113, 179, -48, -11} // Australia and New Zealand
    };

    private TreeLands() {}

    /** Whether two numbers are no such place as longitude and latitude, but are one the other way round. */
    public static boolean areSwapped(double first, double second) {
        return !hold(first, second) && hold(second, first);
    }

    /** Whether the place is in one of the boxes. */
    public static boolean hold(double longitude, double latitude) {
        return Arrays.stream(BOXES)
                .anyMatch(
                        box -> longitude >= box[0] && longitude <= box[1] && latitude >= box[2] && latitude <= box[3]);
    }
}

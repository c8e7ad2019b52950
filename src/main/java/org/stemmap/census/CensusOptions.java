package org.stemmap.census;

import java.util.Optional;
import org.stemmap.stand.Unit;

/** What the user said of two censuses. An empty text and NaN leave a setting to be found. */
public final class CensusOptions {
    /** The value of {@link #tag} that pairs stems by position although they have tags. */
    public static final String NO_TAG = "none";

    /** The marks that name a stem, with commas between them. */
    public String tag = "";

    /** The mark whose values are the censuses. */
    public String census = "";

    /** The column of the earlier diameters, or the earlier value of the census column. */
    public String before = "";

    public String after = "";

    /** The sheet or layer of a later file. */
    public String sheet = "";

    /** A condition that dead stems meet, in the place of the words that are known. */
    public String dead = "";

    public double years = Double.NaN;

    /** The farthest that one stem's two positions may be apart. */
    public double distance = Double.NaN;

    /** The unit of the later diameters, in the place of the one that their map or file has. */
    public Optional<Unit> laterUnit = Optional.empty();

    /** Whether to compare only the ground that the stems of both censuses cover, where plots were guessed. */
    public boolean shared;

    /** The greatest loss of diameter that is a matter of measuring. */
    public double shrink = Double.NaN;

    /** The greatest growth in a year that is believed. */
    public double maxGrowth = Double.NaN;
}

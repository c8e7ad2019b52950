package org.stemmap.statistics;

/** The words in which a curve above or below its band is told. Immutable. */
public final class Reading {
    public static final Reading ONE_TYPE = new Reading(1, "aggregated", "regular", "random", "", "", "");
    public static final Reading TWO_TYPES =
            new Reading(1, "attraction", "repulsion", "independent", "", "", "no sign of attraction or repulsion");

    public static final Reading HABITAT_VALUE = new Reading(1, "higher", "lower", "indifferent", "", "", "");
    public static final Reading HABITAT_CLASS = new Reading(1, "prefers", "avoids", "indifferent", "", "", "");

    /**
     * In a phrase, this stands for the type that was asked about, and a headline puts that type's name in its place.
     */
    public static final String SUBJECT = "these stems";

    /** The side of the band, 1 above or -1 below, that means more close neighbours. */
    public final int closer;

    /** The verdict on a curve that stays in its band. */
    public final String neither;

    private final String more;
    private final String fewer;
    private final String morePhrase;
    private final String fewerPhrase;
    private final String neitherPhrase;

    private Reading(
            int closer,
            String more,
            String fewer,
            String neither,
            String morePhrase,
            String fewerPhrase,
            String neitherPhrase) {
        this.closer = closer;
        this.more = more;
        this.fewer = fewer;
        this.neither = neither;
        this.morePhrase = morePhrase;
        this.fewerPhrase = fewerPhrase;
        this.neitherPhrase = neitherPhrase;
    }

    /**
     * For marks: the verdicts above and below the band, and the headline's phrase for each. */
    static Reading ofMarks(String above, String below, String abovePhrase, String belowPhrase) {
        return new Reading(
                1, above, below, "independent", abovePhrase, belowPhrase, "no sign that neighbours' marks are related");
    }

    /** For the neighbours of any type around one type, beside those around the other stems. */
    static Reading ofCrowding() {
        return new Reading(
                1,
                "attraction",
                "repulsion",
                "independent",
                SUBJECT + " stand in more crowded places",
                SUBJECT + " stand in more open places",
                "no sign that " + SUBJECT + " have more or fewer neighbours than the others");
    }

    /** The same words for a curve that falls with clustering. */
    public Reading reversed() {
        return new Reading(-closer, more, fewer, neither, morePhrase, fewerPhrase, neitherPhrase);
    }

    /** The verdict on a curve that leaves its band on this side. */
    public String word(int side) {
        return side == closer ? more : fewer;
    }

    /** That verdict in a sentence, where the band is that of a model of the stand or of no pattern. */
    public String phrase(int side, boolean model) {
        if (!morePhrase.isEmpty())
            return (side == closer ? morePhrase : fewerPhrase) + (model ? " than in the model" : " than by chance");
        return model ? "more " + word(side) + " than the model" : word(side);
    }

    /** Whether its phrases are clauses about marks, and not single words about positions. */
    public boolean isAboutMarks() {
        return !morePhrase.isEmpty();
    }

    /** How a sentence says that the curve stayed in the band of this null model. */
    public String nothing(String nullModel) {
        return neitherPhrase.isEmpty() ? "no departure from " + nullModel : neitherPhrase;
    }
}

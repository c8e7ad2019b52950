package org.stemmap.imagej;

import java.util.function.Supplier;
import org.stemmap.report.Result;

/** A result that a map keeps, as it stands to the map's stems at one moment. Immutable. */
public final class KeptResult {
    /** Results count from 1, in the order in which they were computed. */
    public final int number;

    /** What was found, in one sentence. */
    public final String headline;

    /** The command that computed it, with its seed. */
    public final String macroLine;

    private final Supplier<Result> result;
    private final boolean outdated;

    KeptResult(int number, String headline, String macroLine, Supplier<Result> result, boolean outdated) {
        this.number = number;
        this.headline = headline;
        this.macroLine = macroLine;
        this.result = result;
        // A lesson's score is that of its model, and stays true when that model goes on to map the rest of the picture.
        this.outdated = outdated && !MacroText.titleOf(macroLine).startsWith("Teach Detector");
    }

    /** Its figure and table. Refuses where what a file held of it is damaged. */
    public Result result() {
        return result.get();
    }

    /** Whether the stems, the plot or a mark have changed since it was computed. */
    public boolean isOutdated() {
        return outdated;
    }
}

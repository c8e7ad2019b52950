package org.stemmap.commands;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.stemmap.figure.MapStyle;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.generate.SampleStand;
import org.stemmap.imagej.MapDocument;

/** Opens a stand to try the commands on. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Open Sample Stem Map",
        help = "Opens a generated stand of two cohorts in a 50 x 50 m plot, with species, diameters and heights. The"
                + " ingrowth clusters with the initial trees.")
public final class OpenSample extends StemCommand {
    private static final long SEED = 7;

    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected void execute(Job job) {
        MapDocument document = MapDocument.onPage(SampleStand.generate(SEED), MapStyle.USUAL);
        open(job, "Sample stand", document);
        offerStems(job, document);
    }
}

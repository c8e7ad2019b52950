package org.stemmap.commands;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.imagej.StemTool;

/** Puts the stem tool on the toolbar. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Stem Tool",
        help = "Selects the tool that edits stems by hand: click to add, drag to move, alt-click to delete. Keys 1 to"
                + " 9 set the type or species, E edits marks, Z undoes and Y redoes.")
public final class SelectStemTool extends StemCommand {
    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected void execute(Job job) {
        job.show(StemTool::install);
    }
}

package org.stemmap.commands;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;

/** Brings back a change that was undone. */
@Plugin(type = Command.class, headless = true)
@About(title = "Redo Stem Map Change", help = "Brings back the change that was last undone.")
public final class RedoChange extends StemCommand {
    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected void execute(Job job) {
        job.show(() -> StemMapException.require(job.holder().redo(), "There is nothing to redo on this image."));
    }
}

package org.stemmap.commands;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;

/** Takes back the last change to the map. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Undo Stem Map Change",
        help = "Takes back the last change to the current image's stem map, whether by the tool or by a command.")
public final class UndoChange extends StemCommand {
    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected void execute(Job job) {
        job.show(() -> StemMapException.require(job.holder().undo(), "There is nothing to undo on this image."));
    }
}

package org.stemmap.commands;

import ij.IJ;
import ij.macro.Interpreter;
import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.imagej.ResultTables;
import org.stemmap.io.table.Table;

/** Lists the stems. */
@Plugin(type = Command.class, headless = true)
@About(title = "Show Stem Table", help = "Lists each stem's position and marks in a window.")
public final class ShowStemTable extends StemCommand {
    @Override
    protected void execute(Job job) {
        Table stems = job.document().table();
        publish(job, stems, false);
        if (IJ.getInstance() != null && !Interpreter.isBatchMode())
            job.show(() -> ResultTables.show(stems, "Stems of " + job.holder().title(), IJ::log));
    }
}

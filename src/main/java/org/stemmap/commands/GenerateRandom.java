package org.stemmap.commands;

import org.scijava.command.Command;
import org.scijava.plugin.Plugin;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.generate.StandModel;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Survey;

/** Generates a completely random stand. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Generate Random Stand...",
        first = "plot width height radius boundary amount stems density",
        help = "Places each stem anywhere in the plot, without regard to the others.")
public final class GenerateRandom extends GeneratorCommand {
    @Override
    StandModel model(Job job, Plot ground, Survey survey) {
        return StandModel.RANDOM;
    }
}

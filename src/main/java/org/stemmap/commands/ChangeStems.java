package org.stemmap.commands;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Stems;

/** Marks, deletes or keeps many stems at once. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Change Stems...",
        help = "Gives many stems a value of a mark, deletes them, or deletes all others. They are chosen by a"
                + " condition, by their numbers, or by both. The recorder writes the stand window's edits as this"
                + " command, and Undo takes it back.",
        hidden = {"save", "seed"})
public final class ChangeStems extends StemCommand {
    /** A drop-down list of more values than this would be of no help. */
    private static final int MOST_OFFERED = 200;

    @Parameter(
            label = "Action",
            description = "mark sets a value, delete removes the chosen stems, and keep removes all others.",
            choices = {"mark", "delete", "keep"})
    @Shown(on = "Stems")
    String action = "mark";

    @Parameter(label = "Column to set", description = "A column such as species; a new name adds one.")
    @Shown(when = "action=mark", kind = Shown.Kind.OFFERED)
    String mark = "";

    @Parameter(label = "Value", description = "Leave it empty for a missing value.")
    @Shown(when = "action=mark", kind = Shown.Kind.OFFERED)
    String value = "";

    @Parameter(label = "Stems where", description = "Conditions such as species=pine|spruce; dbh>=30.")
    String where = "";

    @Parameter(label = "Stems numbered", description = "Their rows in the stem table, from 1, such as 3, 7-12.")
    String stems = "";

    /** The stems of the last time are those of another map. */
    @Override
    protected Map<String, String> startingValues(Job job) {
        Map<String, String> values = new HashMap<>();
        values.put("where", "");
        values.put("stems", "");
        return values;
    }

    @Override
    protected void preview(Job job, Preview preview) {
        Stems all = job.map().stems();
        preview.offers.put("mark", all.markNames());
        preview.offers.put(
                "value",
                all.findMark(mark).map(known -> known.levels(MOST_OFFERED)).orElse(Collections.emptyList()));
        preview.text =
                Numbers.count(ChosenStems.of(job.document(), where, stems).cardinality(), "stem") + " of "
                        + Numbers.count(all.size()) + " chosen.";
    }

    @Override
    protected void execute(Job job) {
        MapDocument document = job.document();
        Stems all = document.map.stems();
        BitSet chosen = ChosenStems.of(document, where, stems);
        Stems after;
        if ("mark".equals(action)) {
            StemMapException.require(!mark.isEmpty(), "Name the mark to set with mark=.");
            after = all.with(marked(all, chosen));
            job.note("Set " + mark + " of " + Numbers.count(chosen.cardinality(), "stem") + " to "
                    + (value.isEmpty() ? "missing" : value) + ".");
        } else {
            after = all.filter(stem -> chosen.get(stem) == "keep".equals(action));
            job.note("Deleted " + Numbers.count(all.size() - after.size(), "stem") + ", which leaves "
                    + Numbers.count(after.size()) + ".");
        }
        if (chosen.isEmpty()) job.note("Warning: no stem meets " + where + ".");
        change(job, document.with(after));
        offerStems(job, document.with(after));
    }

    /** A slip of the keys must not turn a column of measurements into text, which no analysis could use. */
    private Mark marked(Stems all, BitSet chosen) {
        Mark old = all.findMark(mark).orElseGet(() -> Mark.ofNumbers(mark, all.size(), stem -> Double.NaN));
        // A comma before one or two digits is a decimal sign, and can be nothing else.
        double number = Numbers.parse(value.replaceFirst("^(-?\\d+),(\\d{1,2})$", "$1.$2"));
        if (old.isNumeric() && (value.isEmpty() || !Double.isNaN(number)))
            return Mark.ofNumbers(old.name(), all.size(), stem -> chosen.get(stem) ? number : old.number(stem));
        StemMapException.require(
                !old.isNumeric() || old.levels(Integer.MAX_VALUE).isEmpty(),
                old.name() + " holds numbers, and \"" + value + "\" is none. For words, name a new column.");
        return Mark.ofTexts(old.name(), all.size(), stem -> chosen.get(stem) ? value : old.text(stem));
    }
}

package org.stemmap.commands;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.report.Result;
import org.stemmap.report.StandTableReport;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.structure.DiameterUnits;
import org.stemmap.structure.NestedDesign;
import org.stemmap.structure.StandTable;
import org.stemmap.structure.Tally;

/** Makes the stand table. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Summarize Stand...",
        first = "by classwidth sum save",
        help = "Gives the stems, the basal area, the quadratic mean diameter and the sum of any column a hectare, by"
                + " species and diameter class, and draws the diameter distribution. Dead stems are counted apart. A"
                + " map in feet gets acres and inches too.",
        hidden = "seed")
public final class SummarizeStand extends StemCommand {
    static final String NESTED = "Nested circles";
    static final String NESTED_HELP =
            "Each as diameter:radius in the map's units, such as 12:3, 30:8 for stems under 12 within 3 of the centre"
                    + " and under 30 within 8; or none. If absent, those of the map.";

    @Parameter(
            label = "Split the trees by",
            description = "A column such as species, which is used if absent; none gives no split.")
    @Shown(on = "Table", kind = Shown.Kind.MARK)
    String by = "";

    @Parameter(
            label = "Width of diameter classes",
            description = "In the unit of the diameters, such as 5 for classes of 5 cm. No classes if absent.",
            required = false)
    Double classwidth;

    @Parameter(
            label = "Columns to add up",
            description = "Such as volume, biomass, with commas between them. Compute Mark makes such columns.")
    @Shown(kind = Shown.Kind.MARK)
    String sum = "";

    @Parameter(label = "Stems where", description = "Conditions such as species=pine|spruce; dbh>=30. All if absent.")
    @Shown(on = "Stems")
    String where = "";

    @Parameter(
            label = "Dead stems",
            description = "apart gives them columns of their own, and leaves out cut and fallen ones. include counts"
                    + " every stem alike.",
            choices = {"apart", "include"})
    String dead = "apart";

    @Parameter(label = NESTED, description = NESTED_HELP)
    String nested = "";

    @Parameter(label = "Column of diameters", description = "Found by its name if absent.")
    @Shown(kind = Shown.Kind.MARK)
    String dbh = "";

    @Parameter(label = "Unit of diameters", description = "cm, mm, in or m. The map's own if absent.")
    @Shown(kind = Shown.Kind.OFFERED)
    String dbhunit = "";

    /** Circles and units that were right for the last map would silently be wrong for this one. */
    @Override
    protected Map<String, String> startingValues(Job job) {
        return blank("where", "nested", "dbh", "dbhunit");
    }

    @Override
    protected boolean hasPicture() {
        return true;
    }

    @Override
    protected void preview(Job job, Preview preview) {
        super.preview(job, preview);
        preview.offers.put("dbhunit", Arrays.asList("cm", "mm", "in", "m"));
        StandTable stand = stand(job);
        preview.picture =
                StandTableReport.figure("", stand, job.progress).bare().at(105).pixels(100);
        stand.notes.forEach(job::note);
    }

    @Override
    protected void execute(Job job) {
        StandTable stand = stand(job);
        String title = "Stand table of " + job.holder().title();
        Result found = StandTableReport.of(title, stand, job.progress);
        job.note(title + ": " + StandTableReport.sentence(stand) + ".");
        stand.notes.forEach(job::note);
        publish(job, found.table, true);
        keepCircles(job, stand.tally);
        job.showResult(found);
    }

    /** How a plot was tallied is a fact about the map, which the stand window and the report need too. */
    private void keepCircles(Job job, Tally tally) {
        if (!dbhunit.isEmpty() || tally.design.isUnused(tally)) return;
        StemMap keeping = tally.design.keptWith(job.map());
        if (keeping == job.map()) return;
        job.note("The map keeps these circles for later tables, markings and reports. Undo takes them back.");
        change(job, job.document().with(keeping));
    }

    private StandTable stand(Job job) {
        Stems stems = job.map().stems();
        boolean otherColumn = !MarkRole.DIAMETER.find(stems, dbh).equals(MarkRole.DIAMETER.find(stems));
        StemMap map = DiameterUnits.in(dbhunit, job.map(), otherColumn);
        BitSet chosen = ChosenStems.meeting(job.document(), where);
        if (chosen.isEmpty() && map.size() > 0) job.note("Warning: no stem meets " + where + ".");
        Tally tally = new Tally(
                map,
                ChosenStems.diameters(map.stems(), dbh, where),
                NestedDesign.parse(nested, map),
                summed(map.stems()));
        return new StandTable(tally, chosen, by, orNaN(classwidth), "apart".equals(dead), job.progress);
    }

    /** The whole text is tried as one name first, since a name may hold a comma. */
    private List<Mark> summed(Stems stems) {
        if (stems.findMark(sum.trim()).isPresent()) return Collections.singletonList(stems.mark(sum.trim()));
        return Arrays.stream(sum.split("[,;]"))
                .map(String::trim)
                .filter(name -> !name.isEmpty())
                .map(stems::mark)
                .distinct()
                .collect(Collectors.toList());
    }
}

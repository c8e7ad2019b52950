package org.stemmap.commands;

import java.io.File;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.Subsets;
import org.stemmap.report.MarkingReport;
import org.stemmap.report.Result;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.structure.Life;
import org.stemmap.structure.Marking;
import org.stemmap.structure.Mosaic;
import org.stemmap.structure.NestedDesign;
import org.stemmap.structure.Spacing;
import org.stemmap.structure.Tally;

/** Makes a new map of some of the stems, and tells what that cuts and leaves. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Keep Stems...",
        first = "action where stems",
        help = "Opens a new map of some of the stems, in the same plot, and leaves this map as it is. As in a marking"
                + " for a thinning, it shows what is cut and what is left: stems, basal area, clumps, openings and"
                + " pattern. The stems are chosen by a condition, by their numbers, or by both.",
        hidden = "seed")
public final class KeepStems extends StemCommand {
    /** The name of a column that a condition compares with a number. */
    private static final Pattern COMPARED =
            Pattern.compile("(?i)(?:^|[;,&]|\\sand\\s)((?:(?!\\sand\\s)[^<>=!;,&]){1,200})(?:<(?!>)|>)");

    @Parameter(
            label = "Action",
            description = "keep leaves the chosen stems, and cut leaves all others.",
            choices = {"keep", "cut"})
    @Shown(on = "Stems")
    String action = "keep";

    @Parameter(label = "Stems where", description = "Conditions such as species=pine|spruce; dbh>=30.")
    String where = "";

    @Parameter(label = "Stems numbered", description = "Their rows in the stem table, from 1, such as 3, 7-12.")
    String stems = "";

    @Parameter(label = SummarizeStand.NESTED, description = SummarizeStand.NESTED_HELP)
    String nested = "";

    @Parameter(
            label = "Column of diameters",
            description = "Of several censuses. If absent, the one that the condition names, or else the map's own.")
    @Shown(kind = Shown.Kind.MARK)
    String dbh = "";

    @Parameter(label = FindClumps.DISTANCE, description = FindClumps.DISTANCE_HELP, required = false)
    @Shown(on = "Clumps and openings")
    Double distance;

    @Parameter(label = FindClumps.OPENING, description = FindClumps.OPENING_HELP, required = false)
    Double opening;

    @Parameter(
            label = "Save comparison as",
            description = "A table of three rows: the stand before, the stems that are cut, and the stand that is left."
                    + " The command's own table is the stems that are left.",
            required = false,
            style = "save")
    @Shown(on = "Output")
    File summary;

    /** The stems of the last time are those of another map. */
    @Override
    protected Map<String, String> startingValues(Job job) {
        return blank("where", "stems", "nested", "dbh");
    }

    @Override
    protected boolean hasPicture() {
        return true;
    }

    @Override
    protected void preview(Job job, Preview preview) {
        if (where.trim().isEmpty() && stems.trim().isEmpty()) {
            preview.text = "Choose the stems, as with dbh>=30, and what is cut and left shows here. "
                    + job.map().stems().describeMarks();
            return;
        }
        Marking marking = marking(job, kept(job));
        preview.text = String.join(" ", MarkingReport.sentences(marking));
        marking.notes.forEach(job::note);
        preview.picture = MarkingReport.map(marking).at(95).pixels(100);
    }

    @Override
    protected void execute(Job job) {
        BitSet kept = kept(job);
        Marking marking = marking(job, kept);
        job.note(String.join(" ", MarkingReport.sentences(marking)));
        marking.notes.forEach(job::note);
        String title = job.holder().title();
        Result found = MarkingReport.of("Marking of " + title, marking, job.progress);
        NestedDesign circles = marking.tally.design;
        StemMap whole = circles.isUnused(marking.tally) ? job.map() : circles.keptWith(job.map());
        MapDocument left = Subsets.of(job.holder(), job.document().with(whole), kept);
        if (left.map.size() < job.map().size()) noteOutdatedMarks(job, left.map);
        MapImage page = newPage(title + " left", left);
        job.keep(found, page);
        job.saveTable(summary, () -> found.table);
        offerStems(job, left);
        job.show(page.image::show);
    }

    private BitSet kept(Job job) {
        StemMap map = job.map();
        BitSet kept = ChosenStems.of(job.document(), where, stems);
        noteUndecided(job);
        if (kept.isEmpty() && "cut".equals(action)) job.note("Warning: no stem meets " + where + ".");
        StemMapException.require(
                !kept.isEmpty() || "cut".equals(action), "No stem meets " + where + ", so none would be left.");
        if ("cut".equals(action)) kept.flip(0, map.size());
        StemMapException.require(!kept.isEmpty(), "That cuts every stem, so none would be left.");
        return kept;
    }

    /** A stem with no dbh meets neither dbh>=30 nor dbh<30, which nobody expects who has forgotten that stem. */
    private void noteUndecided(Job job) {
        Set<String> compared = new LinkedHashSet<>();
        for (Matcher name = COMPARED.matcher(where); name.find(); )
            compared.add(name.group(1).trim());
        Stems all = job.map().stems();
        for (String name : compared) {
            BitSet known = ChosenStems.meeting(job.document(), name + ">=-1e300");
            known.or(new Life(all, ChosenStems.diameters(all, dbh, where)).gone());
            int lacking = job.map().size() - known.cardinality();
            if (lacking > 0)
                job.note("Warning: a stem with no " + name + " does not meet the condition, so "
                        + Numbers.count(lacking, "such stem") + (lacking == 1 ? " is " : " are ")
                        + ("keep".equals(action) ? "cut." : "left."));
        }
    }

    private Marking marking(Job job, BitSet kept) {
        StemMap map = job.map();
        BitSet cut = (BitSet) kept.clone();
        cut.flip(0, map.size());
        Tally tally = new Tally(
                map,
                ChosenStems.diameters(map.stems(), dbh, where),
                NestedDesign.parse(nested, map),
                Collections.emptyList());
        return new Marking(tally, cut, new Spacing(map.unit(), orNaN(distance), orNaN(opening)), job.progress);
    }

    private static void noteOutdatedMarks(Job job, StemMap left) {
        List<String> outdated = left.stems().markNames().stream()
                .filter(name -> PatternIndices.OWN_MARKS.contains(name) || Mosaic.MARKS.contains(name))
                .collect(Collectors.toList());
        if (!outdated.isEmpty())
            job.note("Warning: these columns still describe the stand before the cut, until they are computed again: "
                    + Words.list(outdated) + ".");
    }
}

package org.stemmap.commands;

import java.io.File;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.census.CensusChange;
import org.stemmap.census.CensusFile;
import org.stemmap.census.CensusOptions;
import org.stemmap.census.EarlierImport;
import org.stemmap.census.StemList;
import org.stemmap.census.TwoCensuses;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.ResultTables;
import org.stemmap.imagej.ResultWindow;
import org.stemmap.report.CensusReport;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** Finds the survivors, deaths, recruits and growth between two censuses of a plot. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Compare Censuses...",
        first = "later open tag years before after list",
        help = "Follows each stem from the current map to a later census, by its tag or by its position. It gives"
                + " mortality, recruitment and growth, a new map of each stem's fate, and a list of the stems that a"
                + " crew should check. Where one file holds both censuses, in rows or in columns, import it and leave"
                + " the later census empty.",
        hidden = "seed")
public final class CompareCensuses extends StemCommand {
    @Parameter(
            label = "Later census",
            description = "The title of an open stem map, or the path of a stored map or a field file. Leave it empty"
                    + " where the current map holds both censuses.")
    @Shown(on = "Censuses", kind = Shown.Kind.OFFERED)
    String later = "";

    @Parameter(
            label = "File of the later census",
            description = "A field file or a stored map, if it is not open.",
            required = false)
    File open;

    @Parameter(
            label = "Column of tags",
            description = "Found if absent, and stems are paired by position if there is none. none pairs by position"
                    + " anyway. Several columns, such as tree, stem, make one tag.")
    @Shown(kind = Shown.Kind.MARK)
    String tag = "";

    @Parameter(
            label = "Years between them",
            description = "If absent, what their dates or headings say.",
            required = false)
    Double years;

    @Parameter(
            label = "Earlier census is",
            description = "Its column of diameters, such as dbh_2010, or its value in the column of censuses.")
    @Shown(kind = Shown.Kind.OFFERED)
    String before = "";

    @Parameter(
            label = "Later census is",
            description = "Its column of diameters, or its value in the column of censuses. The last one if absent.")
    @Shown(kind = Shown.Kind.OFFERED)
    String after = "";

    @Parameter(label = "Column of censuses", description = "Such as year, where each census has rows of its own.")
    @Shown(kind = Shown.Kind.MARK)
    String census = "";

    @Parameter(
            label = "Dead stems are",
            description = "A condition such as status=0, for codes of your own. If absent, words such as dead tell.")
    String dead = "";

    @Parameter(
            label = "Compare on",
            description = "The plots as they were given, or only the ground on which both censuses have stems.",
            choices = {"plots", "shared"})
    String ground = "plots";

    @Parameter(label = "Only later rows where", description = "Conditions on a later file, such as plot=B2.")
    @Shown(on = "Later census")
    String where = "";

    @Parameter(label = "Its sheet or layer", description = "Of a workbook or GIS file that has several.")
    String sheet = "";

    @Parameter(label = "Its layer", description = "Another name for the sheet.")
    @Shown(macroOnly = true)
    String layer = "";

    @Parameter(
            label = "Its coordinate system",
            description = "An EPSG code, where the later file gives none and it is not this map's.")
    String crs = "";

    @Parameter(
            label = "Its unit of diameters",
            description = "If absent, what its map or heading says, or else that of the earlier census.")
    @Shown(kind = Shown.Kind.OFFERED)
    String dbhunit = "";

    @Parameter(
            label = "A stem may move by ({unit})",
            description = "The farthest that its two positions may be apart. If absent 1 m, and more where positions"
                    + " were measured anew and differ more.",
            required = false)
    @Shown(on = "Checks")
    Double distance;

    @Parameter(
            label = "A diameter may shrink by",
            description = "In the unit of diameters; 0.5 cm if absent.",
            required = false,
            min = "0")
    Double shrink;

    @Parameter(
            label = "It may grow in a year by",
            description =
                    "In the unit of diameters. If absent, far more than the stand's own growth: from 1 to 7.5 cm.",
            required = false)
    Double maxgrowth;

    @Parameter(
            label = "Save stems to check as",
            description = "A table with a row for each thing that a crew should check.",
            required = false,
            style = "save")
    @Shown(on = "Output")
    File list;

    @Override
    protected void preview(Job job, Preview preview) {
        super.preview(job, preview);
        preview.offers.put("later", OtherMap.titles(job));
        preview.offers.put("dbhunit", Arrays.asList("cm", "mm", "in", "m"));
        List<String> censuses = TwoCensuses.namesIn(StemList.of(job.map()), census);
        preview.offers.put("before", censuses);
        preview.offers.put("after", censuses);
        if (later.isEmpty() && open == null)
            preview.text = censuses.size() > 1
                    ? "If this map holds both censuses, leave the later census empty. It has " + Words.list(censuses)
                            + "."
                    : "This map is the earlier census. Pick the later one from the open maps, or choose its file.";
    }

    @Override
    protected void execute(Job job) {
        CensusOptions options = options();
        CensusChange change = new CensusChange(censuses(job, options), options, job::note, job.progress.part(0.5, 1));
        StemMap map = change.map(job.map().doubts());
        CensusReport report = new CensusReport(change, map);
        job.note(report.result.headline() + ".");
        job.warn(change.checks.sentences());
        if (job.map().doubt(Doubt.Kind.MERGED).isPresent() && (!later.isEmpty() || open != null))
            job.note("Warning: stems at one position were merged in the earlier census. Unless they were in the later"
                    + " too, they count as recruits.");
        job.saveTable(list, change.checks::table);
        String title = job.holder().image.getShortTitle() + " fates";
        MapImage page = newPage(title, OtherMap.derived(job, map, CensusReport.STYLE));
        job.keep(report.result, page);
        job.show(page.image::show);
        if (isForAPerson() && !job.isForWindow()) job.show(() -> ResultWindow.show(report.result, Optional.of(page)));
        if (isForAPerson() && change.checks.count() > 0)
            job.show(() -> ResultTables.show(change.checks.table(), "Stems to check", note -> {}));
        // A person finds the row under the figure's button List, and has windows enough.
        publish(job, report.result.table, !isForAPerson());
    }

    private CensusOptions options() {
        CensusOptions options = new CensusOptions();
        options.tag = tag.trim();
        options.census = census;
        options.before = before;
        options.after = after;
        options.dead = dead;
        options.sheet = sheet.isEmpty() ? layer : sheet;
        options.shared = "shared".equals(ground);
        options.shrink = orNaN(shrink);
        if (years != null) options.years = StemMapException.positive("years", years);
        if (distance != null) options.distance = StemMapException.positive("distance", distance);
        if (maxgrowth != null) options.maxGrowth = StemMapException.positive("maxgrowth", maxgrowth);
        if (!dbhunit.isEmpty()) options.laterUnit = Optional.of(Unit.named(dbhunit));
        options.laterUnit.ifPresent(unit -> unit.requireMetres("A diameter"));
        return options;
    }

    private TwoCensuses censuses(Job job, CensusOptions options) {
        StemMapException.require(
                later.isEmpty() || open == null, "Give the later census once: with later= or with open=.");
        String name = open == null ? later : open.getPath();
        StemList current = StemList.of(job.map());
        Optional<StemMap> stored = name.isEmpty() ? Optional.empty() : OtherMap.stored(job, name);
        // One of the map's own censuses may be named as the later one.
        boolean own = name.isEmpty()
                || !stored.isPresent()
                        && TwoCensuses.namesIn(current, census).stream().anyMatch(name::equalsIgnoreCase);
        StemMapException.require(
                (where + crs + options.sheet).isEmpty() || !own && !stored.isPresent(),
                "where=, sheet= and crs= are for a later census that is read from a field file.");
        if (own && !name.isEmpty()) options.after = name;
        if (own) return TwoCensuses.within(current, options, job::note);
        StemList second = stored.map(StemList::of)
                .orElseGet(() -> CensusFile.read(
                        Paths.get(name),
                        new EarlierImport(importOptions(job), job.map().survey(), where, crs),
                        options,
                        job::note,
                        job.progress.part(0, 0.5)));
        return TwoCensuses.of(current, second, options, job::note);
    }

    /** The options of the last import in the current map's history. */
    private static Map<String, String> importOptions(Job job) {
        String title = ImportStemMap.class.getAnnotation(About.class).title();
        return job.document().history.stream()
                .filter(line -> title.equals(MacroText.titleOf(line)))
                .reduce((first, last) -> last)
                .map(MacroText::optionsOf)
                .orElse(Collections.emptyMap());
    }
}

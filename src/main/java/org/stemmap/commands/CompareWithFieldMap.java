package org.stemmap.commands;

import java.nio.file.Paths;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.digitize.FieldComparison;
import org.stemmap.digitize.LiningUp;
import org.stemmap.figure.MapStyle;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.Annotations;
import org.stemmap.io.field.audit.AuditedImport;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.io.geo.Ground;
import org.stemmap.report.ComparisonReport;
import org.stemmap.stand.StemMap;

/** Scores a detected map against a field map, which it can line up and join with it. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Compare with Field Map...",
        first = "field align search join distance",
        help = "Pairs the current map's stems one to one with those of a field map where the two plots overlap. It"
                + " may be in another coordinate system. Matched, missed and extra stems are drawn on the image,"
                + " and the table has precision, recall and F1. It can first shift and turn the field map onto the"
                + " crowns, and then join the two in one map.",
        hidden = "seed")
public final class CompareWithFieldMap extends StemCommand {
    @Parameter(
            label = "Field map",
            description = "The title of an open stem map, or the path of a stored map, a table with x and y, or a GIS"
                    + " file.")
    @Shown(kind = Shown.Kind.OFFERED)
    String field = "";

    @Parameter(
            label = "Line it up",
            description = "Mends a position from a hand-held GPS (shift), and a compass error too (turn).",
            choices = {"none", "shift", "turn"})
    String align = "none";

    @Parameter(
            label = "It may be off by ({unit})",
            description = "How far the field map may be from its true place; 10 m if absent.",
            required = false)
    @Shown(when = "align=shift|turn")
    Double search;

    /** Twice what a compass is usually off, which also covers a declination that was forgotten. */
    @Parameter(
            label = "It may be turned by (degrees)",
            description = "Either way. 180 tries every direction.",
            min = "0",
            max = "180")
    @Shown(when = "align=turn")
    double maxturn = 20;

    @Parameter(
            label = "Join the two maps",
            description = "Gives each crown the marks of its field stem, and adds the stems with no crown: in a new"
                    + " map of the field plot, or here on the whole image, where Undo takes it back.",
            choices = {"no", "new", "here"})
    String join = "no";

    @Parameter(
            label = "Match within ({unit})",
            description = "Half the field stems' mean spacing if absent.",
            required = false)
    Double distance;

    @Parameter(
            label = "Its coordinate system",
            description = "An EPSG code, where the field map's file gives none and it is not this map's.")
    String crs = "";

    @Override
    protected void preview(Job job, Preview preview) {
        preview.offers.put("field", OtherMap.titles(job));
    }

    @Override
    protected void execute(Job job) {
        StemMapException.require(
                "no".equals(join) || !FieldComparison.isJoined(job.map()),
                "This map has been joined with a field map already. Undo that first, or start from the detected map.");
        StemMap map = FieldComparison.crownsOf(job.map());
        if (map.size() < job.map().size())
            job.note("Left out " + Numbers.count(job.map().size() - map.size(), "stem") + " that a join had added.");
        StemMap other = Ground.moved(fieldMap(job), map.survey(), job::note);
        LiningUp lined = new LiningUp(
                map,
                other,
                distance == null ? 0.5 / Math.sqrt(other.density()) : StemMapException.positive("distance", distance),
                Words.constant(LiningUp.Freedom.class, align),
                search == null ? LiningUp.usualSearch(map, other) : StemMapException.positive("search", search),
                maxturn,
                job.progress);
        ComparisonReport report = new ComparisonReport(lined);
        report.sentences.forEach(job::note);
        job.warn(lined.warnings());
        publish(job, report.result.table, true);
        FieldComparison pairs = lined.comparison;
        if (!"here".equals(join)) {
            Annotations drawing = new Annotations(job.holder());
            job.show(() -> drawing.comparison(pairs.found, pairs.known, pairs.matching));
        }
        job.keep(report.result);
        if (!"no".equals(join)) deliverJoined(job, lined.joined("new".equals(join)));
        if (!"no".equals(join) && distance == null) pairs.adviceOnReach().ifPresent(job::note);
    }

    private void deliverJoined(Job job, StemMap joined) {
        job.note("The joined map has " + Numbers.count(joined.size(), "tree")
                + ". Its column seen_in tells which were seen in the image, in the field or in both.");
        if ("here".equals(join)) change(job, job.document().with(joined));
        else open(job, job.holder().image.getShortTitle() + " joined", OtherMap.derived(job, joined, MapStyle.USUAL));
    }

    private StemMap fieldMap(Job job) {
        StemMapException.require(
                !field.isEmpty(), "Name the field map with field=: the title of an open stem map, or a file.");
        return OtherMap.stored(job, field).orElseGet(() -> {
            AuditedImport reading = new AuditedImport(
                    ImportOptions.NONE.assuming(job.map().unit()).with(ImportOption.CRS, crs));
            return reading.of(reading.open(Paths.get(field), job.progress), () -> seed(job), job.progress)
                    .told(job::note);
        });
    }
}

package org.stemmap.commands;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.figure.Figure;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Option;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.inference.questions.IndexTest;
import org.stemmap.io.geo.Areas;
import org.stemmap.io.table.Table;
import org.stemmap.report.Figures;
import org.stemmap.report.Finding;
import org.stemmap.report.GrowingSpaceReport;
import org.stemmap.report.Result;
import org.stemmap.report.Summaries;
import org.stemmap.stand.BasalArea;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.statistics.StemIndices;
import org.stemmap.structure.GrowingSpace;
import org.stemmap.structure.Voronoi;

/** Sums the pattern up in indices. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Stem Pattern Indices...",
        first = "color cells",
        help = "Gives density, basal area, and the indices of Hopkins, Pielou and Clark and Evans, each 1 in a random"
                + " stand. Hopkins and Pielou rise with clustering, and Clark-Evans falls. It also gives each stem"
                + " the marks nn_distance, hegyi, mingling, differentiation, uniform_angle, edge and growing_space.")
public final class PatternIndices extends StemCommand {
    static final List<String> OWN_MARKS = Arrays.asList(
            "nn_distance", "hegyi", "mingling", "differentiation", "uniform_angle", "edge", GrowingSpace.MARK);

    @Parameter(
            label = "Simulated stands",
            description = "0 for no test. If absent 199, and more where those leave the verdict in doubt.",
            required = false,
            min = "0",
            max = "99999")
    @Shown(on = "Stand")
    Integer simulations;

    @Parameter(
            label = "Rule out other causes",
            description =
                    "Simulations keep what you did not ask about: planted positions, trends, empty ground and rounding."
                            + " off gives the plain textbook test.",
            choices = {"on", "off"})
    String checks = "on";

    @Parameter(
            label = "Column of diameters",
            description = "For basal area and competition; found by its name if absent.")
    @Shown(kind = Shown.Kind.MARK)
    String dbh = "";

    @Parameter(
            label = "Columns for each tree",
            description = "Whether each tree gets its own indices as new columns, such as its competition and its"
                    + " nearest neighbour's distance.",
            choices = {"add", "skip"})
    @Shown(on = "Each stem")
    String marks = "add";

    @Parameter(label = "Column of species", description = "For the mingling of species; found by its name if absent.")
    @Shown(when = "marks=add", kind = Shown.Kind.MARK)
    String species = "";

    @Parameter(
            label = "Competitors within ({unit})",
            description = "The radius of Hegyi's index; twice the mean spacing if absent.",
            required = false)
    @Shown(when = "marks=add")
    Double radius;

    @Parameter(
            label = "Colour the map by",
            description = "One of the new columns.",
            choices = {
                "none",
                "nn_distance",
                "hegyi",
                "mingling",
                "differentiation",
                "uniform_angle",
                "edge",
                GrowingSpace.MARK
            })
    @Shown(when = "marks=add")
    String color = "none";

    @Parameter(
            label = "Map of growing space",
            description = "show draws the ground that is nearer to each stem than to any other.",
            choices = {"hide", "show"})
    @Shown(when = "marks=add")
    String cells = "hide";

    @Parameter(
            label = "Save growing space as",
            description = "Each stem's ground as a polygon, in a .gpkg, .shp, .zip, .geojson or .kml file.",
            required = false,
            style = "save")
    @Shown(on = "Output", when = "marks=add")
    File export;

    @Override
    protected void requireEnding(Option option, String ending) {
        if ("export".equals(option.key)) Areas.requireEnding(ending);
        else super.requireEnding(option, ending);
    }

    @Override
    protected void execute(Job job) {
        MapDocument document = job.document();
        StemMap map = document.map.analysable();
        Optional<Mark> diameters = MarkRole.DIAMETER.find(map.stems(), dbh);
        IndexTest test = new IndexTest(map, test(job, 0, checks).withSimulations(simulations), job.progress);
        job.note("Indices of " + job.holder().title() + ": " + Summaries.sentence(test) + ". n = "
                + Numbers.count(map.size()) + ", area "
                + map.unit().area(map.plot().area()) + ", seed " + seed + ".");
        Finding.lines(test.diagnostics()).forEach(job::note);
        job.warn(Finding.aboutStand(map.size(), map.plotGuessed()));

        diameters.flatMap(mark -> new BasalArea(map, mark).omissions()).ifPresent(job::note);
        if (!diameters.isPresent()
                && map.stems().marks().stream().anyMatch(mark -> mark.isNumeric() && !OWN_MARKS.contains(mark.name())))
            job.note("No mark of diameters was found, so there is no basal area. Name one with dbh=.");
        Figure figure = Figures.of("Indices of " + job.holder().title(), test);
        Table row = Summaries.row(test, map, diameters).put("seed", seed).table();
        publish(job, row, true);
        if ("skip".equals(marks)) {
            job.keep(new Result(figure, row));
            return;
        }
        Voronoi diagram = new Voronoi(map.positions(), map.plot(), job.progress);
        MapDocument marked =
                document.with(withIndices(job, map, diameters).with(GrowingSpace.of(diagram, job.progress)));
        Supplier<List<Geometry>> outlines = () -> GrowingSpace.outlines(diagram, job.progress);
        job.save(export, file -> GrowingSpaceReport.areas(marked.map, outlines.get())
                .save(file, job::note, job.progress));
        if ("hide".equals(cells)) job.keep(new Result(figure, row));
        change(
                job,
                "none".equals(color)
                        ? marked
                        : marked.with(document.style.coloredBy(
                                marked.map.stems().mark(color).name())));
        if ("show".equals(cells))
            job.showResult(new Result(GrowingSpaceReport.before(figure, marked.map, outlines), row));
    }

    /** The stems with the marks that describe their neighbourhoods. */
    private Stems withIndices(Job job, StemMap map, Optional<Mark> diameters) {
        double reach = radius == null ? 2 / Math.sqrt(map.density()) : StemMapException.positive("radius", radius);
        StemIndices each = new StemIndices(map, job.progress);
        Stems stems = map.stems().with(each.nearestDistance());
        Optional<Mark> sizes = diameters.map(MarkRole::withoutZeroDiameters);
        if (sizes.isPresent())
            stems = stems.with(each.hegyi(sizes.get(), reach)).with(each.differentiation(sizes.get()));
        Optional<Mark> kinds = MarkRole.SPECIES.find(map.stems(), species);
        if (kinds.isPresent()) stems = stems.with(each.mingling(kinds.get()));
        return stems.with(each.uniformAngle()).with(each.edge(diameters.isPresent() ? reach : 0));
    }
}

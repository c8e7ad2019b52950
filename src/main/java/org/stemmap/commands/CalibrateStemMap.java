package org.stemmap.commands;

import ij.IJ;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.digitize.ControlPoints;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapFrame;
import org.stemmap.imagej.Rasters;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Unit;

/** Places an image on the ground by control points. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Calibrate Stem Map...",
        help = "Click control points with the multi-point tool, and type their ground coordinates. Two give a"
                + " similarity, three an affine map, and four or more a perspective one. Stems and the plot stay"
                + " on their pixels. The table has each point's residual.",
        hidden = "seed")
public final class CalibrateStemMap extends StemCommand {
    @Parameter(
            label = "Control points",
            description =
                    "px,py,x,y for each, with semicolons between them. Pixels count from the image's top left corner.")
    @Shown(on = "Control points", kind = Shown.Kind.POINTS)
    String points = "";

    @Parameter(label = "Unit of length", description = "The unit of x and y.")
    @Shown(kind = Shown.Kind.OFFERED)
    String unit = "m";

    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected Map<String, String> startingValues(Job job) {
        // Refuses where no image is open. The table lists the clicked points itself, and starts without those of the
        // last image.
        job.holder();
        IJ.setTool("multipoint");
        return Collections.singletonMap("points", "");
    }

    @Override
    protected void preview(Job job, Preview preview) {
        preview.offers.put("unit", Arrays.asList("m", "ft", "cm", "km"));
        preview.text = points.isEmpty()
                ? "Click two or more control points on the image, and type their ground coordinates."
                : summary(controls());
    }

    @Override
    protected void execute(Job job) {
        ControlPoints controls = controls();
        MapDocument document = job.holder().document();
        Rasters.requireSingle(job.holder().image);
        int n = controls.pixels.size();
        MapFrame frame = new MapFrame(
                MapFrame.Kind.REFERENCED,
                controls.mapping,
                job.holder().image.getWidth(),
                job.holder().image.getHeight());
        // Stems that have lost their pixels keep their ground instead.
        change(
                job,
                document.frame.isAdrift()
                        ? document.on(frame)
                        : job.holder().aligned().recalibrated(frame, Unit.named(unit), controls.ground));
        job.note(summary(controls));
        publish(
                job,
                Table.of(
                        Mark.ofNumbers("pixel_x", controls.pixels.xs()),
                        Mark.ofNumbers("pixel_y", controls.pixels.ys()),
                        Mark.ofNumbers("x", controls.ground.xs()),
                        Mark.ofNumbers("y", controls.ground.ys()),
                        Mark.ofNumbers("residual_x", n, i -> controls.residual(i)[0]),
                        Mark.ofNumbers("residual_y", n, i -> controls.residual(i)[1]),
                        Mark.ofNumbers("residual", n, controls::miss)),
                true);
    }

    private ControlPoints controls() {
        List<double[]> rows = Numbers.rows("points", points, "px,py,x,y");
        return new ControlPoints(
                Positions.of(rows),
                Positions.of(
                        rows.stream().map(row -> Arrays.copyOfRange(row, 2, 4)).collect(Collectors.toList())));
    }

    private String summary(ControlPoints controls) {
        int n = controls.pixels.size();
        String set = "The scale is set from " + n + " points (" + controls.kind() + " mapping). ";
        if (n <= 4) return set + "With five or more, it can also be checked for typing errors.";
        int worst = IntStream.range(0, n)
                .boxed()
                .max(Comparator.comparingDouble(controls::miss))
                .get();
        return set + "Point " + (worst + 1) + " fits worst, and is "
                + Unit.named(unit).length(controls.miss(worst)) + " off.";
    }
}

package org.stemmap.report;

import org.stemmap.common.Numbers;
import org.stemmap.figure.Figure;
import org.stemmap.figure.SurfacePanel;
import org.stemmap.io.table.Table;
import org.stemmap.statistics.DensitySurface;

/** A density surface as a figure, a row and a sentence. */
public final class DensityReport {
    private DensityReport() {}

    public static Result of(String title, DensitySurface surface) {
        return new Result(
                new Figure(title, new SurfacePanel(sentence(surface), surface)),
                new Table.Row()
                        .put("n", surface.map.size())
                        .put("total", surface.total)
                        .put("mean", surface.range.getAverage())
                        .put("min", surface.range.getMin())
                        .put("max", surface.range.getMax())
                        .put("bandwidth", surface.bandwidth)
                        .table());
    }

    public static String sentence(DensitySurface surface) {
        return surface.quantity + ": " + Numbers.brief(surface.range.getAverage()) + " on average, from "
                + Numbers.brief(surface.range.getMin() < 1e-4 * surface.range.getMax() ? 0 : surface.range.getMin())
                + " to "
                + Numbers.brief(surface.range.getMax()) + " (bandwidth "
                + surface.map.unit().length(surface.bandwidth) + ")";
    }
}

package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.Decision.Basis;
import org.stemmap.io.field.findings.Decision.Topic;
import org.stemmap.io.field.read.Reading;
import org.stemmap.stand.BasalArea;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Vitality;

/** Says in a few plain lines what a reading took the file to be, so that a wrong guess shows at a glance. */
final class Understanding {
    /** The figures of fewer stems would tell nothing. */
    private static final int FEWEST = 3;

    private Understanding() {}

    /** The map is the reading's, with stems at one position merged if the user asked for that. */
    static List<String> lines(Reading reading, StemMap map) {
        List<String> lines = new ArrayList<>();
        lines.add(positions(reading));
        lines.add(plot(reading));
        lines.add(diameters(reading));
        if (!map.unit().isLength()) return lines;
        Optional<BasalArea> basalArea = basalArea(reading, map);
        lines.add("That makes " + density(map) + " stems a hectare"
                + (Vitality.dead(map.stems()).isEmpty() ? "" : " (living and dead)")
                + basalArea
                        .map(area -> " and a basal area of " + Numbers.brief(area.perHectare) + " sq m per ha."
                                + area.omissions()
                                        .map(sentence -> " " + sentence)
                                        .orElse(""))
                        .orElse("."));
        return lines;
    }

    /** Such as "35 stems, 389 a hectare, 26.3 sq m per ha". */
    static String briefly(Reading reading) {
        StemMap map = reading.map();
        if (map.size() < FEWEST) return "";
        String stems = Numbers.count(map.size(), "stem");
        if (!map.unit().isLength()) return stems;
        return stems + ", " + density(map) + " a hectare"
                + basalArea(reading, map)
                        .map(area -> ", " + Numbers.brief(area.perHectare) + " sq m per ha")
                        .orElse("");
    }

    private static String density(StemMap map) {
        double density = map.density() / map.unit().hectares();
        return density >= 100 ? Numbers.count(Math.round(density)) : Numbers.brief(density);
    }

    private static Optional<BasalArea> basalArea(Reading reading, StemMap map) {
        Optional<Mark> diameters = reading.diameterColumn.flatMap(column -> MarkRole.DIAMETER.find(map.stems()));
        return diameters.map(mark -> new BasalArea(map, mark));
    }

    private static String positions(Reading reading) {
        String columns = "Positions are from "
                + (reading.columns.form == PositionColumns.Form.BOX ? "the centres of " : "")
                + reading.decision(Topic.POSITIONS).get().choice;
        Optional<Decision> system = reading.decision(Topic.SYSTEM);
        if (system.isPresent() && !reading.columns.areMeasured())
            return columns + ", in " + ("EPSG:4326".equals(system.get().choice) ? "degrees" : system.get().choice)
                    + ".";
        String angles = reading.decision(Topic.ANGLE_UNIT)
                .map(unit -> " Azimuths are " + (unit.basis == Basis.ASSUMED ? "taken to be in " : "in ") + unit.choice
                        + ".")
                .orElse("");
        return columns + ", " + unit(reading.decision(Topic.LENGTH_UNIT).get()) + "." + angles;
    }

    private static String unit(Decision unit) {
        String name = "in".equals(unit.choice) ? "inches" : unit.choice;
        if (unit.basis == Basis.ASSUMED) return "taken to be in " + name + " since the file names no unit";
        return "in " + name + (unit.basis == Basis.STATED ? ", as the file has it" : "");
    }

    private static String plot(Reading reading) {
        Decision plot = reading.decision(Topic.PLOT).get();
        if (plot.basis == Basis.GIVEN) return "The plot is " + plot.choice + ".";
        if (plot.basis == Basis.STATED) return "The plot is " + plot.choice + ", as the file or its layout has it.";
        return "The plot was guessed"
                + (reading.others.size() > 0
                        ? " from all its " + Numbers.count(reading.rows.size() + reading.others.size(), "stem")
                                + ", chosen or not"
                        : "")
                + ": " + plot.choice + ". Give the true one with plot= or Set Plot Boundary.";
    }

    private static String diameters(Reading reading) {
        if (!reading.diameterColumn.isPresent())
            return "No diameter was found, so there is no basal area. A column is named with dbh=, or with girth=.";
        return "Diameters are from " + reading.decision(Topic.DIAMETERS).get().choice
                + (reading.diameterColumn.get().girth ? " divided by pi, " : ", ")
                + unit(reading.decision(Topic.DIAMETER_UNIT).get()) + ".";
    }
}

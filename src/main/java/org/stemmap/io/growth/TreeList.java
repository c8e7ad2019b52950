package org.stemmap.io.growth;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.SpreadsheetText;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** A stand as growth models take it: metres from the plot's lower left corner, dbh in cm and height in metres. */
public final class TreeList {
    final StemMap map;
    final double metres;

    private final String model;
    private final Map<MarkRole, String> names;
    private final String defaultSpecies;

    /** The names are those of the marks that the user chose for each role. The default species may be empty. */
    public TreeList(StemMap map, String model, Map<MarkRole, String> names, String defaultSpecies) {
        this.map = map;
        this.model = model;
        this.names = new HashMap<>(names);
        this.defaultSpecies = defaultSpecies;
        metres = map.unit().requireMetres("The " + model + " format");
    }

    double x(int stem) {
        return Math.max(0, map.positions().x(stem) - map.plot().bounds().minX) * metres;
    }

    double y(int stem) {
        return Math.max(0, map.positions().y(stem) - map.plot().bounds().minY) * metres;
    }

    /** Asks at once for every mark that is required and not there. */
    void require(MarkRole... roles) {
        List<String> lacking = Arrays.stream(roles)
                .filter(role -> !find(role).isPresent() && (role != MarkRole.SPECIES || defaultSpecies.isEmpty()))
                .map(role -> role == MarkRole.DIAMETER ? "dbh" : Words.of(role))
                .collect(Collectors.toList());
        StemMapException.require(
                lacking.isEmpty(),
                "The " + model + " format needs each stem's " + String.join(" and ", lacking)
                        + ", and the map has no such mark. Name it with "
                        + lacking.stream().map(option -> option + "=").collect(Collectors.joining(" and "))
                        + (lacking.contains("species") ? " (or give one species for all with defaultspecies=)" : "")
                        + ". "
                        + map.stems().describeMarks());
    }

    Optional<Mark> find(MarkRole role) {
        return role.find(map.stems(), names.getOrDefault(role, ""));
    }

    double[] diameters() {
        return sizes(find(MarkRole.DIAMETER).get(), map.survey().diameterUnit.metres() * 100);
    }

    /** Heights are in the map's unit, unless their mark's name gives another. */
    double[] heights() {
        Mark mark = find(MarkRole.HEIGHT).get();
        String unit = new ColumnNames(Collections.singletonList(mark.name()), Collections.emptyList(), true).unit(0);
        return sizes(
                mark, Unit.find(unit).filter(Unit::isLength).map(Unit::metres).orElse(metres));
    }

    /** One word each, since all three formats part their fields by white space or tabs. */
    String[] species() {
        Optional<Mark> mark = find(MarkRole.SPECIES);
        return IntStream.range(0, map.size())
                .mapToObj(i -> {
                    String name = mark.isPresent() && !mark.get().isMissing(i)
                            ? mark.get().text(i)
                            : defaultSpecies;
                    if (name.isEmpty())
                        throw new StemMapException("The " + model + " format needs every stem's species, but stem "
                                + (i + 1) + " has none. Give defaultspecies=.");
                    return SpreadsheetText.guard(name.trim().replaceAll("[\\s;,\"]+", "_"));
                })
                .toArray(String[]::new);
    }

    private double[] sizes(Mark mark, double scale) {
        double[] sizes = mark.numbers();
        int[] lacking =
                IntStream.range(0, sizes.length).filter(i -> !(sizes[i] >= 0)).toArray();
        if (lacking.length > 0)
            throw new StemMapException("The " + model + " format needs every stem's " + mark.name()
                    + ", but it is missing for " + Numbers.count(lacking.length, "stem") + ", first stem "
                    + (lacking[0] + 1) + ". Fill it in, or import with where=[" + mark.name() + ">0].");
        return Arrays.stream(sizes).map(size -> size * scale).toArray();
    }
}

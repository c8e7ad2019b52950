package org.stemmap.commands;

import java.util.Arrays;
import java.util.EnumSet;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.table.Table;

/** The files that a stem map is exported as, and the endings that tell the truth about each. */
enum MapFormat {
    CSV("|csv|tsv|tab|txt|text|dat|out|log"),
    GEOJSON("geojson|json"),
    SVS("svs"),
    PNG("png"),
    SHAPEFILE("shp|zip"),
    GEOPACKAGE("gpkg"),
    KML("kml"),
    XLSX("xlsx"),
    FVS("db|sqlite|sqlite3"),
    ILAND(""),
    SORTIE("");

    private final String endings;

    MapFormat(String endings) {
        this.endings = endings;
    }

    /** The choice is a format's name, or auto for the one that the ending stands for. */
    static MapFormat of(String choice, String ending) {
        if ("auto".equals(choice))
            return Arrays.stream(values())
                    .filter(format -> ending.matches(format.endings))
                    .findFirst()
                    .orElseThrow(() -> new StemMapException("A stem map cannot be written as ." + ending
                            + ". The formats are .csv, .tsv, .geojson, .svs and .png, and .txt with"
                            + " format=iland or format=sortie. For .svg, .pdf or .tif use Export"
                            + " Figure."));
        MapFormat format = Words.constant(MapFormat.class, choice);
        boolean text = format == ILAND
                ? Table.isText(ending) && !ending.matches("tsv|tab")
                : EnumSet.of(GEOJSON, SVS, SORTIE).contains(format)
                                && Table.isText(ending)
                                && !ending.matches("csv|tsv|tab")
                        || format == SORTIE && ending.matches("tsv|tab");
        StemMapException.require(
                ending.isEmpty() || text || ending.matches(format.endings),
                "A file in the format " + choice + " cannot be named ." + ending + ". End its name in ."
                        + (format.endings.isEmpty() ? "txt" : format.endings.replaceFirst("^\\|?(\\w+).*", "$1"))
                        + ".");
        return format;
    }
}

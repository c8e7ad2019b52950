package org.stemmap.io.field.findings;

import org.stemmap.common.Words;

/** An option of the import. Its key in a macro is its name in lower case, and the command's parameter describes it. */
public enum ImportOption {
    SHEET,
    LAYER,
    ENCODING,
    DELIMITER("auto"),
    DECIMAL("auto"),
    WHERE,
    SKIP,
    X,
    Y,
    AZIMUTH,
    DISTANCE,
    DISTANCE2,
    POSTS,
    SIDE,
    BOX,
    DBH,
    GIRTH,
    UNIT,
    DBHUNIT,
    SPACING,
    CRS,
    COORDINATES("auto"),
    LAYOUT("single"),
    FROM,
    STATIONS,
    STATIONCRS,
    STATION,
    STATION2,
    STATIONX,
    STATIONY,
    QUADRAT,
    QUADRATX,
    QUADRATY,
    QUADRATSIZE,
    QUADRATBASE("1"),
    SUBQUADRAT,
    SUBQUADRATX,
    SUBQUADRATY,
    SUBQUADRATSIZE,
    ANGLES("auto"),
    DECLINATION("0"),
    NORTH("grid"),
    SLOPE,
    SLOPEUNIT("auto"),
    BARK,
    BACKSIGHT,
    POOL,
    REPEATS,
    DUPLICATES("keep"),
    OUTSIDE("refuse"),
    PLOT("auto"),
    RADIUS,
    X0,
    Y0;

    /** Its value where the user gave none. */
    public final String usual;

    ImportOption() {
        this("");
    }

    ImportOption(String usual) {
        this.usual = usual;
    }

    public String key() {
        return Words.of(this);
    }

    /** The option with a value, as a macro takes it: x=east, or x=[east (m)]. */
    public String with(String value) {
        return key() + "=" + (value.matches("[\\w:+-]+(\\.\\w+)*") ? value : "[" + value + "]");
    }
}

package org.stemmap.io.field.columns;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;

/**
 * What a column's name suggests that it holds, in the main European languages. A name is only a hint: the values must
 * bear it out. Names are compared in lower case, without accents, punctuation or unit.
 */
public enum Heading {
    /** Surely the plot. */
    PLOT("(plot|plt|placette|parcelle|parcela|probeflache|flache|stand|site|transect)" + Suffix.NUMBERED),

    /** A plot, or one of the images or scans that a detector worked on. */
    PLOT_LIKE("(?!.*(comment|note|remark|type|size|area|shape|radius|class|cent|inplot|subplot)).*"
        + "(plot|plac$|placett|placeau|parcel|probefl|probekreis|stichprobe|versuchsfl|bestand|estadillo|talhao|koeala"
        + "|provyt|prøvefl|proefvlak|plocha|powierzchnia|ploskev|marteloscop|transe[ck]t|localit|sitio|样地|樣區|пробна).*"
        + "|(image|img|file|scan|photo)(path|name|id)?|(site|stand)(name|label|code|id)?|ads"),

    CENSUS("(census|visit|inventory|survey|measurement|campaign|cycle|event)" + Suffix.NUMBERED
            + "|(census|survey|inv|inventory|meas|measurement)?(year|yr)|annee|jahr|aufnahme"
            + "|ano|anno|anio|jaar|rok|vuosi|censo|inventur|inventaire|inventario|campagne|medicao|medicion"
            + "|aufnahmejahr|passage"),

    /** The point from which a stem was sighted. */
    STATION("(subp|subplot|station|stn|point|refpoint|referencepoint|reference|ref|from|standpunkt|estacion|estacao"
            + "|stazione|stanowisko|piquet|stake|post|setup|benchmark|messpunkt|festpunkt|bezugspunkt|repere|jalon"
            + "|estaca|vertice)"
            + Suffix.NUMBERED
            + "|(obs|observation|survey|sighting|measurement|meas|control|ref|base|instrument)(point|pt|station"
            + "|post|stake)"
            + Suffix.NUMBERED
            + "|(pto|punto|ponto|pt|point)(de|d|di)?(obs|ref|med|mes|est|vis).*"),

    /** The tree from which a stem was sighted. */
    FROM_TREE("(measured|sighted)?(from|ref|reference|origin|anchor|base|von|vom|bezug|bezugs|depuis|desde|da|od|fran"
            + "|van)(tree|tag|stem|id|baum|arbre|arbol|albero|trad|boom)?" + Suffix.NUMBERED
            + "|(tree|tag|arbre|arbol|albero|baum)(de|di)?(from|ref|reference|referencia|riferimento|origine?n?)"),

    QUADRAT("(sub)?(quadrat|quad|quadrant|cuadrante|cuadrado|quadra|quadrante|carre|placeau)" + Suffix.NUMBERED
            + "|(subp|subplot|subparcela|subparcelle|souscarre|teilflache|q20|q10|q5|p5|p20|cell|gridcell)"
            + Suffix.NUMBERED + "|subplot[a-w]\\d|q[xy]|(sub)?quad(rat)?([xy]|row|col|column)"),

    /** The number of a row in a planting. */
    PLANTED_ROW("(row|line|fila|linha|hilera|reihe|rad|rang|rangee|ligne|rivi|rzad)" + Suffix.NUMBERED),

    /** The number of a place along such a row. */
    PLACE_IN_ROW(
            "(col|column|coluna|columna|colonne|spalte|cova|planta|pl|platz|place|pos|position)" + Suffix.NUMBERED),

    /** The number of a stem within its tree. */
    FORK(".*(stem|stamm|tige|brin|fuste|tallo|trunk|bole|fork|shoot|sprout|ramet).*"),

    /** A class of trees, or of the work on them, by which a sheet of one plot may be sorted. */
    CLASS(".*(class|klass|clase|layer|schicht|strat|crew|team|observer|recorder|personnel|surveyor|collector"
            + "|editor|creator|day|page|sheet|sex|group|gruppe|type|typ|kind"
            + "|size|stage|cohort|spec|treat|clone|famil|genot|genus|variet|cultivar|provenan|comment|note|remark"
            + "|label|form"
            + "|code|pattern).*|.*age"),

    /** The tree's number. */
    TAG("(tree|stem|individual|plant|baum|arbre|arbol|arvore|albero|puu|trad|boom|strom|tag)" + Suffix.NUMBERED
            + "|(tree|stem|old|new)?(tag|id)" + Suffix.NUMBERED
            + "|(n|no|nr|num|numero|id|tr)(tree|arbre|arbol|baum|no)?"
            + "|number");

    private final Pattern names;

    Heading(String names) {
        this.names = Pattern.compile(names);
    }

    public boolean matches(String name) {
        return names.matcher(ColumnNames.key(name)).matches();
    }

    /** The table's columns with such a name. */
    public IntStream in(FieldTable table) {
        return table.columns().filter(column -> matches(table.name(column)));
    }

    /** Those of them that have more than one value. */
    public IntStream varyingIn(FieldTable table) {
        return in(table).filter(column -> table.values(column, 2).size() > 1);
    }

    /** Holds what the constants share, which an enum cannot declare before them. */
    private static final class Suffix {
        static final String NUMBERED = "(id|no|nr|num|number|name|code|cn)?";
    }
}

package org.stemmap.report;

import org.stemmap.figure.Figure;
import org.stemmap.io.table.Table;

/** What a command found: its figure and its table. Immutable. */
public final class Result {
    public final Figure figure;
    public final Table table;

    public Result(Figure figure, Table table) {
        this.figure = figure;
        this.table = table;
    }
}

package org.stemmap.io.field;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.RowFilter;
import org.stemmap.io.table.TableFormat;

/** The whole way from a file to a map: its format, the rows that are kept, and what is made of them. Immutable. */
public final class FileImport {
    public final StemImport importer;
    private final TableFormat format;
    private final String conditions;

    public FileImport(TableFormat format, String conditions, StemImport importer) {
        this.format = format;
        this.conditions = conditions;
        this.importer = importer;
    }

    /** The file with all its rows. */
    public FieldFile read(Path file, Consumer<String> notes, Progress progress) {
        return FieldFile.read(new InputFile(file), format, notes, progress);
    }

    public FieldFile filtered(FieldFile file) {
        return file.with(RowFilter.apply(file.table, conditions));
    }
}

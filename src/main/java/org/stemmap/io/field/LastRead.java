package org.stemmap.io.field;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.TableFormat;

/** The file that a dialog read last, so that a change of another option does not read it again. For one thread. */
public final class LastRead {
    private final List<String> said = new ArrayList<>();
    private String key = "";
    private FieldFile file;

    /** The settings are those that the reading depends on, in any form that differs where they do. */
    public FieldFile get(Path path, TableFormat format, String settings, Consumer<String> notes, Progress progress) {
        String wanted = path + "\n" + path.toFile().lastModified() + "\n"
                + path.toFile().length() + "\n" + settings;
        if (!wanted.equals(key)) {
            key = "";
            file = null;
            said.clear();
            file = FieldFile.read(new InputFile(path), format, said::add, progress);
            key = wanted;
        }
        said.forEach(notes);
        return file;
    }
}

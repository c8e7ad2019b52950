package org.stemmap.io.field;

import java.nio.file.Path;
import java.util.function.Supplier;

/** The file that a dialog read last, so that a change of another option does not read it again. For one thread. */
public final class LastRead {
    private String key = "";
    private FieldFile file;

    /** The settings are those that the reading depends on, in any form that differs where they do. */
    public FieldFile get(Path path, String settings, Supplier<FieldFile> reading) {
        String wanted = path + "\n" + path.toFile().lastModified() + "\n"
                + path.toFile().length() + "\n" + settings;
        if (!wanted.equals(key)) {
            key = "";
            file = null;
            file = reading.get();
            key = wanted;
        }
        return file;
    }
}

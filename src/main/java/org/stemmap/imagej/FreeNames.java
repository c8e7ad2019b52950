package org.stemmap.imagej;

import ij.io.OpenDialog;
import java.io.File;
import java.util.Objects;

/** Names that a dialog proposes for a file to save. */
public final class FreeNames {
    private FreeNames() {}

    private static String usualFolder() {
        return Objects.toString(OpenDialog.getDefaultDirectory(), System.getProperty("user.home"));
    }

    /** A name with no folder goes into the one that was last used, and not among ImageJ's own files. */
    public static String inUsualFolder(String typed) {
        return typed.isEmpty() || new File(typed).isAbsolute() ? typed : new File(usualFolder(), typed).getPath();
    }

    /**
     * The map's title and the tail, such as ".csv" or " marked.csv", in the folder that was last used. It gets a number
     * where a file has that name already, as the field sheet may.
     */
    public static String beside(MapImage map, String tail) {
        String folder = usualFolder();
        int dot = Math.max(0, tail.lastIndexOf('.'));
        String name = map.title().replaceAll("[/\\\\:*?<>|]", "_") + tail.substring(0, dot);
        File file = new File(folder, name + tail.substring(dot));
        for (int number = 2; file.exists(); number++)
            file = new File(folder, name + " " + number + tail.substring(dot));
        return file.getPath();
    }
}

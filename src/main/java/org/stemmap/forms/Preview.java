package org.stemmap.forms;

import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemmap.io.field.LastRead;
import org.stemmap.io.table.Table;

/** What a dialog shows beside its fields. It is filled step by step, so a refusal leaves what was found before it. */
public final class Preview {
    public BufferedImage picture;
    public Table rows;
    public String text = "";
    /** Draws on the user's image. */
    public Runnable overlay = () -> {};
    /** The entries of the drop-down lists, by option. */
    public final Map<String, List<String>> offers = new HashMap<>();

    /** It lasts as long as the dialog. */
    public final LastRead lastRead;

    Preview(LastRead lastRead) {
        this.lastRead = lastRead;
    }
}

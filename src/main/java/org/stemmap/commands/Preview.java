package org.stemmap.commands;

import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stemmap.io.Table;

/** What a dialog shows beside its fields. It is filled step by step, so a refusal leaves what was found before it. */
final class Preview {
    BufferedImage picture;
    Table rows;
    String text = "";
    /** Draws on the user's image. */
    Runnable overlay = () -> {};
    /** The entries of the drop-down lists, by option. */
    final Map<String, List<String>> offers = new HashMap<>();
}

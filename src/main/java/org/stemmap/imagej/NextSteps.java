package org.stemmap.imagej;

import ij.ImagePlus;

/** The buttons under a map's window, for what a user does next with it. */
final class NextSteps {
    private NextSteps() {}

    static void offer(MapImage holder) {
        ImagePlus image = holder.image;
        if (!holder.open.document.frame.isPage()) {
            Buttons.addCommand(image, "Detect...", "Detect Stems...", null);
            Buttons.addCommand(image, "Edit", "Stem Tool", null);
        }
        Buttons.addCommand(image, "Test the pattern", "Analyze Stem Pattern...", "function=L");
        Buttons.addCommand(image, "Analyze...", "Analyze Stem Pattern...", null);
        Buttons.addCommand(image, "Save map...", "Save Stem Map...", null);
    }
}

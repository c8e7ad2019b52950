package org.stemmap.commands;

import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.figure.MapStyle;
import org.stemmap.forms.Job;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.StoredForm;
import org.stemmap.stand.StemMap;

/** The second map of a command that compares two, and the map that it makes of them. */
final class OtherMap {
    private OtherMap() {}

    /** The titles of the open maps, without the current one. */
    static List<String> titles(Job job) {
        return Arrays.stream(WindowManager.getImageTitles())
                .filter(title -> WindowManager.getImage(title) != job.holder().image
                        && new MapImage(WindowManager.getImage(title)).hasMap())
                .collect(Collectors.toList());
    }

    /** The open map with this title, or the one stored in this TIFF. Empty where the name is that of a field file. */
    static Optional<StemMap> stored(Job job, String name) {
        ImagePlus shown = WindowManager.getImage(name);
        if (shown != null) return Optional.of(new Job(shown, job.progress).map());
        return name.matches("(?is).*\\.tiff?") ? Optional.of(StoredForm.inFile(Paths.get(name))) : Optional.empty();
    }

    /** A map on a page of its own, whose history begins with that of the current map. */
    static MapDocument derived(Job job, StemMap map, MapStyle style) {
        MapDocument document = MapDocument.onPage(map, style);
        for (String line : job.document().history) document = document.madeBy(line);
        return document;
    }
}

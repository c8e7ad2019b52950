package org.stemmap.commands;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.digitize.DetectorModel;
import org.stemmap.digitize.ModelFormat;
import org.stemmap.io.InputFile;

/** Opens the file of a taught detector. */
final class ModelFile {
    private ModelFile() {}

    /** Refuses, in one line, a file that is missing, too large, of another kind or damaged. */
    static DetectorModel read(File name, Progress progress) {
        InputFile file = new InputFile(name.toPath());
        StemMapException.require(
                file.size() <= ModelFormat.MOST_BYTES,
                file.name() + " is larger than 256 MB, so it is not a model that Teach Detector wrote.");
        try (InputStream in = Files.newInputStream(file.path)) {
            return ModelFormat.read(in, file.name(), progress);
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }
}

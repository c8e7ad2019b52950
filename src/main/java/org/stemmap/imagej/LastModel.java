package org.stemmap.imagej;

import ij.ImagePlus;
import java.io.File;
import java.util.Optional;

/**
 * The model that was last taught on an image, for as long as the image is open. Teaching is not in the map's history,
 * since a macro that repeated it would change the model's file.
 */
public final class LastModel {
    private static final String PROPERTY = "StemMapLastModel";

    private LastModel() {}

    public static void remember(ImagePlus image, File model) {
        image.setProperty(PROPERTY, model.getAbsolutePath());
    }

    /** The whole path of the model's file. */
    public static Optional<String> of(ImagePlus image) {
        return Optional.ofNullable(image.getProperty(PROPERTY)).map(Object::toString);
    }
}

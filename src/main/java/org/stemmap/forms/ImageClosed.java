package org.stemmap.forms;

import org.stemmap.common.StemMapException;
import org.stemmap.imagej.MapImage;

/** The refusal of a command whose image was closed meanwhile. No other value in its dialog can mend that. */
final class ImageClosed extends StemMapException {
    private static final long serialVersionUID = 1L;

    ImageClosed() {
        super(MapImage.CLOSED);
    }
}

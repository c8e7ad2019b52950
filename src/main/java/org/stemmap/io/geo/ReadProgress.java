package org.stemmap.io.geo;

import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadProgressListener;
import org.stemmap.common.Progress;

/** Passes an image reader's progress on, which also lets the reading be cancelled. */
final class ReadProgress implements IIOReadProgressListener {
    private final Progress progress;

    ReadProgress(Progress progress) {
        this.progress = progress;
    }

    @Override
    public void imageProgress(ImageReader source, float percent) {
        progress.report(percent / 100);
    }

    @Override
    public void sequenceStarted(ImageReader source, int minIndex) {}

    @Override
    public void sequenceComplete(ImageReader source) {}

    @Override
    public void imageStarted(ImageReader source, int imageIndex) {}

    @Override
    public void imageComplete(ImageReader source) {}

    @Override
    public void thumbnailStarted(ImageReader source, int imageIndex, int thumbnailIndex) {}

    @Override
    public void thumbnailProgress(ImageReader source, float percent) {}

    @Override
    public void thumbnailComplete(ImageReader source) {}

    @Override
    public void readAborted(ImageReader source) {}
}

package org.stemmap.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import org.junit.jupiter.api.Test;
import org.stemmap.figure.MapStyle;
import org.stemmap.testing.Stands;

class PageImageTest {
    private final MapDocument document = MapDocument.onPage(Stands.random(Stands.square(20), 30, 1), MapStyle.USUAL);
    private final MapImage page = MapImage.create("stand", document);
    private final int rois = MapOverlay.of(document, stem -> true).size();

    @Test
    void readingTheMapDrawsNothing() {
        page.reveal();
        assertTrue(page.catchUp());
        assertEquals(30, page.document().map.size());
        assertTrue(PageImage.isWaiting(page.image));
    }

    @Test
    void aSavedPageAndACopyHaveTheOverlay() {
        ImagePlus saved = new Opener().deserialize(new FileSaver(page.image).serialize());
        assertEquals(rois, saved.getOverlay().size());
        assertEquals(
                rois,
                MapImage.create("stand", document)
                        .image
                        .duplicate()
                        .getOverlay()
                        .size());
    }

    @Test
    void itIsDrawnBeforeAWindowOpens() {
        assertNotNull(page.image.getImage());
        assertFalse(PageImage.isWaiting(page.image));
    }

    @Test
    void aRemovedOverlayStaysAwayUntilTheNextCommand() {
        page.image.setOverlay(null);
        assertNull(page.image.getOverlay());
        page.reveal();
        assertEquals(rois, page.image.getOverlay().size());
    }
}

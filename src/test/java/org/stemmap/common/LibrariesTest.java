package org.stemmap.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertContains;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class LibrariesTest {
    @Test
    void anOldLibraryIsNamedAndNoOtherErrorIsBlamedOnOne() {
        assertContains(
                Libraries.explain(new NoSuchMethodError("'long net.imglib2.Cursor.next()'"))
                        .orElseThrow(),
                "too old",
                "imglib2-6.1.0.jar");
        assertContains(
                Libraries.explain(new NoSuchMethodError("ij.ImagePlus.getProp(Ljava/lang/String;)"))
                        .orElseThrow(),
                "ij.jar");
        assertEquals(Optional.empty(), Libraries.explain(new UnsatisfiedLinkError("libawt_xawt.so")));
    }
}

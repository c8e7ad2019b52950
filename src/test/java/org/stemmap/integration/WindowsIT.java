package org.stemmap.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.tools.Installation;

/** The plugin as a user meets it: in plain ImageJ, through menus, dialogs, the mouse and keys. */
class WindowsIT {
    @ParameterizedTest
    @ValueSource(strings = {"recordAndReplay", "editWithTheTool", "escapeCancels", "pointsAreOffered", "tour"})
    void session(String name, @TempDir Path folder) throws IOException, InterruptedException {
        assertEquals(
                0, new ImageJProcess(Installation.unpack(folder)).session(name).status());
    }
}

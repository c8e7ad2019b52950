package org.stemmap.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertContains;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stemmap.commands.ImportStemMap;

class DialogTextTest {
    @Test
    void aDialogNamesItsOwnFieldsAndOffersTheRemedies() {
        DialogText shown = new DialogText(
                "Import the large stems with where=[dbh>=30], or the inner circle with radius=8 outside=drop. Or use"
                        + " x= and y=.",
                new ImportStemMap().settings.options);
        assertContains(
                shown.text, "\"Only rows where: dbh>=30\"", "\"Radius: 8\"", "\"Column of x\" and \"Column of y\"");
        assertEquals(
                List.of(Map.of("where", "dbh>=30"), Map.of("plot", "circle", "radius", "8", "outside", "drop")),
                new ArrayList<>(shown.remedies.values()));
    }
}

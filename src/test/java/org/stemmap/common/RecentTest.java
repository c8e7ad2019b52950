package org.stemmap.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class RecentTest {
    private final Recent<List<Integer>, String> recent = new Recent<>();

    @Test
    void onlyTheValueOfTheLastKeyIsKept() {
        assertEquals("first", recent.get(List.of(1), () -> "first"));
        assertEquals("first", recent.get(List.of(1), () -> "not computed"));
        assertEquals("second", recent.get(List.of(2), () -> "second"));
        assertEquals("third", recent.get(List.of(1), () -> "third"));
    }

    @Test
    void cancelledWorkIsDoneAgain() {
        assertThrows(
                CancellationException.class,
                () -> recent.get(List.of(1), () -> {
                    throw new CancellationException();
                }));
        assertEquals("whole", recent.get(List.of(1), () -> "whole"));
    }
}

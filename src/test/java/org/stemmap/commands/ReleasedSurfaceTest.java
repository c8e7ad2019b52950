package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.scijava.plugin.Parameter;
import org.stemmap.forms.Shown;

/** Every command class of a release is still there, with each of its parameters, their types and their choices. */
class ReleasedSurfaceTest {
    @Test
    void nothingThatWasReleasedIsGone() throws IOException, ClassNotFoundException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/released/1.1.0-parameters.txt"));
        assertEquals(40, lines.size());
        List<String> gone = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            List<String> words = List.of(line.split(" "));
            Class<?> command = Class.forName("org.stemmap.commands." + words.get(0));
            assertTrue(Modifier.isPublic(command.getModifiers()), words.get(0));
            Set<String> now = surfaceOf(command);
            for (String parameter : words.subList(1, words.size())) {
                String[] parts = parameter.split("=");
                List<String> wanted = new ArrayList<>(List.of(parts[0]));
                if (parts.length > 1) {
                    for (String choice : parts[1].split("\\|")) wanted.add(parts[0] + "=" + choice);
                }
                wanted.stream().filter(one -> !now.contains(one)).forEach(one -> gone.add(words.get(0) + " " + one));
            }
        }
        assertEquals(List.of(), gone);
    }

    /** Each parameter by itself, and once more with each of its choices. */
    private static Set<String> surfaceOf(Class<?> command) {
        Set<String> surface = new HashSet<>();
        for (Class<?> part = command; part != Object.class; part = part.getSuperclass()) {
            for (Field field : part.getDeclaredFields()) {
                if (!field.isAnnotationPresent(Parameter.class)) continue;
                Shown shown = field.getAnnotation(Shown.class);
                String key = shown == null || shown.key().isEmpty() ? "" : "/" + shown.key();
                String name = field.getName() + key + ":" + field.getType().getSimpleName();
                surface.add(name);
                // SciJava hands over boxed values, so a number that may now be absent takes all that it took before.
                surface.add(name.replace(":Integer", ":int").replace(":Double", ":double"));
                for (String choice : field.getAnnotation(Parameter.class).choices()) surface.add(name + "=" + choice);
            }
        }
        return surface;
    }
}

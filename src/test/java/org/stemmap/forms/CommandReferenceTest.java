package org.stemmap.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.stemmap.commands.GenerateRandom;
import org.stemmap.commands.GeneratorCommand;
import org.stemmap.commands.ImportStemMap;
import org.stemmap.commands.OpenSample;
import org.stemmap.commands.PlotCommand;
import org.stemmap.commands.ReconstructStand;
import org.stemmap.commands.ScreenSpecies;
import org.stemmap.commands.ScreeningCommand;
import org.stemmap.commands.StandsCommand;
import org.stemmap.commands.StemCommand;
import org.stemmap.commands.TableCommand;
import org.stemmap.testing.Manual;

/** Keeps docs/commands.md and the menu in step with the commands themselves. */
class CommandReferenceTest {
    private static final String GENERATED =
            "<!-- The rest is checked against the commands by CommandReferenceTest. -->\n";
    private static final Map<Class<?>, String> SHARED = new LinkedHashMap<>();

    static {
        SHARED.put(StemCommand.class, "Options of every command");
        SHARED.put(PlotCommand.class, "Plot options");
        SHARED.put(TableCommand.class, "Field file options");
        SHARED.put(GeneratorCommand.class, "Generator options");
        SHARED.put(StandsCommand.class, "Options for new stands");
        SHARED.put(ScreeningCommand.class, "Screening options");
    }

    @Test
    void theReferenceListsTheRealOptions() throws IOException {
        StringBuilder text = new StringBuilder();
        Map<Class<?>, StemCommand> examples = Map.of(
                StemCommand.class,
                new OpenSample(),
                PlotCommand.class,
                new ImportStemMap(),
                TableCommand.class,
                new ImportStemMap(),
                GeneratorCommand.class,
                new GenerateRandom(),
                StandsCommand.class,
                new ReconstructStand(),
                ScreeningCommand.class,
                new ScreenSpecies());
        SHARED.forEach((type, title) ->
                text.append("\n## " + title + "\n" + table(examples.get(type), type, examples.get(type))));
        Pattern.compile("(?m)^Plugins>([^,]*), \"(.*)\", .*\\(\"(\\w+)\"\\)")
                .matcher(Files.readString(Path.of("plugins.config")))
                .results()
                .forEach(entry -> {
                    StemCommand command = command(entry.group(3));
                    assertEquals(entry.group(2), command.about().title());
                    String shared = SHARED.keySet().stream()
                            .skip(1)
                            .filter(type -> type.isInstance(command))
                            .map(type -> "[" + SHARED.get(type).toLowerCase(Locale.ROOT) + "](#"
                                    + SHARED.get(type).toLowerCase(Locale.ROOT).replace(' ', '-') + ")")
                            .collect(Collectors.joining(" and "));
                    text.append("\n## " + entry.group(2) + "\n\n"
                            + entry.group(1).replace(">", " > ") + "; class `" + entry.group(3) + "`. "
                            + command.about().help() + (shared.isEmpty() ? "" : " It takes the " + shared + ".") + "\n"
                            + table(
                                    command,
                                    command.getClass(),
                                    examples.getOrDefault(command.getClass().getSuperclass(), command)));
                });
        String page = Files.readString(Path.of("docs", "commands.md"));
        String expected = page.substring(0, page.indexOf(GENERATED)) + GENERATED + text;
        Files.writeString(Path.of("target", "commands.md"), expected);
        assertTrue(expected.equals(page), "docs/commands.md is out of date. Copy target/commands.md over it.");
    }
    /** The options that a class declares, and inherited ones whose default differs from the usual command's. */
    private static String table(StemCommand command, Class<?> declaring, StemCommand usual) {
        Set<String> inherited = Option.of(declaring.getSuperclass()).stream()
                .map(option -> option.key)
                .collect(Collectors.toSet());
        String rows = Option.of(declaring).stream()
                .filter(option -> !inherited.contains(option.key)
                        || !option.text(command)
                                .equals(
                                        declaring == GeneratorCommand.class
                                                ? option.text(new ImportStemMap())
                                                : option.text(usual)))
                .map(option -> "| `" + option.key + (option.isFlag() ? "" : "=" + String.join("\\|", option.choices()))
                        + "` | " + option.text(command) + " | "
                        + (option.parameter.label().replace(" ({unit})", "").trim() + ". "
                                        + option.parameter.description()
                                        + (option.when.describe().isEmpty()
                                                ? ""
                                                : " Applies where " + option.when.describe() + "."))
                                .replace("|", "\\|")
                        + " |\n")
                .collect(Collectors.joining());
        return rows.isEmpty() ? "" : "\n| Option | Default | Meaning |\n| --- | --- | --- |\n" + rows;
    }

    /** This reads the page as a user would, and so does not depend on how the page is made. */
    @Test
    void everyOptionStandsUnderItsCommandOrInASectionThatItLinksTo() throws IOException {
        Map<String, String> sections = new HashMap<>();
        for (String section : Files.readString(Path.of("docs", "commands.md")).split("\n## "))
            sections.put(Manual.anchor(section.lines().findFirst().orElseThrow()), section);
        List<String> lacking = new ArrayList<>();
        Pattern.compile("\\(\"(\\w+)\"\\)")
                .matcher(Files.readString(Path.of("plugins.config")))
                .results()
                .map(entry -> command(entry.group(1)))
                .forEach(command -> {
                    String own = sections.get(Manual.anchor(command.about().title()));
                    String told = sections.keySet().stream()
                            .filter(anchor -> own.contains("(#" + anchor + ")"))
                            .map(sections::get)
                            .collect(Collectors.joining("", own, sections.get("options-of-every-command")));
                    for (Option option : command.settings.options) {
                        if (!told.contains("| `" + option.key + (option.isFlag() ? "`" : "=")))
                            lacking.add(command.about().title() + " " + option.key);
                    }
                });
        assertEquals(List.of(), lacking);
    }

    @Test
    void linksInTheManualLeadToAPageAndItsHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : Manual.pages()) {
            Matcher link =
                    Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || link.group(2) != null && !Manual.anchors(target).contains(link.group(2)))
                    broken.add(page + " " + link.group());
            }
        }
        assertEquals(List.of(), broken);
    }

    private static StemCommand command(String name) {
        try {
            return Form.create(Class.forName("org.stemmap.commands." + name).asSubclass(StemCommand.class));
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}

package org.stemmap.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.FileNames;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.audit.AuditedImport;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.Table;
import org.stemmap.stand.StemMap;

/** The plots of a batch: the files of a folder, each split by its column of plots. Immutable. */
public final class BatchPlots {
    private static final Pattern READABLE = Pattern.compile(
            "(?i)[^.~].*(?<!_plot(?=\\.shp))\\.(csv|tsv|txt|dat|xlsx|geojson|json|tiff?|shp|zip|gpkg|km[lz]|gpx)");

    private final AuditedImport reading;
    private final String column;
    private final String groups;
    private final Function<Path, StemMap> stored;

    /** Makes a plot's map, with a seed for what is random in that. */
    interface Source {
        StemMap map(long seed, Consumer<String> notes, Progress progress);
    }

    /** One plot. Its map is made when it is asked for, so that a fault stays that plot's own. */
    public static final class Entry {
        final String name;

        /** The name made safe for a file, and distinct within the batch. */
        final String fileName;

        final Source source;

        Entry(String name, Set<String> taken, Source source) {
            this.name = name;
            this.source = source;
            String safe = Words.shorten(name).replaceAll("[^\\p{L}\\p{N}_-]+", "_");
            fileName = safe
                    + Table.unusedName(safe.toLowerCase(Locale.ROOT), taken)
                            .substring(safe.toLowerCase(Locale.ROOT).length());
        }
    }

    /**
     * An empty column of plots is guessed, and that of groups is empty for none. The function reads the map in a
     * TIFF.
     */
    public BatchPlots(AuditedImport reading, String column, String groups, Function<Path, StemMap> stored) {
        this.groups = groups;
        this.reading = reading;
        this.column = column;
        this.stored = stored;
    }

    /**
     * In the order of their names, without the files that the batch itself reads beside them or writes, which may
     * be null.
     */
    public static List<Path> files(Path source, File... others) {
        if (!Files.isDirectory(source)) return Collections.singletonList(new InputFile(source).path);
        Set<Path> own = Stream.of(others)
                .filter(Objects::nonNull)
                .map(file -> file.toPath().toAbsolutePath().normalize())
                .collect(Collectors.toSet());
        try (Stream<Path> all = Files.list(source)) {
            List<Path> files = all.filter(file -> Files.isRegularFile(file)
                            && READABLE.matcher(file.getFileName().toString()).matches()
                            && !own.contains(file.toAbsolutePath().normalize()))
                    .sorted()
                    .collect(Collectors.toList());
            StemMapException.require(!files.isEmpty(), "The folder " + source + " holds no tables or stored maps.");
            return files;
        } catch (IOException e) {
            throw new StemMapException("Cannot read the folder " + source + ".", e);
        }
    }

    /** A file without a column of plots is one plot, named by the empty text. */
    public Map<String, FieldFile> split(FieldFile file, Progress progress) {
        OptionalInt by =
                column.isEmpty() ? reading.plotColumn(file, progress) : OptionalInt.of(file.table.column(column));
        if (!by.isPresent() || file.table.size() == 0) return Collections.singletonMap("", file);
        Map<String, FieldFile> plots = new LinkedHashMap<>();
        file.table.split(by.getAsInt()).forEach((name, rows) -> {
            // Plots are often numbered anew within each treatment.
            Map<String, FieldTable> parts =
                    groups.isEmpty() ? Collections.singletonMap("", rows) : rows.split(rows.column(groups));
            String own = name.isEmpty() ? "(no plot)" : name;
            if (parts.keySet().stream().filter(group -> !group.isEmpty()).count() < 2) plots.put(own, file.with(rows));
            else parts.forEach((group, some) -> plots.put(group + " " + own, file.with(some)));
        });
        return plots;
    }

    /** In a folder, a file that cannot be read is a plot that fails. */
    public List<Entry> in(List<Path> files, boolean folder, Progress progress) {
        List<Map<String, Source>> read =
                Parallel.map(files.size(), progress.part(0, 0), i -> plotsIn(files.get(i), folder, progress.serial()));
        List<Entry> entries = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Map<String, Source> plots : read)
            plots.forEach((name, source) -> entries.add(new Entry(name, taken, source)));
        return entries;
    }

    /** The plots of one file, by their names in the batch. */
    private Map<String, Source> plotsIn(Path path, boolean folder, Progress progress) {
        String title = path.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        if (FileNames.ending(path).matches("tiff?"))
            return Collections.singletonMap(title, (seed, notes, work) -> stored.apply(path));
        try {
            Map<String, Source> plots = new LinkedHashMap<>();
            split(reading.open(path, progress), progress).forEach((name, file) -> {
                String own = folder ? title + " " + name : name;
                plots.put(name.isEmpty() ? title : own, (seed, notes, work) -> reading.of(file, () -> seed, work)
                        .told(notes));
            });
            return plots;
        } catch (StemMapException e) {
            if (!folder) throw e;
            return Collections.singletonMap(title, (seed, notes, work) -> {
                throw e;
            });
        }
    }
}

package org.stemmap.commands;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import ij.process.ByteProcessor;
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
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.forms.Job;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.StemImport;
import org.stemmap.io.table.Table;
import org.stemmap.stand.StemMap;

/** The plots of a batch: the files of a folder, each split by its column of plots. */
final class BatchPlots {
    private static final Pattern READABLE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|dat|xlsx|geojson|json|tiff?)");

    private BatchPlots() {}
    /** One plot. Its map is made when it is asked for, so that a fault stays that plot's own. */
    static final class Entry {
        final String name;
        /** The name made safe for a file, and distinct within the batch. */
        final String fileName;

        final BiFunction<Job, Long, StemMap> map;

        Entry(String name, Set<String> taken, BiFunction<Job, Long, StemMap> map) {
            this.name = name;
            this.map = map;
            String safe = Words.shorten(name).replaceAll("[^\\p{L}\\p{N}_-]+", "_");
            fileName = safe
                    + Table.unusedName(safe.toLowerCase(Locale.ROOT), taken)
                            .substring(safe.toLowerCase(Locale.ROOT).length());
        }
    }
    /** In the order of their names, without the files that the batch itself reads beside them or writes. */
    static List<Path> files(BatchStemMaps batch) {
        Path source = batch.source();
        if (!Files.isDirectory(source)) return Collections.singletonList(new InputFile(source).path);
        Set<Path> own = Stream.of(batch.save, batch.pooled, batch.boundary, batch.stations)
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
    static Map<String, FieldFile> split(FieldFile file, String column, boolean pool, StemImport importer) {
        OptionalInt by = !column.isEmpty()
                ? OptionalInt.of(file.table.column(column))
                : pool ? OptionalInt.empty() : importer.plotColumn(file);
        if (!by.isPresent() || file.table.size() == 0) return Collections.singletonMap("", file);
        Map<String, FieldFile> plots = new LinkedHashMap<>();
        file.table
                .split(by.getAsInt())
                .forEach((name, rows) -> plots.put(name.isEmpty() ? "(no plot)" : name, file.with(rows)));
        return plots;
    }

    static List<Entry> of(BatchStemMaps batch, Job job) {
        StemImport importer = batch.importer(job);
        boolean folder = Files.isDirectory(batch.source());
        List<Entry> entries = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Path path : files(batch)) {
            String title = path.getFileName().toString().replaceFirst("\\.[^.]*$", "");
            if (path.toString().matches("(?is).*\\.tiff?")) {
                entries.add(new Entry(title, taken, (own, seed) -> stored(path)));
                continue;
            }
            try {
                List<String> read = new ArrayList<>();
                split(batch.read(path, read::add, job.progress.serial()), batch.split, batch.pool, importer)
                        .forEach((name, file) -> entries.add(new Entry(
                                name.isEmpty() ? title : folder ? title + " " + name : name, taken, (own, seed) -> {
                                    read.forEach(own::note);
                                    return importer.map(batch.filtered(file), () -> seed, own::note, own.progress);
                                })));
            } catch (StemMapException e) {
                if (!folder) throw e;
                entries.add(new Entry(title, taken, (own, seed) -> {
                    throw e;
                }));
            }
        }
        return entries;
    }
    /** The map in a TIFF, read from its header alone. */
    static StemMap stored(Path file) {
        InputFile input = new InputFile(file);
        FileInfo[] pages;
        try {
            pages = new TiffDecoder(file.toAbsolutePath().getParent() + File.separator, input.name()).getTiffInfo();
        } catch (IOException | RuntimeException e) {
            throw new StemMapException("Cannot read " + input.name() + ": it is damaged.", e);
        }
        ImagePlus header = new ImagePlus(input.name(), new ByteProcessor(1, 1));
        if (pages != null && pages.length > 0 && pages[0].properties != null) header.setProperties(pages[0].properties);
        return new Job(header, Progress.NONE).map();
    }
}

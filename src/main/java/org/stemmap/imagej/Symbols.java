package org.stemmap.imagej;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.stemmap.digitize.Detection;
import org.stemmap.generate.TwoCohortModel;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** What a style makes of each stem: its symbol's colour, fill and diameter in pixels. Immutable. */
final class Symbols {
    private static final List<String> OPEN_TYPES = Arrays.asList(Detection.OPEN, TwoCohortModel.INGROWTH);

    final Optional<Mark> type;
    final Optional<Mark> color;
    final Optional<Mark> size;
    /** The filled type, then the open one. */
    final List<String> types;

    final StemColors colors;
    final Color ink;
    /** Whether sizes are ground lengths, drawn to scale. */
    final boolean toScale;

    final double usual;
    final double largest;

    private final double pixel;
    private final boolean areas;

    Symbols(MapDocument document) {
        StemMap map = document.map;
        Stems stems = map.stems();
        MapStyle style = document.style;
        boolean page = document.frame.isPage();
        Optional<Mark> typed = pick(stems, style.type, () -> MarkRole.TYPE.find(stems));
        type = typed.filter(mark -> !mark.levels(2).isEmpty());
        color = pick(
                stems,
                style.color,
                () -> MarkRole.SPECIES
                        .find(stems)
                        .map(Optional::of)
                        .orElse(type.isPresent() ? Optional.empty() : typed));
        size = pick(
                        stems,
                        style.size,
                        () -> Stream.of(
                                        MarkRole.CROWN_DIAMETER.find(stems),
                                        MarkRole.CROWN_AREA.find(stems),
                                        stems.findMark(Detection.SYMBOL_DIAMETER),
                                        MarkRole.DIAMETER.find(stems))
                                .filter(Optional::isPresent)
                                .findFirst()
                                .orElse(Optional.empty()))
                .filter(Mark::isNumeric);
        types = new ArrayList<>(type.map(mark -> mark.levels(2)).orElse(Collections.emptyList()));
        types.sort(Comparator.comparing(OPEN_TYPES::contains));
        ink = page ? Color.BLACK : new Color(0xFF00C8);
        colors = color.map(StemColors::new)
                .orElse(new StemColors(page && !type.isPresent() ? new Color(0x1B5E3A) : ink));
        areas = size.isPresent() && MarkRole.CROWN_AREA.matches(size.get().name());
        toScale = areas
                || size.isPresent()
                        && (MarkRole.CROWN_DIAMETER.matches(size.get().name())
                                || size.get().name().equals(Detection.SYMBOL_DIAMETER));
        pixel = document.frame.pixelSize(map.plot());
        double spacing = Math.sqrt(map.plot().area() / Math.max(1, map.size())) / pixel;
        double zoom =
                page ? style.zoom() : Math.max(0.6, Math.max(document.frame.width, document.frame.height) / 1000.0);
        usual = style.symbol > 0 ? style.symbol : Math.min(0.36 * spacing, 10 * zoom);
        largest = size.map(mark -> Arrays.stream(mark.numbers())
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0))
                .orElse(0.0);
    }

    private static Optional<Mark> pick(Stems stems, String name, Supplier<Optional<Mark>> auto) {
        return MapStyle.NONE.equals(name)
                ? Optional.empty()
                : MapStyle.AUTO.equals(name) ? auto.get() : stems.findMark(name);
    }

    boolean isOpen(int stem) {
        return type.isPresent() && isOpen(type.get().text(stem));
    }

    boolean isOpen(String level) {
        return types.size() == 2 ? types.get(1).equals(level) : OPEN_TYPES.contains(level);
    }

    double diameter(int stem) {
        return size.isPresent() ? diameterFor(size.get().number(stem)) : usual;
    }

    /** Symbols grow in step with the size, from one that can still be seen. */
    double diameterFor(double value) {
        if (!(value > 0) || Double.isInfinite(value)) return 0.6 * usual;
        return toScale
                ? (areas ? 2 * Math.sqrt(value / Math.PI) : value) / pixel
                : usual * (0.7 + 1.1 * value / largest);
    }
}

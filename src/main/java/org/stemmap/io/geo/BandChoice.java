package org.stemmap.io.geo;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Words;

/**
 * Which of an image's bands are grey, or red, green, blue, near-infrared and others, and which is its alpha. Immutable.
 */
final class BandChoice {
    /** ImageJ mixes no more channels than this into one colour picture. */
    private static final int MOST_BANDS = 7;

    final int[] shown;

    /** -1 for none. */
    final int alpha;

    BandChoice(int bands, boolean lastIsAlpha) {
        alpha = lastIsAlpha ? bands - 1 : -1;
        shown = IntStream.range(0, bands < 3 ? 1 : 3).toArray();
    }

    /** By the colours or names that GDAL gives the bands. A camera's last unnamed band is its near-infrared. */
    BandChoice(TiffPage page, Consumer<String> notes) {
        int bands = page.samples();
        double[] extra = page.numbers(TIFF.TAG_EXTRA_SAMPLES);
        Function<String, OptionalInt> named = pattern -> Stream.of("DESCRIPTION", "COLORINTERP")
                .flatMapToInt(item -> IntStream.range(0, bands)
                        .filter(band -> Words.bare(page.item(item, band)).matches(pattern)))
                .findFirst();
        alpha = named.apply("alpha")
                .orElse(IntStream.range(0, extra.length)
                        .filter(k -> extra[k] > 0)
                        .map(k -> bands - extra.length + k)
                        .findFirst()
                        .orElse(-1));
        int[] colours = Stream.of("red", "green", "blue")
                .map(named)
                .filter(OptionalInt::isPresent)
                .mapToInt(OptionalInt::getAsInt)
                .distinct()
                .toArray();
        int opaqueBands = alpha < 0 ? bands : bands - 1;
        int[] inOrder = IntStream.range(0, opaqueBands < 3 ? 1 : 3).toArray();
        int[] visible = colours.length == 3 ? colours : inOrder;
        int infrared = named.apply("nir|nearinfrared")
                .orElse(IntStream.range(0, bands)
                        .filter(band -> band != alpha && Arrays.stream(visible).noneMatch(used -> used == band))
                        .reduce((earlier, later) -> colours.length == 3 && earlier < 4 ? later : earlier)
                        .orElse(-1));
        shown = visible.length < 3 || infrared < 0
                ? visible
                : Stream.of(
                                Arrays.stream(visible),
                                IntStream.of(infrared),
                                IntStream.range(0, bands).filter(band -> band != alpha))
                        .flatMapToInt(part -> part)
                        .distinct()
                        .limit(MOST_BANDS)
                        .toArray();
        if (bands > 4 || visible[0] != 0)
            notes.accept("Of the " + bands + " bands, "
                    + Words.list(Arrays.stream(shown)
                            .limit(4)
                            .mapToObj(band -> band + 1)
                            .collect(Collectors.toList()))
                    + " are read as red, green, blue" + (shown.length > 3 ? " and near-infrared." : ".")
                    + (shown.length > 4
                            ? " Only a taught detector uses those after blue, up to " + MOST_BANDS + " bands in all."
                            : ""));
    }
}

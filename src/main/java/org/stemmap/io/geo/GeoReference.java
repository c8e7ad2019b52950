package org.stemmap.io.geo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.stand.LocalProjection;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** Where a raster's pixels lie on the ground, as its GeoTIFF tags or its world file say. Immutable. */
public final class GeoReference {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int KEYS = 34735;
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int LINEAR_UNIT = 3076;
    /** For a raster in degrees, in local metres from its lower left corner. */
    public final Survey survey;

    private final double[] affine;

    private GeoReference(double[] terms, boolean degrees, Unit unit, int height, Consumer<String> notes) {
        double area = terms[0] * terms[4] - terms[1] * terms[3];
        StemMapException.require(
                area != 0 && Double.isFinite(area) && Math.abs(terms[2]) + Math.abs(terms[5]) < Limits.COORDINATE,
                "The image's georeferencing is damaged: it gives the pixels no size or no place.");
        if (!degrees) {
            affine = terms;
            survey = new Survey(unit);
            return;
        }
        LocalProjection projection = new LocalProjection(terms[2] + terms[1] * height, terms[5] + terms[4] * height);
        double[] perDegree = projection.toMetres(projection.longitude + 1, projection.latitude + 1);
        double[] corner = projection.toMetres(terms[2], terms[5]);
        affine = new double[] {
            terms[0] * perDegree[0],
            terms[1] * perDegree[0],
            corner[0],
            terms[3] * perDegree[1],
            terms[4] * perDegree[1],
            corner[1]
        };
        survey = new Survey(Unit.METRE, Unit.CENTIMETRE, projection);
        notes.accept("The raster is in degrees. It is handled in local metres, east and north of longitude "
                + Numbers.rounded(projection.longitude, 9) + ", latitude " + Numbers.rounded(projection.latitude, 9)
                + ".");
    }
    /** The terms a to f of x = a px + b py + c and y = d px + e py + f, with (0, 0) at the image's top left corner. */
    public double[] affine() {
        return affine.clone();
    }
    /** From a TIFF's tags, each given as numbers, and empty where it is absent. */
    static Optional<GeoReference> ofTags(IntFunction<double[]> tags, int height, Consumer<String> notes) {
        double[] scale = tags.apply(PIXEL_SCALE);
        double[] tie = tags.apply(TIE_POINTS);
        double[] matrix = tags.apply(TRANSFORMATION);
        double[] terms;
        if (scale.length >= 2 && tie.length >= 6)
            terms = new double[] {scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]};
        else if (matrix.length == 16)
            terms = new double[] {matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]};
        else return Optional.empty();
        Map<Integer, Integer> keys = new HashMap<>();
        double[] directory = tags.apply(KEYS);
        for (int k = 4; k + 3 < directory.length; k += 4) {
            if (directory[k + 1] == 0) keys.put((int) directory[k], (int) directory[k + 3]);
        }
        if (keys.getOrDefault(RASTER_TYPE, 1) == 2) fromPixelCentre(terms);
        int unit = keys.getOrDefault(LINEAR_UNIT, 9001);
        if (keys.getOrDefault(PROJECTED_SYSTEM, 0) == 3857)
            notes.accept(
                    "Warning: the raster is in Web Mercator, which stretches lengths away from the equator. Reproject"
                            + " it to UTM for true distances.");
        return Optional.of(new GeoReference(
                terms,
                keys.containsKey(MODEL_TYPE) ? keys.get(MODEL_TYPE) == 2 : looksLikeDegrees(terms),
                unit == 9001
                        ? Unit.METRE
                        : unit == 9002 || unit == 9003 ? Unit.FOOT : unit == 9036 ? Unit.KILOMETRE : Unit.UNKNOWN,
                height,
                notes));
    }
    /** From the world file beside an image, such as a.pgw, a.pngw or a.wld for a.png. */
    static Optional<GeoReference> ofWorldFile(InputFile image, int height, Consumer<String> notes) throws IOException {
        String extension = image.name().substring(image.title().length()).toLowerCase(Locale.ROOT);
        Optional<Path> found = Stream.of(extension.replaceFirst("^(\\..).*(.)$", "$1$2") + "w", extension + "w", ".wld")
                .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                .map(ending -> image.path.resolveSibling(image.title() + ending))
                .filter(Files::isRegularFile)
                .findFirst();
        if (!found.isPresent()) return Optional.empty();
        double[] lines = Files.size(found.get()) > 4096
                ? new double[0]
                : Arrays.stream(new String(Files.readAllBytes(found.get()), StandardCharsets.UTF_8)
                                .replace("\ufeff", "")
                                .trim()
                                .split("\\s+"))
                        .mapToDouble(line -> Numbers.parse(line.replace(',', '.')))
                        .toArray();
        StemMapException.require(
                lines.length == 6 && Arrays.stream(lines).allMatch(Double::isFinite),
                "The world file " + found.get().getFileName() + " must hold six numbers, one to a line.");
        double[] terms = {lines[0], lines[2], lines[4], lines[1], lines[3], lines[5]};
        fromPixelCentre(terms);
        if (!looksLikeDegrees(terms))
            notes.accept("A world file names no unit. Its lengths are taken as metres, unless unit= says otherwise.");
        return Optional.of(new GeoReference(terms, looksLikeDegrees(terms), Unit.METRE, height, notes));
    }

    private static void fromPixelCentre(double[] terms) {
        terms[2] -= (terms[0] + terms[1]) / 2;
        terms[5] -= (terms[3] + terms[4]) / 2;
    }

    private static boolean looksLikeDegrees(double[] terms) {
        return Math.abs(terms[2]) <= 360 && Math.abs(terms[5]) <= 90 && Math.hypot(terms[0], terms[3]) < 5e-4;
    }
}

package org.stemmap.io.geo;

import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.io.FileNames;
import org.stemmap.io.InputFile;
import org.stemmap.stand.Unit;

/**
 * Finds a raster's place: in its GeoTIFF tags or control points, in GDAL's side file, or in a world file with its
 * .prj.
 */
final class GeoReferences {
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINTS = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int KEYS = 34735;
    private static final int CITATIONS = 34737;
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_SYSTEM = 2048;
    private static final int PROJECTED_SYSTEM = 3072;
    private static final int PROJECTION_METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_SYSTEM = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int NO_DATA = 42113;

    private GeoReferences() {}

    static Optional<GeoReference> find(
            InputFile file, Optional<TiffPage> page, RasterRequest request, Dimension size, Consumer<String> notes)
            throws IOException {
        Map<Integer, Integer> keys = keys(page);
        String side = text(file.path.resolveSibling(file.name() + ".aux.xml"));
        Optional<AffineTransform> found = page.flatMap(own -> tagged(own, keys));
        boolean tagged = found.isPresent();
        if (!tagged)
            found = numbers(element(side, "GeoTransform").split(","))
                    .map(terms -> new AffineTransform(terms[1], terms[4], terms[2], terms[5], terms[0], terms[3]));
        if (!found.isPresent()) found = worldFile(file);
        if (!found.isPresent()) return Optional.empty();
        AffineTransform toSystem = found.get();
        boolean degrees = keys.containsKey(MODEL_TYPE)
                ? keys.get(MODEL_TYPE) == 2
                : Math.abs(toSystem.getTranslateX()) <= 360
                        && Math.abs(toSystem.getTranslateY()) <= 90
                        && Math.hypot(toSystem.getScaleX(), toSystem.getShearY()) < 5e-4;
        List<String> stated = Stream.of(
                        keys.containsKey(PROJECTED_SYSTEM) || !degrees
                                ? "" + keys.getOrDefault(PROJECTED_SYSTEM, 0)
                                : "" + keys.getOrDefault(GEOGRAPHIC_SYSTEM, 0),
                        page.map(own -> own.text(CITATIONS)).orElse("").replaceFirst("(?s)^.*?(PROJCS.*|$)", "$1"),
                        element(side, "SRS"),
                        text(FileNames.beside(file.path, ".prj")))
                .filter(text -> !text.matches("0?|LOCAL_CS.*"))
                .collect(Collectors.toList());
        Optional<Crs> implied = degrees ? Optional.of(Crs.WGS84) : Optional.empty();
        Optional<Crs> system = request.system.isPresent()
                ? request.system
                : stated.stream()
                        .map(Crs::find)
                        .filter(Optional::isPresent)
                        .findFirst()
                        .orElse(implied);
        if (!system.isPresent()) {
            StemMapException.require(
                    keys.getOrDefault(PROJECTION_METHOD, 0) != 7,
                    file.name()
                            + " is in a Mercator projection that is not recognised, whose lengths are not those on the"
                            + " ground. Name it with crs=.");
            if (!stated.isEmpty())
                notes.accept("Warning: the coordinate system of " + file.name()
                        + " is not recognised, so the map has none. Name it with crs=.");
            else if (!tagged && !request.unit.isPresent())
                notes.accept("A world file names no unit. Its lengths are taken as metres, unless unit= or crs= says"
                        + " otherwise.");
        }
        GeoReference reference = GeoReference.of(
                toSystem,
                system,
                request.unit.orElse(unit(keys.getOrDefault(LINEAR_UNIT, 9001)).orElse(Unit.UNKNOWN)),
                size,
                notes);
        Optional<Unit> unit = request.unit.isPresent() ? request.unit : unit(keys.getOrDefault(LINEAR_UNIT, 0));
        // A unit that contradicts the system wins, and the map then has no system.
        boolean overruled = system.isPresent()
                && !Ground.of(reference.survey).get().isLocal()
                && unit.isPresent()
                && unit.get() != reference.survey.unit;
        return Optional.of(
                overruled ? GeoReference.of(toSystem, Optional.empty(), unit.get(), size, notes) : reference);
    }

    /** The value that stands for no data in the first band, by the TIFF's tag or GDAL's side file; NaN for none. */
    static double noData(InputFile file, Optional<TiffPage> page) throws IOException {
        String side = element(text(file.path.resolveSibling(file.name() + ".aux.xml")), "NoDataValue")
                .trim();
        return Numbers.parse(side.isEmpty() ? page.map(own -> own.text(NO_DATA)).orElse("") : side);
    }

    /** The unit of a height model's values, where the file gives it. */
    static Optional<Unit> heightUnit(Optional<TiffPage> page) {
        Map<Integer, Integer> keys = keys(page);
        Optional<Unit> named = page.flatMap(
                        own -> Unit.find(own.item("UNITTYPE", 0).replace("US survey ", "")))
                .filter(Unit::isLength);
        if (named.isPresent() || keys.containsKey(VERTICAL_UNIT))
            return named.isPresent() ? named : unit(keys.get(VERTICAL_UNIT));
        int vertical = keys.getOrDefault(VERTICAL_SYSTEM, 0);
        if (vertical == 0 || vertical == 32767) return Optional.empty();
        // The vertical systems of the United States that are in feet.
        return Optional.of(
                IntStream.of(5702, 6360, 6358, 8228, 8050, 8052, 6130).anyMatch(code -> code == vertical)
                        ? Unit.FOOT
                        : Unit.METRE);
    }

    private static Optional<Unit> unit(int code) {
        if (code == 9001) return Optional.of(Unit.METRE);
        if (code == 9002 || code == 9003) return Optional.of(Unit.FOOT);
        return code == 9036 ? Optional.of(Unit.KILOMETRE) : Optional.empty();
    }

    private static Map<Integer, Integer> keys(Optional<TiffPage> page) {
        Map<Integer, Integer> keys = new HashMap<>();
        double[] directory = page.map(own -> own.numbers(KEYS)).orElse(new double[0]);
        for (int k = 4; k + 3 < directory.length; k += 4) {
            if (directory[k + 1] == 0) keys.put((int) directory[k], (int) directory[k + 3] & 0xFFFF);
        }
        return keys;
    }

    private static Optional<AffineTransform> tagged(TiffPage page, Map<Integer, Integer> keys) {
        double[] scale = page.numbers(PIXEL_SCALE);
        double[] tie = page.numbers(TIE_POINTS);
        double[] matrix = page.numbers(TRANSFORMATION);
        AffineTransform toSystem;
        if (scale.length >= 2 && tie.length >= 6)
            toSystem = new AffineTransform(
                    scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]);
        else if (matrix.length == 16)
            toSystem = new AffineTransform(matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]);
        else if (tie.length >= 18) toSystem = fitted(tie);
        else return Optional.empty();
        if (keys.getOrDefault(RASTER_TYPE, 1) == 2) toSystem.translate(-0.5, -0.5);
        return Optional.of(toSystem);
    }

    /** By least squares through control points, which are six numbers each: a pixel's x, y and z, and the ground's. */
    private static AffineTransform fitted(double[] tie) {
        double[][] pixels = IntStream.range(0, tie.length / 6)
                .mapToObj(k -> new double[] {tie[6 * k], tie[6 * k + 1], 1})
                .toArray(double[][]::new);
        double[][] ground = IntStream.range(0, tie.length / 6)
                .mapToObj(k -> new double[] {tie[6 * k + 3] - tie[3], tie[6 * k + 4] - tie[4]})
                .toArray(double[][]::new);
        double[][] terms = new QRDecomposition(new Array2DRowRealMatrix(pixels), 1e-9)
                .getSolver()
                .solve(new Array2DRowRealMatrix(ground))
                .getData();
        return new AffineTransform(
                terms[0][0], terms[0][1], terms[1][0], terms[1][1], terms[2][0] + tie[3], terms[2][1] + tie[4]);
    }

    /** Beside the image, such as a.pgw, a.pngw or a.wld for a.png. It names the middle of the first pixel. */
    private static Optional<AffineTransform> worldFile(InputFile image) throws IOException {
        String extension = image.name().substring(image.title().length()).toLowerCase(Locale.ROOT);
        Optional<Path> found = Stream.of(extension.replaceFirst("^(\\..).*(.)$", "$1$2") + "w", extension + "w", ".wld")
                .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                .map(ending -> image.path.resolveSibling(image.title() + ending))
                .filter(Files::isRegularFile)
                .findFirst();
        if (!found.isPresent()) return Optional.empty();
        AffineTransform toSystem =
                new AffineTransform(numbers(text(found.get()).replace(',', '.').split("\\s+"))
                        .orElseThrow(() -> new StemMapException("The world file "
                                + found.get().getFileName() + " must hold six numbers, one to a line.")));
        toSystem.translate(-0.5, -0.5);
        return Optional.of(toSystem);
    }

    private static Optional<double[]> numbers(String[] six) {
        return Optional.of(Arrays.stream(six)
                        .mapToDouble(text -> Numbers.parse(text.trim()))
                        .toArray())
                .filter(terms -> terms.length == 6 && Arrays.stream(terms).allMatch(Double::isFinite));
    }

    private static String element(String xml, String name) {
        Matcher element = Pattern.compile("<" + name + "[^>]*+>([^<]*+)<").matcher(xml);
        return element.find() ? element.group(1).replace("&quot;", "\"") : "";
    }

    /** Empty for a file that is not there, or is far larger than such files are. */
    private static String text(Path file) throws IOException {
        return Files.isRegularFile(file) && Files.size(file) < 1 << 22
                ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .replace("\ufeff", "")
                        .trim()
                : "";
    }
}

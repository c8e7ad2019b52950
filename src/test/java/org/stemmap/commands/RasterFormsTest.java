package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.common.Progress;
import org.stemmap.digitize.Matching;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Damage;
import org.stemmap.testing.Programs;
import org.stemmap.testing.Shared;

/** Each form that ../shared/tools/make-rasters writes gives the stand of its plain twin. */
class RasterFormsTest extends CommandCase {
    @TempDir
    static Path forms;

    private static final Map<String, StemMap> PLAIN = new HashMap<>();

    @BeforeAll
    static void writeForms() {
        // The town's pixels are coarse, so the networks take longer on it than on all the other forms together.
        Path town = forms.resolve("town.tif");
        int side = Checks.FULL ? 256 : 96;
        Programs.run(
                "gdal_translate",
                "-q",
                "-srcwin",
                0,
                0,
                side,
                side,
                Shared.path("data/aerial/NAIP_chico_2020_67.tif"),
                town);
        Programs.run(
                "bash",
                Shared.path("tools/make-rasters"),
                forms,
                Shared.path("data/aerial/OSBS_029.tif"),
                Shared.path("data/heights/kootenay_CHM.tif"),
                town);
    }

    private StemMap stand(String name, String options) {
        run(OpenGeoTiff.class, "open=[" + forms.resolve(name.contains(".") ? name : name + ".tif") + "] " + options);
        run(DetectStems.class, name.contains("heights") ? "source=heights" : "source=aerial");
        return map();
    }

    private StemMap plain(String name) {
        return PLAIN.computeIfAbsent(name, key -> stand(key, ""));
    }

    private static double perHectare(StemMap map) {
        return map.size() / map.plot().area() / map.unit().hectares();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ok_feet",
                "feet_v11",
                "feet_compound",
                "collar_alpha",
                "collar_white",
                "collar_nodata",
                "collar_mask",
                "mercator_3857",
                "mercator_esri_keys",
                "mercator_102100",
                "mercator_3395",
                "sparse_plain",
                "sparse_deflate",
                "palette_nodata",
                "packed_zstd",
                "jpeg_planar",
                "control_points",
                "aux_only.png",
                "heights_dm",
                "heights_cm",
                "heights_m_on_feet",
                "heights_compound",
                "heights_3857",
                "heights_collar",
                "heights_sparse",
                "heights_uint32",
                "bands_micasense",
                "bands_bgrn"
            })
    void aFormGivesTheStandOfItsTwin(String name) {
        String colours = name.startsWith("bands") ? "ok_rgbn" : "ok_rgb";
        StemMap twin = plain(name.startsWith("heights") ? "ok_heights" : colours);
        StemMap own = stand(name, "");
        assertClose(perHectare(twin), perHectare(own), 0.15);
        StemMap moved = Ground.moved(own, twin.survey(), note -> {});
        assertTrue(Matching.within(moved.positions(), twin.positions(), 1.5, Progress.NONE)
                        .f1()
                > 0.8);
        if (name.startsWith("heights"))
            assertClose(
                    StatUtils.mean(twin.stems().mark("height").numbers()),
                    StatUtils.mean(own.stems().mark("height").numbers())
                            * own.unit().metres(),
                    0.1);
    }

    @Test
    void hiddenGroundIsNoPlotEvenWithinABoundary() {
        Bounds whole = plain("ok_rgb").plot().bounds();
        assertClose(whole.area() / 2, stand("hidden_left_half", "").plot().area(), 0.02);
        assertTrue(map().positions().bounds().minX >= whole.centreX() - 0.1);
        assertFalse(log.contains("no data"));
        run(SetPlotBoundary.class, "width=40 x0=" + whole.minX + " y0=" + whole.minY + " outside=drop");
        run(DetectStems.class, "source=aerial");
        assertClose(whole.area() / 2, map().plot().area(), 0.02);
        assertContains(log, "no data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LERC", "WebP", "LZMA"})
    void aCompressionThatIsNotReadIsNamedWithItsRemedy(String packing) {
        assertRefused(() -> stand("packed_" + packing.toLowerCase(Locale.ROOT), ""), packing, "gdal_translate");
    }

    @Test
    void aCoarserPixelOrAWindowStaysInPlace() {
        StemMap twin = plain("ok_rgb");
        assertTrue(Matching.within(stand("ok_rgb", "pixel=0.2").positions(), twin.positions(), 0.5, Progress.NONE)
                        .f1()
                > 0.95);
        assertTrue(Matching.within(
                                stand("ok_rgb", "window=[80,160,320,240]").positions(),
                                twin.positions(),
                                1,
                                Progress.NONE)
                        .precision()
                > 0.8);
        assertEquals(twin.plot().bounds().minX + 8, map().plot().bounds().minX, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-co COMPRESS=LZW -co PREDICTOR=2",
                "-co COMPRESS=ZSTD -co TILED=YES",
                "-co COMPRESS=JPEG -co INTERLEAVE=BAND",
                "-co COMPRESS=DEFLATE -ot Float32 -co PREDICTOR=3 -b 1",
                "-co BIGTIFF=YES"
            })
    @Timeout(300)
    void aDamagedRasterOpensOrGetsAClearMessage(String options) throws IOException {
        Programs.run(Stream.concat(
                        Stream.of(("gdal_translate -q -srcwin 0 0 40 40 " + options).split(" ")),
                        Stream.of(forms.resolve("ok_rgb.tif"), folder.resolve("a.tif")))
                .toArray());
        Damage.tryOn(folder.resolve("a.tif"), () -> {
            run(OpenGeoTiff.class, "open=[{}a.tif]");
            closeImages();
        });
    }
}

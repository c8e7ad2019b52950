package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemmap.common.Progress;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.testing.HardScenes;

/** Teaches on one image, and scores on others of its kind. It prints the figures of docs/digitizing.md. */
@EnabledIfSystemProperty(named = "stemmap.full", matches = "true")
class TeachingScoresTest {
    /** Teaching may lower the F1 on other images by no more than this. */
    private static final double MOST_LOSS = 0.02;

    /** The labels of an image within a plot, which is in metres. */
    private record Piece(LabelledImage labels, Raster raster, Plot plot) {
        static Piece of(LabelledImage image, double fromShare, double toShare) {
            Raster raster = Rasters.of(LabelledImage.open(image.file()));
            double width = raster.width * image.pixel();
            Plot plot = new RectanglePlot(
                    fromShare * width, 0, (toShare - fromShare) * width, raster.height * image.pixel());
            return new Piece(image.within(plot), raster, plot);
        }

        Detection scene() {
            return LabelledImage.detection(raster, labels.pixel(), plot, note -> {}, Progress.NONE);
        }

        double[] score(CrownSearch.Crowns crowns) {
            return labels.score(crowns.found, labels.pixel());
        }
    }

    static Stream<String> sites() {
        return LabelledImage.all().stream().map(LabelledImage::site).distinct().sorted();
    }

    /**
     * The teacher is the site's image whose number of trees is nearest to 100. Up to six others of the same source
     * score it, or three of a town. Where there is no other, the image's left half teaches and its right half scores.
     */
    @ParameterizedTest
    @MethodSource("sites")
    void teachingNeverHarmsASite(String site) {
        List<LabelledImage> images = LabelledImage.all().stream()
                .filter(image -> image.site().equals(site))
                .toList();
        LabelledImage teacher = images.stream()
                .min(Comparator.comparingInt(image -> Math.abs(image.boxes().size() - 100)))
                .orElseThrow();
        List<LabelledImage> others = images.stream()
                .filter(image -> image != teacher && image.source().equals(teacher.source()))
                .toList();
        int count = Math.min(others.size(), teacher.source().startsWith("neon") ? 6 : 3);
        Piece taught = Piece.of(teacher, 0, others.isEmpty() ? 0.5 : 1);
        List<Piece> scored = others.isEmpty()
                ? List.of(Piece.of(teacher, 0.5, 1))
                : IntStream.range(0, count)
                        .mapToObj(k -> Piece.of(others.get(k * others.size() / count), 0, 1))
                        .toList();
        Lesson lesson = Teaching.teach(taught.scene(), taught.labels().trees(), Optional.empty(), 1);
        List<double[]> before = new ArrayList<>();
        List<double[]> after = new ArrayList<>();
        for (Piece piece : scored) {
            CrownSearch search = piece.scene().crowns(Double.NaN);
            before.add(piece.score(search.find(1)));
            // A model with no networks of its own runs the shipped ones, as TeachingTest shows.
            after.add(
                    lesson.model.isTaught()
                            ? piece.score(search.find(lesson.model, 1))
                            : before.get(before.size() - 1));
        }
        print(site, lesson, LabelledImage.f1(before), LabelledImage.f1(after));
        assertTrue(LabelledImage.f1(after) >= LabelledImage.f1(before) - MOST_LOSS);
    }

    /** The model is scored on two other stands of the kind, and on one of them with pixels half as wide again. */
    @ParameterizedTest
    @EnumSource
    void teachingMendsWhatTheShippedDetectorFailsOn(HardScenes kind) {
        Lesson lesson = MadeStand.of(kind, 60, 1).teach(Optional.empty(), 1);
        List<MadeStand> others =
                List.of(MadeStand.of(kind, 60, 2), MadeStand.of(kind, 60, 3).resampled(1.5));
        double before = others.stream()
                .mapToDouble(stand -> stand.f1(stand.search().find(1)))
                .average()
                .orElseThrow();
        double after = others.stream()
                .mapToDouble(stand -> stand.f1(lesson.model))
                .average()
                .orElseThrow();
        print(kind.name(), lesson, before, after);
        assertTrue(before < 0.7 && after > 0.9);
        assertEquals(after, lesson.heldOut, 0.1);
    }

    @Test
    void aModelThatIsTaughtFurtherStillKnowsItsFirstTrees() {
        Lesson first = MadeStand.of(HardScenes.PALMS, 40, 1).teach(Optional.empty(), 1);
        Lesson second = MadeStand.of(HardScenes.LEAFLESS, 40, 1).teach(Optional.of(first.model), 1);
        assertEquals(80, second.model.trees());
        for (HardScenes kind : List.of(HardScenes.PALMS, HardScenes.LEAFLESS)) {
            MadeStand other = MadeStand.of(kind, 60, 2);
            print(kind + " taught further", second, other.f1(first.model), other.f1(second.model));
            assertTrue(other.f1(second.model) > 0.9);
        }
    }

    private static void print(String name, Lesson lesson, double before, double after) {
        System.out.printf(
                "| %s | %d trees | reported %.2f, %.2f | %s | other images %.3f, %.3f |%n",
                name, lesson.trees, lesson.untaught, lesson.heldOut, lesson.outcome, before, after);
    }
}

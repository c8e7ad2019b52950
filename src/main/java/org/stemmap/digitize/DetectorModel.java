package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.Progress;

/**
 * A crown detector that a user has taught, with the patches that it learnt from. {@link ModelFormat} stores it.
 * Immutable.
 */
public final class DetectorModel {
    /** A model keeps patches of this many pixels in all, which hold several thousand trees. */
    static final int MOST_PIXELS = 6_000_000;

    static final int MOST_PATCHES = 200;

    final Optics optics;

    /** Empty while no lesson has beaten the shipped detector, which then does the model's work. */
    final Optional<Skill> skill;

    /** The oldest first. A model with a skill has at least one tree in them. */
    final List<Patch> patches;

    DetectorModel(Optics optics, Optional<Skill> skill, List<Patch> patches) {
        this.optics = optics;
        this.skill = skill;
        this.patches = Collections.unmodifiableList(new ArrayList<>(patches));
    }

    /** The number of marked trees that it holds. */
    public int trees() {
        return Patch.treeCount(patches);
    }

    /** Whether it detects with networks of its own. */
    public boolean isTaught() {
        return skill.isPresent();
    }

    /** The peaks that a taught model finds on the last of its patches that have the most trees. */
    List<Spot> ownCrowns(Progress progress) {
        Patch fullest = patches.stream()
                .reduce((one, next) -> treesOn(next) >= treesOn(one) ? next : one)
                .get();
        return Patch.crownsOf(
                Collections.singletonList(fullest), skill.get().network.hasty(), progress);
    }

    private static int treesOn(Patch patch) {
        return patch.onMarkedGround(patch.trees).size();
    }

    /** The median width of its crowns, in its own pixels. */
    double typicalCrown() {
        return new Median()
                .evaluate(patches.stream()
                        .flatMap(patch -> patch.trees.stream())
                        .mapToDouble(tree -> tree.diameter)
                        .toArray());
    }
}

package org.stemmap.digitize;

/** Networks that were taught, with the least heat of a crown for them. Immutable. */
final class Skill {
    final CrownNetwork network;
    final double threshold;

    Skill(CrownNetwork network, double threshold) {
        this.network = network;
        this.threshold = threshold;
    }
}

package org.stemmap.inference;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.GibbsModel;
import org.stemmap.generate.PairPotential;
import org.stemmap.generate.Population;
import org.stemmap.generate.RegularModel;
import org.stemmap.generate.SiteEffect;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunctions;

/** A model with its parameters, in the units of the stand that it was fitted to. Those of other models are NaN. */
public final class StandFit {
    public static final StandFit RANDOM = new StandFit(ModelKind.RANDOM);

    public final ModelKind kind;
    private final double[] parameters;

    /** Thomas: rho per square unit, sigma. Regular: inhibition, acceptance. Gibbs: beta, c, q. */
    public StandFit(ModelKind kind, double... parameters) {
        this.kind = kind;
        this.parameters = parameters.clone();
    }

    /** A model fitted with the default settings; Thomas by minimum contrast. */
    public static StandFit of(ModelKind kind, StemMap map, long seed, Progress progress) {
        FitRange range = FitRange.standard(kind, map.plot(), map.analysable().size());
        switch (kind) {
            case THOMAS:
                return new ThomasFit(range, ThomasFit.CONTRAST).to(map, progress);
            case REGULAR:
                return new SimulatedContrast(map, range, seed, progress).regular();
            case GIBBS:
                return new SimulatedContrast(map, range, seed, progress).gibbs(new PairPotential(15, 1));
            default:
                return RANDOM;
        }
    }

    /**
     * The model that a test's verdict points to. For a mixed one, the side on which the curve departs for longer.
     */
    public static ModelKind kindFor(CurveTest test) {
        if (!test.departs(1) && !test.departs(-1)) return ModelKind.RANDOM;
        ToDoubleFunction<Integer> length = side -> test.ranges(side).stream()
                .mapToDouble(range -> range[1] - range[0] + test.settings.distances.step())
                .sum();
        return length.applyAsDouble(1) >= length.applyAsDouble(-1) ? ModelKind.THOMAS : ModelKind.REGULAR;
    }

    /** The global test of L against complete randomness, which decides whether a stand needs a model at all. */
    public static CurveTest screen(StemMap map, double rmax, long seed, Progress progress) {
        StemPattern pattern = StemPattern.of(map.analysable().positions());
        return CurveTest.run(
                map.plot(),
                pattern,
                CurveSettings.isotropic(SummaryFunctions.L, new Distances(rmax, 100)),
                NullModel.random(map.plot(), pattern),
                TestSettings.global(199, seed),
                progress);
    }

    /** The model that the stand's own test points to, fitted with the default settings. */
    public static StandFit suited(StemMap map, long seed, Progress progress) {
        return of(
                kindFor(screen(map, Distances.defaultMax(map.plot()), seed, progress.part(0, 0.5))),
                map,
                seed,
                progress.part(0.5, 1));
    }

    public double rho() {
        return parameter(ModelKind.THOMAS, 0);
    }

    public double sigma() {
        return parameter(ModelKind.THOMAS, 1);
    }

    public double inhibition() {
        return parameter(ModelKind.REGULAR, 0);
    }

    public double acceptance() {
        return parameter(ModelKind.REGULAR, 1);
    }

    public double beta() {
        return parameter(ModelKind.GIBBS, 0);
    }

    public double[] parameters() {
        return parameters.clone();
    }

    private double parameter(ModelKind of, int index) {
        return kind == of ? parameters[index] : Double.NaN;
    }

    /** The generator of positions. A Gibbs model takes its diameters and species from the stand. */
    public StandModel model(StemMap stand) {
        switch (kind) {
            case THOMAS:
                return new ThomasModel(rho(), sigma(), false);
            case REGULAR:
                return new RegularModel(inhibition(), acceptance(), 0);
            case GIBBS:
                return gibbs(stand, beta(), new PairPotential(parameters[1], parameters[2]));
            default:
                return StandModel.RANDOM;
        }
    }

    /** The generator of stands like this one, with its species and sizes. */
    public StandModel markedModel(StemMap stand) {
        return kind == ModelKind.GIBBS ? model(stand) : model(stand).marked(population(stand.stems()));
    }

    static GibbsModel gibbs(StemMap stand, double beta, PairPotential pairs) {
        return new GibbsModel(beta, pairs, SiteEffect.NONE, population(measured(stand.stems())), stand.survey());
    }

    /** The stems that have a diameter. */
    public static Stems measured(Stems stems) {
        Mark diameter = MarkRole.DIAMETER
                .find(stems)
                .orElseThrow(() ->
                        new StemMapException("Diameters are needed: a numeric mark or column named dbh or diameter."));
        Stems measured = stems.filter(i -> diameter.number(i) > 0);
        StemMapException.require(
                measured.size() > 0, "Diameters are needed, and no stem has one in " + diameter.name() + ".");
        return measured;
    }

    /** The marks that say what a tree is; tags and marks that describe its neighbourhood do not carry over. */
    public static Population population(Stems stems) {
        Set<MarkRole> roles = EnumSet.complementOf(EnumSet.of(MarkRole.TAG));
        return Population.resampled(stems.marks().stream()
                .filter(mark -> roles.stream().anyMatch(role -> role.matches(mark.name())))
                .collect(Collectors.toList()));
    }

    /** Such as "a Thomas model (33.1 parents per ha, sigma 3.23 m)". */
    public String describe(Unit unit) {
        switch (kind) {
            case THOMAS:
                return "a Thomas model ("
                        + (unit.isLength()
                                ? Numbers.brief(rho() / unit.hectares()) + " parents per ha"
                                : Numbers.brief(rho()) + " parents per sq " + unit)
                        + ", sigma " + unit.length(sigma()) + ")";
            case REGULAR:
                return "a regular model (inhibition " + unit.length(inhibition()) + ", acceptance "
                        + Numbers.rounded(acceptance(), 2) + ")";
            case GIBBS:
                return "a Gibbs model (beta " + Numbers.brief(beta()) + ", c " + Numbers.brief(parameters[1]) + ", q "
                        + Numbers.brief(parameters[2]) + ")";
            default:
                return "a random model";
        }
    }
}

// Nigh's workflow on a stand like his plot 2, whose initial trees and ingrowth share their parents.
// It gives his two five-panel figures, and the parameters of his table 2.
run("Generate Two-Cohort Stand...", "preset=nigh2 seed=2");
run("Regeneration Dynamics...", "by=cohort first=initial second=ingrowth method=leastsquares envelope=pointwise simulations=200 seed=1");
for (row = 0; row < nResults; row++)
    print(getResultString("curve", row) + ": " + getResultString("verdict", row) + ", " + getResultString("model", row)
        + ", parents per ha " + d2s(getResult("parents_per_ha", row), 0) + ", sigma " + d2s(getResult("sigma", row), 3));

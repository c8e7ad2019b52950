// The appendix's recruitment: two recruits a year for a hundred years, onto a stand with the clusters that it fitted
// (19 parents per ha, sigma 6.47 m). The scale of aggregation should last.
run("Generate Clustered Stand...", "stems=300 parents=19 sigma=6.47 width=200 height=200 seed=3");
run("Fit Stand Model...", "model=thomas method=contrast rmax=45 simulations=99 seed=1");
before = getResult("sigma", 0);
run("Add Recruits...", "recruits=2 steps=100 spacing=0.1 seed=1");
run("Fit Stand Model...", "model=thomas method=contrast rmax=45 simulations=99 seed=1");
after = getResult("sigma", 0);
run("Analyze Stem Pattern...", "function=L rmax=45 simulations=99 envelope=minmax seed=1");
print("sigma " + d2s(before, 2) + " m before the recruits, and " + d2s(after, 2) + " m after them");

// Kokkila's table 2: the Hopkins index of 124 stems of 2.4 to 4.8 cm on 25 x 25 m, over 11 runs at each beta.
betas = newArray(25, 5, 1);
printed = newArray(0.82, 0.93, 0.99);
runs = 11;
means = newArray(betas.length);
setBatchMode(true);
for (b = 0; b < betas.length; b++) {
    for (seed = 1; seed <= runs; seed++) {
        run("Generate Gibbs Stand...", "stems=124 mindbh=2.4 maxdbh=4.8 width=25 height=25 c=15 q=1 beta=" + betas[b] + " seed=" + seed);
        stand = getImageID();
        run("Stem Pattern Indices...", "simulations=0 marks=skip seed=1");
        means[b] += getResult("hopkins", 0) / runs;
        selectImage(stand);
        close();
        close("Potential of Gibbs Stand*");
    }
}
setBatchMode(false);
for (b = 0; b < betas.length; b++)
    print("beta " + betas[b] + ": Hopkins " + d2s(means[b], 2) + " (the paper has " + printed[b] + ")");

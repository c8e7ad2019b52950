// Weise and Glover's tables 7 and 8: the Pielou index that comes out for each one asked for, by their printed
// equations and by solving for it. Then their figure 1: one stand at the ages of 3 and 6.
targets = newArray(0.55, 0.7, 0.85, 1.2, 1.6, 2.0, 2.4);
lines = newArray(targets.length);
setBatchMode(true);
for (t = 0; t < targets.length; t++)
    lines[t] = "PNI " + targets[t] + ": printed equations " + reached(targets[t], "printed") + ", solved " + reached(targets[t], "");
setBatchMode(false);
for (age = 3; age <= 6; age += 3) {
    run("Generate Rootstock Stand...", "stems=120 width=100 pni=1.6 perclump=5 rows=10 seed=1 age=" + age);
    rename("Rootstocks at age " + age);
}
for (t = 0; t < targets.length; t++)
    print(lines[t]);

function reached(pni, equations) {
    run("Generate Rootstock Stand...", "stems=500 perclump=5 seed=1 pni=" + pni + " " + equations);
    run("Stem Pattern Indices...", "simulations=0 marks=skip seed=1");
    close();
    return d2s(getResult("pielou", 0), 2);
}

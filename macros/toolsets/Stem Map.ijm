// Stem Map's toolset. Choose it under the >> button of the toolbar.

macro "Open GeoTIFF Action Tool - C037R11eeL18f8L818f" {
    run("Open GeoTIFF...");
}

macro "Calibrate Stem Map Action Tool - C037L2e22L2eeeCd50V0c44Vbc44V0044" {
    run("Calibrate Stem Map...");
}

macro "Set Plot Boundary Action Tool - C037L14a0La0f8Lf89fL9f1cL1c14" {
    run("Set Plot Boundary...");
}

macro "Detect Stems Action Tool - C037O00bbLaaffC060V3355" {
    run("Detect Stems...");
}

macro "Edit Stems Action Tool - C060V1155V8155C037L2ee8L2fe9" {
    run("Stem Tool");
}

macro "Undo Stem Map Change Action Tool - C037L2662L266aL26c6Lc6eaLeace" {
    run("Undo Stem Map Change");
}

macro "Analyze Stem Pattern Action Tool - C037L000fL0fffCd50L1d54L5493L93f9" {
    run("Analyze Stem Pattern...");
}

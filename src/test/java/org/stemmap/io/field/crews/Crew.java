package org.stemmap.io.field.crews;

import java.util.List;
import java.util.SplittableRandom;
import org.stemmap.stand.Unit;

/** The habits and the slips of one crew, drawn at random. About a third of the crews write a clean file. */
final class Crew {
    /** How positions are written. */
    enum Form {
        CARTESIAN,
        MAP,
        GEOGRAPHIC,
        POLAR,
        QUADRATS,
        SUBQUADRATS,
        BOXES,
        TREE_TO_TREE,
        TWO_POSTS
    }

    /** Where units are written. */
    enum UnitPlace {
        NOWHERE,
        HEADING,
        ROW,
        CELLS
    }

    /** What went wrong in a few rows. */
    enum Slip {
        NONE,
        POSITION_CODE,
        SIZE_CODE,
        POSITION_DIGIT,
        SIZE_DIGIT
    }

    final SplittableRandom random;
    final Language language;

    /**
     * The language of the columns that part plots, censuses and quadrats, which may be unknown where the rest is not.
     */
    final Language groupLanguage;

    final Form form;
    final Unit lengths;
    final Unit diameters;
    final UnitPlace unitPlace;
    final boolean girth;
    final boolean grads;
    final boolean heights;
    final int plots;
    final int censuses;
    final boolean tagsRestart;

    /** Whether trees are mapped anew in each census, a few decimetres off. */
    final boolean remapped;

    final Slip slip;
    final boolean decimalComma;

    /** The number of the first quadrat. */
    final int base;

    /** One of the forms in which plots, censuses or quadrats are labelled. */
    final int labels;

    /** Whether the sheet has a harmless column that looks like one of plots or censuses, and which. */
    final int decoy;

    Crew(long seed) {
        random = new SplittableRandom(seed);
        boolean tidy = random.nextInt(3) == 0;
        language = Language.values()[random.nextInt(Language.values().length - (tidy ? 2 : 0))];
        groupLanguage = random.nextInt(4) == 0 ? one(Language.SWAHILI, Language.NONE) : language;
        form = tidy
                ? one(Form.CARTESIAN, Form.CARTESIAN, Form.MAP, Form.GEOGRAPHIC, Form.POLAR, Form.BOXES)
                : one(
                        Form.CARTESIAN,
                        Form.CARTESIAN,
                        Form.MAP,
                        Form.GEOGRAPHIC,
                        Form.POLAR,
                        Form.POLAR,
                        Form.QUADRATS,
                        Form.QUADRATS,
                        Form.SUBQUADRATS,
                        Form.BOXES,
                        Form.TREE_TO_TREE,
                        Form.TWO_POSTS);
        boolean anyLength = List.of(Form.CARTESIAN, Form.POLAR).contains(form);
        lengths = anyLength
                ? one(Unit.METRE, Unit.METRE, Unit.METRE, Unit.FOOT, Unit.CENTIMETRE, Unit.DECIMETRE)
                : Unit.METRE;
        if (lengths == Unit.FOOT) diameters = one(Unit.INCH, Unit.INCH, Unit.INCH, Unit.CENTIMETRE);
        else if (lengths != Unit.METRE) diameters = one(Unit.CENTIMETRE, Unit.MILLIMETRE);
        else
            diameters = one(
                    Unit.CENTIMETRE,
                    Unit.CENTIMETRE,
                    Unit.CENTIMETRE,
                    Unit.CENTIMETRE,
                    Unit.MILLIMETRE,
                    Unit.MILLIMETRE,
                    Unit.METRE,
                    Unit.INCH);
        boolean usual = lengths == Unit.METRE && diameters == Unit.CENTIMETRE;
        unitPlace = tidy && !usual
                ? one(UnitPlace.HEADING, UnitPlace.ROW, UnitPlace.CELLS)
                : one(
                        UnitPlace.NOWHERE,
                        UnitPlace.NOWHERE,
                        UnitPlace.NOWHERE,
                        UnitPlace.HEADING,
                        UnitPlace.ROW,
                        UnitPlace.CELLS);
        girth = diameters == Unit.CENTIMETRE && random.nextInt(8) == 0;
        grads = !tidy && form == Form.POLAR && random.nextInt(4) == 0;
        heights = random.nextBoolean();
        boolean simple = tidy || form == Form.TREE_TO_TREE || form == Form.TWO_POSTS;
        plots = simple ? 1 : one(1, 1, 1, 2, 3, 6);
        censuses = simple ? 1 : one(1, 1, 1, 2, 3);
        tagsRestart = random.nextBoolean();
        remapped = form == Form.CARTESIAN && random.nextInt(3) == 0;
        slip = simple || form == Form.BOXES || random.nextBoolean()
                ? Slip.NONE
                : one(Slip.POSITION_CODE, Slip.SIZE_CODE, Slip.POSITION_DIGIT, Slip.SIZE_DIGIT);
        decimalComma = random.nextInt(3) == 0;
        base = random.nextInt(2);
        labels = random.nextInt(4);
        decoy = random.nextInt(11);
    }

    @SafeVarargs
    final <T> T one(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    boolean hasQuadrats() {
        return form == Form.QUADRATS || form == Form.SUBQUADRATS;
    }

    boolean isOnGlobe() {
        return form == Form.MAP || form == Form.GEOGRAPHIC;
    }

    boolean hidesUnits() {
        return unitPlace == UnitPlace.NOWHERE && (lengths != Unit.METRE || diameters != Unit.CENTIMETRE);
    }

    /** Whether the file tells all that is needed to read it, and has no fault. */
    boolean isClean() {
        return language.isKnown()
                && !hasQuadrats()
                && form != Form.TWO_POSTS
                && form != Form.TREE_TO_TREE
                && !hidesUnits()
                && !grads
                && plots == 1
                && censuses == 1
                && slip == Slip.NONE;
    }

    @Override
    public String toString() {
        return language + "/" + groupLanguage + " " + form + " " + lengths + " " + diameters + " " + unitPlace
                + " plots "
                + plots + (tagsRestart ? " restarting" : "") + " censuses " + censuses + (remapped ? " remapped " : " ")
                + slip + " labels " + labels + " decoy " + decoy;
    }
}

package org.stemmap.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/**
 * A formula as the user typed it, made plain for Parsington. Each number, mark and function becomes a name such as v3,
 * so that Parsington sees no odd name, no text, and no minus that it could take for part of a number. Whatever is no
 * arithmetic is refused here, in the user's own words.
 */
final class FormulaText {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+\u2212]?\\d+)?");

    /** The signs of arithmetic as they are typed or pasted from a paper, over what each means. */
    private static final String SIGNS = "+-*/^\u2212\u2013\u00d7\u00b7\u22c5\u2217\u00f7";

    private static final String MEANINGS = "+-*/^--****/";
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    /** Quotes that open a mark's name, over those that close it. */
    private static final String QUOTES = "'\"`\u2018\u201c";

    private static final String END_QUOTES = "'\"`\u2019\u201d";

    /** What v0, v1 and so on stand for: a Double, a Mark or a FormulaFunction each. */
    final List<Object> terms = new ArrayList<>();

    private final StringBuilder plain = new StringBuilder();
    private final String text;
    private final FormulaNames names;

    /** The brackets that are open, the innermost first. */
    private final Deque<Bracket> open = new ArrayDeque<>();

    private int at;

    /** Whether a whole value stands just before, so that a sign must follow. */
    private boolean afterValue;

    private static final class Bracket {
        final char closing;
        final boolean ofFunction;

        Bracket(char closing, boolean ofFunction) {
            this.closing = closing;
            this.ofFunction = ofFunction;
        }
    }

    FormulaText(String typed, FormulaNames names) {
        // A formula that was copied from a spreadsheet begins with an equals sign.
        text = typed.replaceAll("[\\s\\p{Z}]", " ").trim().replaceFirst("^= *", "");
        this.names = names;
        StemMapException.require(!text.isEmpty(), "Type a formula, such as 0.00004 * dbh^2 * height.");
        while (at < text.length()) readNext();
        StemMapException.require(afterValue, "The formula ends where a number or a mark must follow.");
        StemMapException.require(open.isEmpty(), "The formula opens a bracket that it does not close.");
    }

    String plain() {
        return plain.toString();
    }

    private void readNext() {
        char sign = text.charAt(at);
        if (sign == ' ') at++;
        else if (SIGNS.indexOf(sign) >= 0) readSign(MEANINGS.charAt(SIGNS.indexOf(sign)));
        else if (sign == '\u00b2' || sign == '\u00b3') readRaisedDigit(sign == '\u00b2' ? 2 : 3);
        else if (CLOSING.indexOf(sign) >= 0) readClosing(sign);
        else if (sign == ',') readComma();
        else if (QUOTES.indexOf(sign) >= 0) readQuoted(END_QUOTES.charAt(QUOTES.indexOf(sign)));
        else if (OPENING.indexOf(sign) >= 0) readOpening(sign);
        else readWord();
    }

    private void readSign(char meaning) {
        if (!afterValue && meaning != '-' && meaning != '+') throw fault("A number or a mark is missing");
        boolean twoStars = text.startsWith("**", at);
        plain.append(twoStars ? '^' : meaning).append(' ');
        at += twoStars ? 2 : 1;
        afterValue = false;
    }

    private void readRaisedDigit(double power) {
        if (!afterValue) throw fault("A number or a mark is missing");
        plain.append('^');
        afterValue = false;
        addValue(power, 1);
    }

    /** Square brackets and braces hold a mark's name, as in a GIS, or else they group, as in a paper. */
    private void readOpening(char sign) {
        char closing = CLOSING.charAt(OPENING.indexOf(sign));
        int end = text.indexOf(closing, at);
        if (sign != '(' && end > 0 && names.find(text.substring(at + 1, end)).isPresent()) {
            readQuoted(closing);
            return;
        }
        requireSignBefore();
        open.push(new Bracket(closing, false));
        plain.append('(');
        at++;
    }

    private void readClosing(char sign) {
        if (open.isEmpty() || open.peek().closing != sign) throw fault("A bracket closes that was not opened");
        boolean emptyCall = open.pop().ofFunction && plain.charAt(plain.length() - 1) == '(';
        if (!afterValue && !emptyCall) throw fault("A number or a mark is missing");
        plain.append(')');
        at++;
        afterValue = true;
    }

    private void readComma() {
        if (open.isEmpty() || !open.peek().ofFunction)
            throw fault("Decimals are written with a point, as in 0.5, but there is a comma");
        if (!afterValue) throw fault("A number or a mark is missing");
        plain.append(',');
        at++;
        afterValue = false;
    }

    private void readQuoted(char closing) {
        int end = text.indexOf(closing, at + 1);
        if (end < 0) throw fault("A quote is not closed");
        addValue(names.require(text.substring(at + 1, end)), end + 1 - at);
    }

    /** A number, a function with its opening bracket, a mark or a constant. */
    private void readWord() {
        int markLength = names.lengthAt(text, at);
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt() && number.group().length() >= markLength) {
            double value = Double.parseDouble(number.group().replace('\u2212', '-'));
            if (Double.isInfinite(value)) throw fault("A number is too large");
            addValue(value, number.group().length());
            return;
        }
        int end = at;
        while (end < text.length() && FormulaNames.isInName(text.charAt(end))) end++;
        int next = end;
        while (next < text.length() && text.charAt(next) == ' ') next++;
        String word = text.substring(at, end);
        boolean called = next < text.length() && OPENING.indexOf(text.charAt(next)) >= 0;
        if (called && FormulaFunction.named(word).isPresent()) {
            addValue(FormulaFunction.named(word).get(), next + 1 - at);
            open.push(new Bracket(CLOSING.charAt(OPENING.indexOf(text.charAt(next))), true));
            plain.append('(');
            afterValue = false;
        } else if (markLength > word.length()) {
            addValue(names.require(text.substring(at, at + markLength)), markLength);
        } else {
            addValue(meaningOf(word, called), word.length());
        }
    }

    /** A mark that is spelled just so comes before a constant, and that before a mark in other letter case. */
    private Object meaningOf(String word, boolean called) {
        if (word.isEmpty())
            throw new StemMapException("A formula is arithmetic only, with + - * / ^ and brackets, but this one has \""
                    + Words.shorten(text.substring(at)) + "\". Choose stems by a condition with where=, and put"
                    + " a mark with an odd name between quotes.");
        boolean constant = "e".equals(word) || word.toLowerCase(Locale.ROOT).matches("pi|\u03c0");
        if (constant && !names.hasExactly(word)) return "e".equals(word) ? Math.E : Math.PI;
        if (names.find(word).isPresent()) return names.require(word);
        StemMapException.require(
                !called,
                "The formula calls \"" + Words.shorten(word) + "\", but there is no such function. The nearest is "
                        + FormulaNames.nearest(word, FormulaFunction.names()) + ". The functions are "
                        + String.join(", ", FormulaFunction.names()) + ".");
        StemMapException.require(
                !FormulaFunction.named(word).isPresent(),
                "In the formula, " + word + " needs brackets, as in " + word + "(2).");
        return names.require(word);
    }

    private void addValue(Object term, int length) {
        requireSignBefore();
        plain.append('v').append(terms.size());
        terms.add(term);
        at += length;
        afterValue = true;
    }

    private void requireSignBefore() {
        if (afterValue) throw fault("A sign such as * is missing");
    }

    private StemMapException fault(String what) {
        return new StemMapException(
                what + " in the formula, at \"" + Words.shorten(text.substring(at)) + "\" (letter " + (at + 1) + ").");
    }
}

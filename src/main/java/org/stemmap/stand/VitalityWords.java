package org.stemmap.stand;

import java.util.regex.Pattern;
import org.stemmap.common.Words;

/** The words by which {@link Vitality} knows columns and their values, in the form that {@link Words#bare} gives. */
final class VitalityWords {
    /** The names of marks that say what has befallen a tree. */
    static final Pattern NAME = Pattern.compile(
            ".*(status|statut|mortal|surviv|vital|health|damage|infect|infest|attack|disease|zustand|schaden"
                + "|condition|blight|canker|rust|wilt|virus|symptom|pest|beetle|mistletoe|befall|maladie|enfermedad).*"
                + "|livedead|deadlive|alivedead|deadalive|liveordead|deadoralive|ld|lord"
                + "|(is|tree)?(dead|alive|live|living|died|death|snag|fate|state|etat|estado|stato|tot|lebend"
                + "|mort|vivant|muerto|vivo|cut|burnt|burned|harvested|thinned|removed|felled)(cd|code|\\d*)");

    static final Pattern REMARKS =
            Pattern.compile(".*(remark|comment|note|observ|obs$|bemerk|anmerk|remarque|opmerk|uwagi|備考|备注|примечан).*");

    /** Such a mark tells what was done to the whole stand, or what is planned for a tree that still stands. */
    static final Pattern OF_THE_STAND = Pattern.compile(
            ".*(treat|trt|manage|regime|prescri|behandl|variante|traitement|tratam|trattam|scenario|plot"
                    + "|landuse|destin|planned|propos|recommend|select|martel|action).*"
                    + "|stand|site|block|unit");

    /** Under such a name, "cut" is the paint on a tree that still stands. */
    static final Pattern PAINT = Pattern.compile("rx|(tree|paint)?mark(ed|ing)?");

    /** A tree with such a remark lives. Only a part of it is dead, or its neighbour is. */
    static final Pattern PARTLY_DEAD =
            Pattern.compile("dead(top|tip|branch|limb|leader|twig|fork|bark|side|spike|part|neighbo).*"
                    + "|dead(wood)?(in|on)(the)?(upper|lower)?(crown|canopy|stem|trunk).*"
                    + "|dead(wood|tree|stem|log)s?(nearby|(leaning)?(nextto|beside|on|against)it)");

    static final Pattern DEAD =
            Pattern.compile("(standing|broken|fallen|recently|new|stem|tree)?dead.*|died|snag|killed"
                    + "|tot|totholz|abgestorben|durr|stehendtot|totstehend|mort|morte|mortsurpied|morto|morta|muerto"
                    + "|muerta|mort[oa](empe|inpiedi)|muert[oa]enpie"
                    + "|dod|dood|doed|død|kuollut|kelo|martwe|martwy|posusz|suchy|souse|mrtvy"
                    + "|mrtev|holt|uscat|chandelle|torraka|torrtrad|pystykuiva|totstandig|durrstander"
                    // Russian, Ukrainian, Japanese, Chinese and Korean. Words.bare takes the accent off a short i.
                    + "|сухостои|сухостіи|мертв(ое|ыи|е)|погиб(ло|шее)?|усох(ло|шее)?|枯死木?|立ち?枯れ?木?|枯れ?木?|枯立木"
                    + "|死亡?|死木|" + Words.bare("고사") + "|" + Words.bare("고사목"));

    /** Trees that were cut or taken away, or that lie on the ground. */
    static final Pattern FELLED = Pattern.compile(
            "(dead)?(stump|gone|fallen|down|downed|cut|cutdown|felled|harvested|logged|removed|thinned|windthrown"
                + "|windthrow|windblown|windblow|windfall|blowdown|blowndown|blownover|toppled|uprooted)(dead|tree)?"
                    // German and Dutch
                    + "|gefallt|gefaellt|entnommen|geerntet|genutzt|entfernt|ausgeschieden|stumpf|stubben|stock"
                    + "|liegend|liegendtot|windwurf|geveld|gekapt|geoogst|verwijderd|stronk|stobbe"
                    + "|omgewaaid|omgevallen|windworp"
                    // French, Spanish, Portuguese, Italian and Romanian
                    + "|coupee?|abattue?|exploitee?|recoltee?|enlevee?|souche|chablis|disparue?|cortad[oa]|talad[oa]"
                    + "|apead[oa]|extraid[oa]|tocon|caid[oa]|abatid[oa]|removid[oa]|colhid[oa]|toco|cepo"
                    + "|tagliat[oa]|abbattut[oa]|rimoss[oa]|ceppaia|schiantat[oa]|taiat|doborat|cioata"
                    // Swedish, Norwegian, Danish and Finnish
                    + "|avverkad|avverkat|falld|gallrad|stubbe|hogd|hogget|felt|fældet|fjernet|kaadettu|hakattu"
                    + "|poistettu|kanto|maapuu|tuulenkaato|vindfalle|vindfall"
                    // Polish, Czech, Slovak, Slovene and Hungarian
                    + "|wyciet[eya]|sciet[eya]|usuniet[eya]|pniak|wywrot|wiatrował"
                    + "|vyvrat|pokacen[oy]?|vytezen[oy]?|parez|vytazeny|posekano?"
                    + "|panj|kivagott|kitermelt|tusko"
                    // Russian, Japanese and Chinese
                    + "|пень|валеж|срублено?|ветровал|切り?株|伐根|伐採|伐倒|倒木|伐桩|树桩|采伐");

    /** Words that say more about a dead or felled tree, and nothing against its being so. */
    static final Pattern FILLER = Pattern.compile(
            "|old|new|fresh|recent|recently|long|tree|stem|log|rotten|decayed|hard|soft|broken|standing|lying|class"
                    + "|decay|and|\\d|alt|alter|frisch|frischer|stehend|baum|arbre|arbol|vieille|viejo");

    static final Pattern LIVING =
            Pattern.compile("alive.*|live|living|healthy|survived|survivor|recruited|recruit|ingrowth|sound"
                    + "|lebend|lebendig|gesund|vivant|vivante|sain|vif"
                    + "|vivo|viva|sano|levend|levande|levende|elava|zywe|zywy|zivy|viu|живое|生|生存|生立木|活|存活|活立木");
    static final Pattern HURT = Pattern.compile(
            "sick|diseased|infected|infested|attacked|damaged|dying|declining|browsed|burnt|burned|scorched"
                    + "|broken|krank|befallen|malade|enfermo|positive|symptomatic");
    static final Pattern YES = Pattern.compile("1|y|yes|true|x|ja|oui|si|sim|vrai|wahr|verdadero|verdadeiro|vero");
    static final Pattern NO = Pattern.compile("0|n|no|false|nein|non|nao|faux|falsch|falso");

    private VitalityWords() {}
}

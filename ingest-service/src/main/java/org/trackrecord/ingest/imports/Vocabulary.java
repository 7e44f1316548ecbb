package org.trackrecord.ingest.imports;

import java.util.regex.Pattern;

/**
 * The words that are known in the text around a table of figures, in lower case and without accents. A word that is
 * in none of these lists is never taken for harmless: its text is quoted to the sender.
 */
enum Vocabulary {
    FILLER(
            "an?|and|or|the|to|for|as|is|are|with|per|its|our|this|these|l[ea]?|les|un|une|et|ou|d|pour|der|die|das|und|s|nr?|no"),

    /** What follows one of these can narrow down what stands before it: "deaths in tunnels". */
    PREPOSITION(
            "of|in|on|at|by|from|among|involving|during|due|caused|de|des|du|en|sur|dans|par|aux?|im|auf|durch|bei"),

    RAILWAY(
            "rail(?:ways?|roads?)?|trains?|tracks?|networks?|mainline|system|ferroviaires?|ferre|reseau|chemins?|fer|eisenbahn(?:en)?"),

    /** Says nothing about what is counted. */
    NEUTRAL(
            "annual|yearly|years?|annum|calendar|annuel(?:le)?s?|annees?|jahre?|national(?:e|es)?|nationaux|european|europe|eu|ue"
                    + "|member|states?|country|countries|pays|etats?|category|categories|types?|groups?|tables?|tableau|tabelle|sheet|annex"
                    + "|numbers?|nombre|anzahl|count|totals?|all|whole|common|significant|significatifs?|serious(?:ly)?|graves?|grievement"
                    + "|persons?|people|personnes?|users?|usagers?|others?|autres|level|traffic|trafic|volumes?|transport|values?|key|main"),

    /** Marks a title as that of a document, whose other words are names rather than a subject. */
    PAPERWORK(
            "reports?|reporting|rapport|bilan|\\w*bericht|returns?|statistics?|statistical|statistiques?|statistik|figures?|chiffres"
                    + "|data|donnees|daten|safety|securite|\\w*sicherheit\\w*|indicators?|indicateurs?|csis?|isc|summary|overview|results?"
                    + "|performance|details|information|description|general|series|export|bulletin|review|era|nsa|eurostat"),

    /** Worth a warning, but no other subject. */
    STATUS(
            "provisional|provisoires?|preliminary|draft|final|revised|updated?|corrected|reported|recorded|registered|official"
                    + "|confirmed|validated|verified|exported|extract(?:ed)?|generated|downloaded|database|latest|new|historical|version|v|confidential|internal|copy|test|sample|example|my"),

    /** Says who made the table. */
    AUTHOR(
            "sources?|quelle|prepared|compiled|contact|author|copyright|ministry|ministere|authority|autorite|agency|agence"
                    + "|directorate|office|department|division|board|inspectorate|administration|institute"),

    /** What our figures count. */
    QUANTITY(
            "deaths?|fatalit(?:y|ies)|killed|casualt(?:y|ies)|victims?|injur(?:y|ies|ed)|accidents?|km|kilomet(?:re|er)s?"
                    + "|tues|morts|deces|victimes|blesses|crossings?"),

    /** Makes a sentence one about the whole table. */
    SCOPE(
            "figures|data|values|numbers|amounts|all|only|includ(?:es?|ing|ed)|incl|refers?|covers?|expressed|shown|given|units?"
                    + "|donnees|chiffres|valeurs|compris|inclus|uniquement|seulement|exprimee?s|unite|angaben|werte|inkl|nur"),

    /** What follows is not in the figures. */
    WITHOUT("exclud(?:es?|ing)|excl|except|exception|without|not|no|non|hors|sans|sauf|ohne|bez"),

    /** What came before is not in the figures. */
    LEFT_OUT("excluded|omitted|separately|not|exclus|exclues|pas|non|nicht"),

    OTHER_SUBJECT(
            "suicid\\w*|suizid\\w*|selbstmord\\w*|samoboj\\w*|sebevra\\w*|samovra\\w*|zelfdoding\\w*|sjalvmord|selvmord"
                    + "|roads?|routes?|routier\\w*|motorways?|highways?|stra(?:ß|ss)en\\w*|cars?|bus(?:es)?|coach(?:es)?|lorr(?:y|ies)|trucks?"
                    + "|cyclists?|trams?|tramways?|metros?|subways?|underground|light|cable\\w*|funicul\\w*|heritage|air|aviation|aircraft"
                    + "|maritime|sea|ships?|waterways?|fluvial\\w*|ferr(?:y|ies)|freight|goods|fret|marchandises|guter\\w*|shunting|workshops?"
                    + "|depots?|minor|slight(?:ly)?|legers?|legerement|misses|precursors?|incidents?|delays?|crimes?|assaults?|thefts?|animals?"
                    + "|occupational|workplace|collisions?|derailments?|deraillements?|fires?|dangerous|suburban|regional"
                    + "|targets?|objectifs?|forecasts?|projections?|projected|previsions?|scenarios?|planned|budget"),

    RATE(
            "rates?|ratios?|taux|percent(?:ages?)?|pourcentages?|prozent|%|‰|shares?|proportions?|index|indice|averages?|mean|moyennes?"
                    + "|durchschnitt|normali[sz]ed|relative|weighted|ponderee?s?|fwsi|change|variation|growth|cumulative|cumulee?s?"),

    OTHER_UNIT(
            "miles?|mi|met(?:re|er)s|yards|tonnes?|tons?|hours|heures|minutes|journeys|trips|euros?|eur|[€£$]|costs?"),

    PART_OF_YEAR(
            "quarters?|quarterly|trimestr\\w*|quartal|semest\\w*|halbjahr|half|monthly|months?|mensuel\\w*|weekly|daily|ytd|fiscal|financial|[qh][1-4]");

    private final Pattern words;

    Vocabulary(String words) {
        this.words = Pattern.compile(words);
    }

    boolean has(String word) {
        return words.matcher(word).matches();
    }
}

package org.trackrecord.crossing.pages;

/** How wide a label will be, a little over, in the widest font that a page or a dossier uses: DejaVu Sans Bold. */
final class TextWidth {

    static double of(String text, double fontSize) {
        return fontSize * text.codePoints().mapToDouble(TextWidth::ems).sum();
    }

    /** The text, cut short with an ellipsis if it would be wider. */
    static String fitted(String text, double fontSize, double width) {
        String cut = text;
        for (int end = text.length(); of(cut, fontSize) > width && end > 0; ) {
            end = text.offsetByCodePoints(end, -1);
            cut = text.substring(0, end) + "…";
        }
        return cut;
    }

    private static double ems(int letter) {
        if (" .,:;-'()/ijlI".indexOf(letter) >= 0) {
            return 0.44;
        }
        if ("mwMW@%&œŒæÆ".indexOf(letter) >= 0 || letter > 0x17F) {
            return 1.12;
        }
        return Character.isUpperCase(letter) ? 0.85 : 0.72;
    }
}

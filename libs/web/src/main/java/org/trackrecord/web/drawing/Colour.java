package org.trackrecord.web.drawing;

/** The colours of drawings. The first ones are those of app.css, and dark enough for text. */
public enum Colour {
    INK("#17212b"),
    MUTED("#55606b"),
    LINK("#0b5cad"),
    GOOD("#14602e"),
    WARN("#6e4a00"),
    BAD("#9c1c12"),
    WHITE("#ffffff"),
    RULE("#d5dbe1"),
    BACKGROUND("#f1f3f5"),
    BAR("#9db9d3"),
    BAND("#fbe9b7"),
    GOOD_AREA("#c4e3cd"),
    WARN_AREA("#f7cf6b"),
    BAD_AREA("#ee9a90"),
    NEUTRAL_AREA("#d3d9df");

    private final String hex;

    Colour(String hex) {
        this.hex = hex;
    }

    String hex() {
        return hex;
    }
}

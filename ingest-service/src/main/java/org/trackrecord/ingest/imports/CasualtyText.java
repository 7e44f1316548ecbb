package org.trackrecord.ingest.imports;

import java.util.EnumSet;
import java.util.Set;
import org.trackrecord.reports.Figure;
import org.trackrecord.tabular.Table;

/** Holds the titles and notes of a table of single accidents to the casualties that were read from it. */
public final class CasualtyText {

    /** These would narrow a year's figures down, but any list of accidents is a choice among them. */
    private static final LeftOutNames CHOICES = new LeftOutNames()
            .add(
                    "collision, collisions, derailment, derailments, fire, fires, worst, major, fatal, largest, single, investigated, list, passengers, staff, crossing, trespassers, killed");

    private final FiguresRead read = new FiguresRead(CHOICES);
    private final Set<Figure> taken = EnumSet.noneOf(Figure.class);
    private final Table table;

    public CasualtyText(Table table) {
        this.table = table;
        table.checkTextWith(read);
    }

    public void took(Figure figure, int column) {
        if (taken.add(figure)) {
            read.add(
                    "",
                    false,
                    new FigureWithUnit(figure, null),
                    FigureNames.isVague(table.header().text(column)));
        }
    }
}

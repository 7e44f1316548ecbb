package org.trackrecord.reports.events;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.trackrecord.reports.Accident;
import org.trackrecord.reports.AccidentDeclaration;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.reports.ReferenceSet;
import org.trackrecord.reports.RememberedHeadings;
import org.trackrecord.reports.Report;

/** The events of {@code trackrecord.reports}. Each carries its entry whole; a withdrawal carries what it withdraws. */
public sealed interface LedgerEvent {
    LedgerEntry entry();

    default boolean withdraws() {
        return this instanceof ReportWithdrawn
                || this instanceof AccidentWithdrawn
                || this instanceof DeclarationWithdrawn;
    }

    static LedgerEvent filing(LedgerEntry entry) {
        if (entry instanceof Report report) {
            return new ReportFiled(report);
        }
        if (entry instanceof Accident accident) {
            return new AccidentFiled(accident);
        }
        if (entry instanceof RememberedHeadings headings) {
            return new HeadingsRemembered(headings);
        }
        return entry instanceof AccidentDeclaration declaration
                ? new DeclarationFiled(declaration)
                : new ReferenceSetDefined((ReferenceSet) entry);
    }

    /** A reference set or a list of headings cannot be withdrawn. */
    static LedgerEvent withdrawal(LedgerEntry entry) {
        if (entry instanceof Report report) {
            return new ReportWithdrawn(report);
        }
        return entry instanceof Accident accident
                ? new AccidentWithdrawn(accident)
                : new DeclarationWithdrawn((AccidentDeclaration) entry);
    }

    record ReportFiled(@JsonProperty("report") Report entry) implements LedgerEvent {}

    record ReportWithdrawn(@JsonProperty("report") Report entry) implements LedgerEvent {}

    record AccidentFiled(@JsonProperty("accident") Accident entry) implements LedgerEvent {}

    record AccidentWithdrawn(@JsonProperty("accident") Accident entry) implements LedgerEvent {}

    record ReferenceSetDefined(@JsonProperty("referenceSet") ReferenceSet entry) implements LedgerEvent {}

    record DeclarationFiled(@JsonProperty("declaration") AccidentDeclaration entry) implements LedgerEvent {}

    record DeclarationWithdrawn(@JsonProperty("declaration") AccidentDeclaration entry) implements LedgerEvent {}

    record HeadingsRemembered(@JsonProperty("headings") RememberedHeadings entry) implements LedgerEvent {}
}

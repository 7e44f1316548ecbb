package org.trackrecord.assessment.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.cases.Case;
import org.trackrecord.assessment.cases.CaseFile;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.Statement;
import org.trackrecord.assessment.cases.StatementRules;
import org.trackrecord.assessment.results.AsOfParams;
import org.trackrecord.reports.requests.StateInput;
import org.trackrecord.reports.requests.WriteAccess;
import org.trackrecord.web.signin.Caller;
import org.trackrecord.web.signin.Roles;

/** The enforcement cases, and one case's file. */
@Path("/cases")
public class CasesPage {
    record AllCases(List<CaseFile> files) implements TemplateInstance {}

    /** The statements are those that the user can make now. */
    record OneCase(CaseFile file, @Nullable String set, List<Statement> statements) implements TemplateInstance {}

    private final CaseStore cases;

    private final Caller caller;
    private final WriteAccess access;

    CasesPage(CaseStore cases, Caller caller, WriteAccess access) {
        this.cases = cases;
        this.caller = caller;
        this.access = access;
    }

    /** The cases of the named state come first, or else those of the caller. */
    @GET
    public TemplateInstance list(@RestQuery @Nullable String state) {
        Optional<String> first = StateInput.optionalParameter(state).or(access::state);
        List<CaseFile> files = cases.files(new AsOfParams(), known -> true).stream()
                .sorted(Comparator.comparing((CaseFile file) -> !first.equals(Optional.of(file.state())))
                        .thenComparing(CaseFile::status)
                        .thenComparing(CaseFile::year, Comparator.reverseOrder()))
                .toList();
        return new AllCases(files);
    }

    @GET
    @Path("{id}")
    public TemplateInstance one(String id) {
        Case known = cases.one(id, new AsOfParams());
        List<Statement> statements = Stream.of(Statement.values())
                .filter(statement -> isCallers(statement, known.id().state())
                        && StatementRules.objection(known, statement).isEmpty())
                .toList();
        return new OneCase(cases.file(known, new AsOfParams()), known.finding().set(), statements);
    }

    private boolean isCallers(Statement statement, String state) {
        String role = StatementRules.role(statement);
        return role.equals(Roles.AUTHORITY) ? access.speaksFor(state) : caller.has(role);
    }
}

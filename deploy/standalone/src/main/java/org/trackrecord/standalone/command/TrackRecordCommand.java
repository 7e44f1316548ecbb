package org.trackrecord.standalone.command;

import java.io.IOException;
import java.util.List;
import org.trackrecord.client.ApiFailure;
import org.trackrecord.gateway.PortInUse;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.signin.Role;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The trackrecord command. It exits with 1 after a failure, and with 2 when it was called wrongly. */
@Command(
        name = "trackrecord",
        description = "Runs TrackRecord on one machine.",
        subcommands = {
            UpCommand.class,
            TokenCommand.class,
            ImportCommand.class,
            ReplayCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            SalvageCommand.class,
            PreviewCommand.class,
            GatewayCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = TrackRecordCommand.Version.class,
        scope = ScopeType.INHERIT)
public final class TrackRecordCommand {
    private TrackRecordCommand() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    static int run(String... arguments) {
        return new CommandLine(new TrackRecordCommand())
                .registerConverter(Role.class, TrackRecordCommand::role)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(TrackRecordCommand::misused)
                .setExecutionExceptionHandler(TrackRecordCommand::failed)
                .execute(arguments);
    }

    private static Role role(String name) {
        List<Role> roles = List.of(Role.values());
        return roles.stream()
                .filter(role -> role.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new TypeConversionException("'" + name + "' is not one of " + roles));
    }

    private static int misused(ParameterException misuse, String[] arguments) {
        CommandLine command = misuse.getCommandLine();
        command.getErr().println("trackrecord: " + misuse.getMessage());
        UnmatchedArgumentException.printSuggestions(misuse, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private static int failed(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        boolean explained =
                failure instanceof CommandFailure || failure instanceof ApiFailure || failure instanceof PortInUse;
        if (!explained && !(failure instanceof IOException)) {
            throw failure;
        }
        // The message of an IOException is often a bare path: its class says what went wrong there.
        String kind = explained ? "" : failure.getClass().getSimpleName() + ": ";
        command.getErr().println("trackrecord: " + kind + failure.getMessage());
        return CommandLine.ExitCode.SOFTWARE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "TrackRecord " + TrackRecordCommand.class.getPackage().getImplementationVersion()
            };
        }
    }
}

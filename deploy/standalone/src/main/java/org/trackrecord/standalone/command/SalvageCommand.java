package org.trackrecord.standalone.command;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.trackrecord.standalone.CommandFailure;
import org.trackrecord.standalone.backup.Salvage;
import org.trackrecord.standalone.folder.DataFolder;
import org.trackrecord.standalone.logfiles.KafkaFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "salvage",
        description = "Makes a backup of what is whole in a stopped, damaged data folder. It changes nothing there.",
        footer = {
            "%nIt saves each log up to its first damage. If reports are lost, it also leaves out the classification events and the steps of cases after the last whole report. If only Kafka's own bookkeeping is damaged, nothing is left out.",
            "%nFILE.left-out has one event to a line. A few may be writes that were refused."
        })
final class SalvageCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "A new file. The readable events that it leaves out go to FILE.left-out.")
    Path file = Path.of("");

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        DataFolder folder = data.folder();
        Path target = file.toAbsolutePath();
        Path parent = target.getParent();
        Path rest = Path.of(target + ".left-out");
        if (!Files.isDirectory(folder.kafka())) {
            throw new CommandFailure("There is no folder " + folder.kafka() + ".");
        }
        if (Files.exists(target) || Files.exists(rest) || parent == null || !Files.isDirectory(parent)) {
            throw new CommandFailure(target + " must be a new file in a folder that exists.");
        }
        Closeable lock = folder.lock();
        // Temporary files, since only their owner can read them.
        Path draft = Files.createTempFile(parent, ".salvage", null);
        Path restDraft = Files.createTempFile(parent, ".salvage", null);
        try (lock;
                FileOutputStream out = new FileOutputStream(draft.toFile());
                Writer leftOut = Files.newBufferedWriter(restDraft)) {
            Salvage.Outcome outcome = Salvage.save(new KafkaFolder(folder), Files.exists(folder.demo()), out, leftOut);
            out.getFD().sync();
            leftOut.flush();
            Files.move(draft, target);
            outcome.losses().forEach(loss -> System.out.println(loss + "."));
            System.out.println("Saved " + outcome.events() + " events to " + target
                    + (outcome.losses().isEmpty() ? ". Every log of events is whole." : ""));
            if (Files.size(restDraft) > 0) {
                Files.move(restDraft, rest);
                System.out.println("The readable events that it leaves out are in " + rest);
            }
        } finally {
            Files.deleteIfExists(draft);
            Files.deleteIfExists(restDraft);
        }
        return 0;
    }
}

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import org.trackrecord.crossing.optimiser.Optimisation;
import org.trackrecord.crossing.optimiser.Optimiser;
import org.trackrecord.crossing.optimiser.SearchLimits;
import org.trackrecord.crossing.requests.StudyReader;
import org.trackrecord.crossing.study.Study;

/** Takes a study's file, a number of runs and a time limit. Prints seconds, cost, bound and the seconds of reading for each run. */
public final class OptimiserTimer {
    public static void main(String[] arguments) throws Exception {
        Duration limit = Duration.ofSeconds(Long.parseLong(arguments[2]));
        for (int run = 0; run < Integer.parseInt(arguments[1]); run++) {
            long start = System.nanoTime();
            try (InputStream file = Files.newInputStream(Path.of(arguments[0]))) {
                Study study = StudyReader.read(file, LocalDate.now());
                long read = System.nanoTime();
                Optimisation found = Optimiser.optimise(study, null, false, SearchLimits.of(limit));
                System.out.println((System.nanoTime() - start) / 1e9 + " " + found.best().cost() + " "
                        + found.bounds().costBound() + " " + (read - start) / 1e9);
            }
        }
    }
}

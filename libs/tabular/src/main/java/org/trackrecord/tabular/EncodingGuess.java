package org.trackrecord.tabular;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.tika.ml.chardetect.MojibusterEncodingDetector;
import org.apache.tika.ml.chardetect.NaiveBayesBigramEncodingDetector;

/** Tells which Windows code page a text that is not Unicode is most likely in. */
final class EncodingGuess {

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Set<String> CODE_PAGES =
            Set.of("windows-1250", "windows-1251", "windows-1252", "windows-1253", "windows-1257");
    private static final int SAMPLE = 16 * 1024;
    private static final int LONGEST_WORD = 40;

    /** A word or two fit several code pages, so another must be this much likelier (in nats) than the usual one. */
    private static final double LEAD = 8;

    /** The detector takes the î of Nîmes for the ī of Rīga, and lists of crossings are mostly French. */
    private static final double LEAD_OVER_FRENCH = 40;

    private static final Pattern FRENCH = Pattern.compile("(?iu)[\\p{ASCII}àâçéèêëîïôùûüÿœ°€’«»–\u00A0]*+");
    private static final NaiveBayesBigramEncodingDetector DETECTOR = load();

    private static NaiveBayesBigramEncodingDetector load() {
        try (InputStream model = MojibusterEncodingDetector.class.getResourceAsStream(
                MojibusterEncodingDetector.DEFAULT_MODEL_RESOURCE)) {
            return new NaiveBayesBigramEncodingDetector(model);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Charset of(byte[] words) {
        double[] scores = DETECTOR.scoreClasses(words);
        if (scores == null) {
            return WESTERN;
        }
        List<Charset> charsets = List.of(DETECTOR.getCharsets());
        double toBeat = scores[charsets.indexOf(WESTERN)]
                + (FRENCH.matcher(new String(words, WESTERN)).matches() ? LEAD_OVER_FRENCH : LEAD);
        return IntStream.range(0, scores.length)
                .filter(at -> CODE_PAGES.contains(charsets.get(at).name()) && scores[at] > toBeat)
                .boxed()
                .max(Comparator.comparingDouble(at -> scores[at]))
                .map(charsets::get)
                .orElse(WESTERN);
    }

    /** The distinct words with a byte beyond ASCII, between spaces. Digits and separators would drown them. */
    static byte[] tellingWords(Path file) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        StringBuilder word = new StringBuilder();
        boolean telling = false;
        int size = 0;
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] block = in.readNBytes(SAMPLE);
                    block.length > 0 && size < SAMPLE;
                    block = in.readNBytes(SAMPLE)) {
                for (byte next : block) {
                    if ((next < 0 || Character.isLetter(next)) && word.length() < LONGEST_WORD) {
                        word.append((char) (next & 0xFF));
                        telling |= next < 0;
                    } else {
                        size += telling && words.add(word.toString()) ? word.length() : 0;
                        word.setLength(0);
                        telling = false;
                    }
                }
            }
        }
        words.add(telling ? word.toString() : "");
        return (" " + String.join(" ", words) + " ").getBytes(StandardCharsets.ISO_8859_1);
    }
}

package org.refluo.tables;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.tables.Table.Row;

/**
 * The code page of a file that is not Unicode. A file does not name its code page, so each is tried: the
 * right one gives words that are spelt with the letters of one language.
 *
 * @param rivals other code pages that fit as well
 * @param isCertain false if only each word by itself fits some language, or if the page is one of DOS
 */
record CodePage(Charset charset, List<Charset> rivals, boolean isCertain) {
    private static final int SAMPLED_WORDS = 2_000;
    private static final int LONGEST_WORD = 100;
    private static final Pattern ODD = Pattern.compile("\\p{Ll}\\p{Lu}|\\p{L}„|(?iu)[aeiouæø]{3}");
    private static final String SIGNS = "\u00a0\u00ad€£¥¢°²³µ·§©®±×¼½¾–—‘’‚“”„«»…•‰™´¡¿ºª№";

    /** The letters beyond ASCII of each language that a code page serves; the commonest first. */
    private static final List<Script> SCRIPTS = List.of(
            new Script(1252, true, "äöüßé àâæçéèêëîïôœùûüÿ áéíóúüñàèòçï áâãàçéêíóôõú àèéìòù åäöéšž æøåé äöõüšž"),
            new Script(1250, true, "čćđšž áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž ąćęłńóśźż áéíóöőúüű ăâîşţ"),
            new Script(1254, true, "çğıöşüâîûİ"),
            // Icelandic, which short Turkish and Serbian texts would pass for.
            new Script(1252, true, "áéíóúýþæöð"),
            new Script(1257, true, "ąčęėįšųūž āčēģīķļņšūž"),
            new Script(
                    1251,
                    false,
                    "абвгдеёжзийклмнопрстуфхцчшщъыьэюя абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"
                            + " абвгдђѓежзѕијклљмнњопрстћќуфхцчџш"),
            new Script(1253, false, "αάβγδεέζηήθιίϊΐκλμνξοόπρσςτυύϋΰφχψωώ"));

    /** The code pages of DOS, which old databases still export. They count only where they fit better. */
    private static final List<Script> DOS_SCRIPTS = List.of(
            new Script(850, true, SCRIPTS.get(0).alphabets()),
            new Script(852, true, SCRIPTS.get(1).alphabets()),
            new Script(857, true, SCRIPTS.get(2).alphabets()),
            new Script(866, false, SCRIPTS.get(5).alphabets()));

    /** Null if no code page gives sensible words. */
    static @Nullable CodePage detect(byte[] bytes) {
        List<byte[]> words = wordsBeyondAscii(bytes);
        for (boolean oneLanguage : new boolean[] {true, false}) {
            List<Script> windows = fitting(SCRIPTS, words, oneLanguage);
            List<Script> dos = fitting(DOS_SCRIPTS, words, true);
            boolean isDos = !dos.isEmpty()
                    && (windows.isEmpty()
                            ? !oneLanguage
                            : dos.get(0).oddWords(words) < windows.get(0).oddWords(words));
            List<Charset> fitting = Stream.concat(isDos ? dos.stream() : Stream.empty(), windows.stream())
                    .map(Script::charset)
                    .distinct()
                    .toList();
            if (!fitting.isEmpty()) {
                return new CodePage(fitting.get(0), fitting.subList(1, fitting.size()), oneLanguage && !isDos);
            }
        }
        return null;
    }

    private static List<Script> fitting(List<Script> scripts, List<byte[]> words, boolean oneLanguage) {
        return scripts.stream()
                .filter(script -> script.fits(words, oneLanguage))
                .sorted(Comparator.comparingLong(script -> script.oddWords(words)))
                .toList();
    }

    /** DOS pages go by the names under which their users know them. */
    private static String name(Charset charset) {
        return charset.name().replace("IBM", "cp");
    }

    /** Warns of the first cell in use that another code page would spell otherwise. */
    void reportDoubt(List<Cell> headings, List<Row> rows, List<TableDiagnostic> faults) {
        Stream.concat(
                        headings.stream(),
                        rows.stream().flatMap(row -> Stream.concat(Stream.of(row.name()), row.values().stream())))
                .filter(cell -> !cell.text().chars().allMatch(character -> character < 128))
                .flatMap(cell -> doubt(cell).stream())
                .findFirst()
                .ifPresent(faults::add);
    }

    private List<TableDiagnostic> doubt(Cell cell) {
        byte[] bytes = cell.text().getBytes(charset);
        List<String> readings = new ArrayList<>();
        for (Charset rival : rivals) {
            String reading = new String(bytes, rival);
            if (!reading.equals(cell.text())) {
                readings.add(NameMatching.quoted(reading) + " in " + name(rival));
            }
        }
        if (readings.isEmpty() && isCertain) {
            return List.of();
        }
        return List.of(TableDiagnostic.warning(
                cell,
                "The file does not say how its letters are encoded. This cell is read as " + cell.quoted() + " in "
                        + name(charset) + (readings.isEmpty() ? "" : ", but could be " + String.join(" or ", readings))
                        + ". To confirm, " + ReadOptions.advice("encoding", name(charset))
                        + " in the model; or name another encoding there, or save the file as UTF-8."));
    }

    private static List<byte[]> wordsBeyondAscii(byte[] bytes) {
        Set<String> words = new LinkedHashSet<>();
        int start = 0;
        boolean beyond = false;
        for (int at = 0; at <= bytes.length && words.size() < SAMPLED_WORDS; at++) {
            if (at < bytes.length && (bytes[at] < 0 || Character.isLetter(bytes[at]))) {
                beyond |= bytes[at] < 0;
                continue;
            }
            if (beyond) {
                words.add(new String(bytes, start, Math.min(at - start, LONGEST_WORD), StandardCharsets.ISO_8859_1));
            }
            start = at + 1;
            beyond = false;
        }
        return words.stream()
                .map(word -> word.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
    }

    private record Script(int page, boolean latin, String alphabets) {
        Charset charset() {
            return Charset.forName("cp" + page);
        }

        boolean fits(List<byte[]> encoded, boolean oneLanguage) {
            List<String> words =
                    encoded.stream().map(word -> new String(word, charset())).toList();
            List<String> languages = Arrays.asList(alphabets.split(" "));
            return oneLanguage
                    ? languages.stream().anyMatch(letters -> words.stream().allMatch(word -> spells(letters, word)))
                    : words.stream().allMatch(word -> languages.stream().anyMatch(letters -> spells(letters, word)));
        }

        /** How many words have a capital after a small letter, or three vowels in a row, as Čačak has in Èaèak. */
        long oddWords(List<byte[]> encoded) {
            return encoded.stream()
                    .map(word -> Normalizer.normalize(new String(word, charset()), Normalizer.Form.NFD))
                    .filter(word -> ODD.matcher(word.replaceAll("\\p{M}", "")).find())
                    .count();
        }

        private boolean spells(String letters, String word) {
            int ascii = 0;
            int own = 0;
            for (int at = 0; at < word.length(); at++) {
                char character = word.charAt(at);
                if (character < 128) {
                    ascii++;
                } else if (letters.indexOf(character) >= 0 || letters.indexOf(Character.toLowerCase(character)) >= 0) {
                    own++;
                } else if (!isSign(word, at)) {
                    return false;
                }
            }
            return latin ? ascii > 0 || own < 4 : ascii == 0 || own == 0;
        }

        /** Within a word only spaces, dashes and apostrophes make sense: Wroc³aw is Polish in the wrong page. */
        private static boolean isSign(String word, int at) {
            char character = word.charAt(at);
            boolean beforeLetter = at + 1 < word.length() && Character.isLetter(word.charAt(at + 1));
            if (beforeLetter) {
                return (at == 0 ? "\u00a0€°µ–—‘’‚“”„«»•" : "\u00a0\u00ad–—‘’´·°“„«").indexOf(character) >= 0;
            }
            return SIGNS.indexOf(character) >= 0;
        }
    }
}

package org.refluo.optimization.gazetteer;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reduces the name of a town to keys, which two spellings of it have in common. */
final class TownNames {
    /** Letters that Unicode does not split into a plain letter and an accent. */
    private static final Map<Character, String> PLAIN = Map.ofEntries(
            Map.entry('ı', "i"),
            Map.entry('ł', "l"),
            Map.entry('ß', "ss"),
            Map.entry('ø', "o"),
            Map.entry('đ', "d"),
            Map.entry('ð', "d"),
            Map.entry('æ', "ae"),
            Map.entry('œ', "oe"),
            Map.entry('ħ', "h"),
            Map.entry('ə', "a"),
            Map.entry('þ', "th"));

    /** Letters that are also written as two where a keyboard lacks them. */
    private static final Map<Character, String> DIGRAPHS =
            Map.of('ä', "ae", 'ö', "oe", 'ü', "ue", 'å', "aa", 'ø', "oe", 'đ', "dj", 'ə', "e");

    private static final Map<String, String> ABBREVIATIONS =
            Map.of("saint", "st", "sankt", "st", "sint", "st", "sainte", "ste", "mount", "mt", "fort", "ft");

    private TownNames() {}

    /** One key without the accents, and one with digraphs where that differs: {@code munster} and {@code muenster}. */
    static Set<String> keys(String name) {
        String plain = String.join("", words(name));
        if (isAscii(name)) {
            return Set.of(plain);
        }
        StringBuilder spelt = new StringBuilder();
        for (char letter : Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            spelt.append(DIGRAPHS.getOrDefault(letter, String.valueOf(letter)));
        }
        String digraphs = String.join("", words(spelt.toString()));
        return digraphs.equals(plain) ? Set.of(plain) : Set.of(plain, digraphs);
    }

    /** Its words in lower case, without accents and punctuation. */
    static List<String> words(String name) {
        String split = isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKD);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (char letter : (split.toLowerCase(Locale.ROOT) + ' ').toCharArray()) {
            int type = Character.getType(letter);
            if (type == Character.NON_SPACING_MARK || type == Character.MODIFIER_LETTER) {
                continue;
            }
            if (letter > 0x7F && PLAIN.containsKey(letter)) {
                word.append(PLAIN.get(letter));
            } else if (Character.isLetterOrDigit(letter)) {
                word.append(letter);
            } else if (!word.isEmpty()) {
                String whole = word.toString();
                words.add(ABBREVIATIONS.getOrDefault(whole, whole));
                word.setLength(0);
            }
        }
        return words;
    }

    private static boolean isAscii(String name) {
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}

package org.refluo.optimization.program;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Turns any text into distinct names that every reader of MPS and LP takes for names and nothing else. */
final class ExportNames {
    /** CBC reads no more than 100 characters. */
    private static final int LONGEST = 90;

    private static final Set<String> KEYWORDS = Set.of(
            "bin",
            "binaries",
            "binary",
            "bound",
            "bounds",
            "columns",
            "end",
            "endata",
            "free",
            "gen",
            "general",
            "generals",
            "inf",
            "infinity",
            "int",
            "integer",
            "integers",
            "marker",
            "max",
            "maximise",
            "maximize",
            "maximum",
            "min",
            "minimise",
            "minimize",
            "minimum",
            "name",
            "nan",
            "objective",
            "objsense",
            "ranges",
            "rhs",
            "rows",
            "s.t.",
            "semi",
            "semis",
            "sos",
            "st",
            "st.",
            "subject",
            "such",
            "that",
            "to");

    /** Letters that have no accent to take off. */
    private static final Map<Integer, String> SPELLINGS = Map.of(
            (int) 'ı', "i", (int) 'đ', "dj", (int) 'Đ', "Dj", (int) 'ł', "l", (int) 'Ł', "L", (int) 'ø', "o", (int) 'Ø',
            "O", (int) 'ß', "ss", (int) 'æ', "ae", (int) 'Æ', "Ae");

    private final Map<String, Integer> uses = new HashMap<>();

    static String[] of(int count, IntFunction<String> names) {
        ExportNames tokens = new ExportNames();
        String[] all = new String[count];
        for (int index = 0; index < count; index++) {
            all[index] = tokens.distinct(names.apply(index));
        }
        return all;
    }

    /** A repeated name gets {@code ~2}, {@code ~3} and so on; {@link #safe} lets no tilde through. */
    private String distinct(String text) {
        String name = safe(text);
        int use = uses.merge(name, 1, Integer::sum);
        return use == 1 ? name : name + "~" + use;
    }

    static String safe(String text) {
        StringBuilder name = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFKD).codePoints().forEach(letter -> append(letter, name));
        String lower = name.toString().toLowerCase(Locale.ROOT);
        if (!lower.matches("[a-z_].*") || lower.matches("e[0-9e].*|e|inf.*|nan.*") || KEYWORDS.contains(lower)) {
            name.insert(0, '_');
        }
        name.setLength(Math.min(name.length(), LONGEST));
        return name.toString();
    }

    private static void append(int letter, StringBuilder name) {
        char last = name.isEmpty() ? ' ' : name.charAt(name.length() - 1);
        if (letter < 128 && (Character.isLetterOrDigit(letter) || "_.,()".indexOf(letter) >= 0)) {
            name.append((char) letter);
        } else if (letter == '[' || letter == ']') {
            name.append(letter == '[' ? '(' : ')');
        } else if (SPELLINGS.containsKey(letter)) {
            name.append(SPELLINGS.get(letter));
        } else if (Character.isLetterOrDigit(letter)) {
            name.append('u').append(Integer.toHexString(letter));
        } else if (Character.getType(letter) != Character.NON_SPACING_MARK && last != '_' && last != ',') {
            name.append('_');
        }
    }

    /** The shortest text that reads back as the same number. */
    static String number(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return whole ? Long.toString((long) value) : Double.toString(value).replace('E', 'e');
    }
}

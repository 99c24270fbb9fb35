package org.refluo.dsl.diagnostic;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Numbers;
import org.refluo.tables.NameMatching;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
    private static final int MOST = 3;
    private static final int MOST_LISTED = 16;
    private static final int MOST_COMPARED = 20_000;
    private static final int LONGEST = 80;

    private Suggestions() {}

    /** The candidates within a few slips of the hand, the nearest first. Case, spaces and accents count for nothing. */
    public static List<String> near(String written, Collection<String> candidates) {
        String key = key(written);
        int allowed = key.length() < 3 ? 0 : key.length() < 6 ? 1 : key.length() < 12 ? 2 : 3;
        Map<String, Integer> distances = new LinkedHashMap<>();
        candidates.stream()
                .limit(key.length() > LONGEST ? 0 : MOST_COMPARED)
                .filter(candidate -> !candidate.equals(written))
                .forEach(candidate -> distances.put(candidate, distance(key, key(candidate), allowed)));
        return distances.entrySet().stream()
                .filter(entry -> entry.getValue() <= allowed)
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * The fault of a name that is none of the candidates.
     *
     * @param cause a sentence
     * @param otherwise the remedy where no candidate is near
     * @param spelling how a candidate is written at the origin
     */
    public static Diagnostic unknown(
            String code,
            String cause,
            String written,
            Collection<String> candidates,
            String otherwise,
            UnaryOperator<String> spelling,
            Origin origin) {
        List<String> near = near(written, candidates).stream().map(spelling).toList();
        String remedy = near.isEmpty() ? otherwise : "Did you mean " + or(near) + "?";
        return Diagnostic.error(code, cause + " " + remedy, origin, near.toArray(String[]::new));
    }

    /** The same where the choices are few, so that the message always lists them. */
    public static Diagnostic notAmong(
            String code,
            String cause,
            String written,
            Collection<String> choices,
            UnaryOperator<String> spelling,
            Origin origin) {
        String listing = choices.isEmpty()
                ? "There are none to choose from."
                : "Choose from " + or(choices.stream().map(spelling).toList()) + ".";
        Diagnostic fault = unknown(code, cause, written, choices, listing, spelling, origin);
        return fault.hints().isEmpty() || choices.size() == 1
                ? fault
                : fault.withMessage(fault.message() + " " + listing);
    }

    /** Such as {@code a, b or c}. */
    public static String or(List<String> choices) {
        if (choices.size() > MOST_LISTED) {
            return String.join(", ", choices.subList(0, MOST_LISTED - 1)) + " or one of "
                    + Numbers.amount(choices.size() - MOST_LISTED + 1) + " more";
        }
        int last = choices.size() - 1;
        return last < 1
                ? String.join("", choices)
                : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** What a user wrote, as a message quotes it. */
    public static String quoted(String text) {
        return "'" + (text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + "'";
    }

    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(NameMatching.key(name), Normalizer.Form.NFD)
                .codePoints()
                .filter(letter -> Character.getType(letter) != Character.NON_SPACING_MARK)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Insertions, deletions, replacements and swaps of neighbours; any result above {@code allowed} means too far. */
    private static int distance(String one, String other, int allowed) {
        if (Math.abs(one.length() - other.length()) > allowed) {
            return allowed + 1;
        }
        int[][] steps = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    steps[i][j] = i + j;
                    continue;
                }
                int replaced = steps[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                steps[i][j] = Math.min(replaced, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
                }
            }
        }
        return steps[one.length()][other.length()];
    }
}

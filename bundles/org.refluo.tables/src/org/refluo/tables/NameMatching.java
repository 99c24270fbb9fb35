package org.refluo.tables;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Compares and tidies the names that people type into spreadsheets. */
public final class NameMatching {
    private static final int LONGEST_QUOTE = 40;
    private static final Pattern UNIT = Pattern.compile("\\([^()]*+\\)$|\\[[^\\[\\]]*+]$");

    private NameMatching() {}

    /** The same for two names that differ only in case, spaces, hyphens, underscores or how accents are composed. */
    public static String key(String name) {
        String text = tidy(name);
        StringBuilder key = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int letter = text.codePointAt(at);
            boolean dotOfTurkishI = letter == 0x307 && !key.isEmpty() && key.charAt(key.length() - 1) == 'i';
            if (letter == 'ß') {
                key.append("ss");
            } else if (letter != ' '
                    && letter != '_'
                    && !dotOfTurkishI
                    && Character.getType(letter) != Character.DASH_PUNCTUATION) {
                key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter)));
            }
        }
        return key.toString();
    }

    /** {@code Tonnes} for {@code Tonnes (t/year)}. */
    public static String withoutUnit(String heading) {
        return UNIT.matcher(heading).replaceFirst("").strip();
    }

    /** Composes accents, drops invisible characters, and leaves one plain space between words and none around. */
    static String tidy(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder tidy = new StringBuilder(text.length());
        boolean gap = false;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (isSpace(character)) {
                gap = !tidy.isEmpty();
            } else if (!isInvisible(character)) {
                tidy.append(gap ? " " : "").append(character);
                gap = false;
            }
        }
        return Normalizer.normalize(tidy, Normalizer.Form.NFC);
    }

    static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    static String quoted(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The joiners U+200C and U+200D stay: they are part of the spelling in Persian and in Indic scripts. */
    private static boolean isInvisible(char character) {
        return Character.isISOControl(character)
                || (Character.getType(character) == Character.FORMAT && character != 0x200C && character != 0x200D);
    }

    /** Whether it is ASCII, with single spaces between its words. */
    private static boolean isPlain(String text) {
        char before = ' ';
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character < ' ' || character > '~' || (character == ' ' && before == ' ')) {
                return false;
            }
            before = character;
        }
        return before != ' ';
    }
}

package org.refluo.dsl.syntax;

import java.text.Normalizer;

/** How names and strings are written in a model. */
public final class Spelling {
    private static final int ASCII_END = 0x80;

    private Spelling() {}

    /** The name as a model writes it: bare where it can be, else in quotes. */
    public static String name(String name) {
        return isWord(name) ? name : quoted(name);
    }

    /** A cell's text as a condition compares with it: a plain number as it is, and a code or any other text in quotes. */
    public static String value(String cell) {
        return cell.matches("-?(?:0|[1-9]\\d{0,14})(?:\\.\\d+)?") ? cell : quoted(cell);
    }

    public static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** Whether the text is a name without quotes. Keywords are. */
    public static boolean isWord(String text) {
        return !text.isEmpty()
                && (text.charAt(0) < '0' || text.charAt(0) > '9')
                && text.codePoints().allMatch(Spelling::isWordPart);
    }

    public static boolean isWordPart(int codePoint) {
        return codePoint == '_'
                || (codePoint < ASCII_END ? Character.isLetterOrDigit(codePoint) : Characters.isLetter(codePoint));
    }

    /** Whether the character opens or closes a string: the plain double quote or a typographic one. */
    public static boolean isQuote(char character) {
        return character == '"' || (character >= '\u201C' && character <= '\u201E');
    }

    /** The name that a word or string means. Composed and decomposed accents give the same name. */
    public static String readName(String written) {
        String name = written.length() > 1 && isQuote(written.charAt(0)) ? readString(written) : written;
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** The text between the quotes. A backslash before anything but a quote or a backslash stays, as in a path. */
    public static String readString(String written) {
        StringBuilder text = new StringBuilder();
        int end = written.length() - 1;
        int index = 1;
        while (index < end) {
            boolean escapes = written.charAt(index) == '\\'
                    && index + 1 < end
                    && (written.charAt(index + 1) == '\\' || written.charAt(index + 1) == '"');
            index += escapes ? 1 : 0;
            text.append(written.charAt(index++));
        }
        return text.toString();
    }
}

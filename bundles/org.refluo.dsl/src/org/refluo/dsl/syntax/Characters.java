package org.refluo.dsl.syntax;

import java.util.BitSet;
import java.util.regex.Pattern;
import org.antlr.runtime.ANTLRStringStream;

/**
 * The text as the lexer sees it. Every letter of Unicode looks like one letter, and the dashes, spaces and signs that
 * come with text pasted from a document look like their plain forms. Tokens keep the characters that were written.
 */
public final class Characters extends ANTLRStringStream {
    /** The one letter beyond ASCII that the grammar names. It is in no keyword. */
    private static final char ANY_LETTER = '\u00C0';

    private static final int ASCII_END = 0x80;

    /** A {@code not} that no operand follows is a name, as it is in {@code (not - 1)}. */
    private static final Pattern NOT_AS_NAME =
            Pattern.compile("(?<![\\w\u00C0])not(?![\\w\u00C0]|\\s*+(?:[\\w\u00C0\"\u201C-\u201E(\\[]|\\.\\d))");

    private final char[] seen;

    public Characters(String text) {
        super(text);
        seen = data.clone();
        for (int index = 0; index < seen.length; index++) {
            if (seen[index] >= ASCII_END) {
                boolean second = index > 0 && Character.isSurrogatePair(data[index - 1], data[index]);
                boolean letter = isLetter(text.codePointAt(second ? index - 1 : index));
                seen[index] = letter ? ANY_LETTER : plain(seen[index]);
            }
        }
        if (text.contains("not")) {
            NOT_AS_NAME.matcher(new String(seen)).results().forEach(name -> seen[name.start()] = ANY_LETTER);
        }
    }

    /** Whether a character beyond ASCII may stand in a name without quotes. */
    static boolean isLetter(int codePoint) {
        int type = Character.getType(codePoint);
        return Character.isLetterOrDigit(codePoint)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (type == Character.OTHER_NUMBER && codePoint >= '\u2080' && codePoint <= '\u2089');
    }

    /** Makes the characters at some offsets look like spaces. */
    Characters blank(BitSet offsets) {
        offsets.stream().forEach(offset -> seen[offset] = ' ');
        return this;
    }

    /** The text with ASCII characters in place of typographic ones. */
    public static String plain(String written) {
        char[] plain = written.toCharArray();
        for (int index = 0; index < plain.length; index++) {
            plain[index] = plain(plain[index]);
        }
        return new String(plain);
    }

    private static char plain(char written) {
        return switch (written) {
            case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014', '\u2212', '\uFF0D' -> '-';
            case '\u00D7', '\u00B7', '\u2217', '\u22C5' -> '*';
            case '\uFEFF', '\u200B' -> ' ';
            default -> Character.isSpaceChar(written) ? ' ' : written;
        };
    }

    @Override
    public int LA(int ahead) {
        if (ahead <= 0) {
            return super.LA(ahead);
        }
        int index = p + ahead - 1;
        return index < n ? seen[index] : EOF;
    }
}

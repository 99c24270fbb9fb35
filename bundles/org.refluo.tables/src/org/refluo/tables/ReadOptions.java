package org.refluo.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a model says about a data file after {@code from}. Whatever it leaves unsaid is found from the file. */
public record ReadOptions(
        @Nullable String sheet,
        @Nullable Character decimal,
        @Nullable Charset encoding,
        @Nullable Character separator) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null);

    /** The options' names in a model. */
    public static final List<String> KEYS = List.of("sheet", "decimal", "encoding", "separator");

    /**
     * Sets one of the {@link #KEYS}.
     *
     * @throws IllegalArgumentException with a message for the modeller, if there is no such option or value
     */
    public ReadOptions with(String key, String value) {
        return switch (key) {
            case "sheet" -> new ReadOptions(value, decimal, encoding, separator);
            case "decimal" -> new ReadOptions(sheet, decimalMark(value), encoding, separator);
            case "encoding" -> new ReadOptions(sheet, decimal, charset(value), separator);
            case "separator" -> new ReadOptions(sheet, decimal, encoding, separatorMark(value));
            default ->
                throw new IllegalArgumentException(
                        "A data file has no option '" + key + "'. Choose from: " + String.join(", ", KEYS) + ".");
        };
    }

    /** The remedy that messages offer, with the option as it is written in a model. */
    static String advice(String key, String value) {
        return "write " + key + " \"" + value + "\" after the file's name";
    }

    private static char decimalMark(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case ".", "point" -> '.';
            case ",", "comma" -> ',';
            default ->
                throw new IllegalArgumentException(
                        NameMatching.quoted(value) + " is not a decimal mark. Write \".\" or \",\".");
        };
    }

    private static Charset charset(String value) {
        try {
            return Charset.forName(value.matches("125\\d") ? "windows-" + value : value);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    NameMatching.quoted(value)
                            + " is not an encoding. Common ones are \"utf-8\", \"windows-1252\" (Western"
                            + " Europe), \"windows-1250\" (Central Europe), \"windows-1251\" (Cyrillic) and"
                            + " \"windows-1254\" (Turkish).",
                    unknown);
        }
    }

    private static char separatorMark(String value) {
        if (value.equalsIgnoreCase("tab") || value.equals("\\t")) {
            return '\t';
        }
        if (value.length() != 1 || "\"\r\n".contains(value) || Character.isLetterOrDigit(value.charAt(0))) {
            throw new IllegalArgumentException(NameMatching.quoted(value)
                    + " cannot separate cells. Write one sign, such as \",\" or \";\", or \"tab\".");
        }
        return value.charAt(0);
    }
}

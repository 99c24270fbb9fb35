package org.refluo.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option that takes one of a few words, and lists them as they are typed when it is given another. */
abstract class KeywordConverter<E extends Enum<E>> implements ITypeConverter<E> {
    private final E[] choices;

    KeywordConverter(E[] choices) {
        this.choices = choices;
    }

    @Override
    public final E convert(String text) {
        List<String> words = Arrays.stream(choices)
                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", words) + ".");
        }
        return choices[index];
    }
}

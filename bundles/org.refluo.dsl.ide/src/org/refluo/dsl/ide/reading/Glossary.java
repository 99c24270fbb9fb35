package org.refluo.dsl.ide.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.value.Numbers;

/** What each keyword means, in a sentence or two. */
public final class Glossary {
    private static final Properties MEANINGS = read();

    private Glossary() {}

    /** @param statement the first keyword of the statement that it stands in, which may give it another meaning */
    public static String meaning(String statement, String keyword) {
        return Statements.findWithin(statement, keyword)
                .map(StatementType::help)
                .orElseGet(() -> MEANINGS.getProperty(statement + "." + keyword, MEANINGS.getProperty(keyword, "")));
    }

    public static String meaning(String keyword) {
        return meaning(keyword, keyword);
    }

    /** Such as {@code One of vector, minmax. The default is vector.}, after its meaning. */
    public static String describe(Option option) {
        if (option instanceof Option.Choice choice) {
            return option.meaning() + "\nOne of " + String.join(", ", choice.words()) + ". The default is "
                    + choice.words().get(0) + ".";
        }
        List<String> defaults = option instanceof Option.Numeric numeric
                ? numeric.defaults().stream().map(Numbers::plain).toList()
                : List.of();
        return option.meaning() + (defaults.isEmpty() ? "" : "\nThe default is " + String.join(", ", defaults) + ".");
    }

    private static Properties read() {
        try (InputStream text = Objects.requireNonNull(Glossary.class.getResourceAsStream("glossary.properties"))) {
            Properties meanings = new Properties();
            meanings.load(new InputStreamReader(text, StandardCharsets.UTF_8));
            return meanings;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

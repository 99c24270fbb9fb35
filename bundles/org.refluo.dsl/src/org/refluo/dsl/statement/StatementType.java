package org.refluo.dsl.statement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.RouteValue;

/**
 * The description of a statement of a node or a route, or of an option that follows such a statement.
 *
 * @param words as a model writes them, such as {@code opening cost}
 * @param help what hover, completion and the property sheets say of it
 * @param label its name in a property sheet
 * @param blocks where it may stand; empty for an option
 * @param options in the order in which they are offered and written
 * @param requiredOptions the keyword of each option that must be there, and what to say if it is not
 * @param yieldsHelp what the yields after {@code ->} mean; empty where the statement has none
 * @param templates what completion writes whole, by what each is for; <code>${...}</code> marks a field
 * @param nodeValue the value of a node or a size that it gives, if that is all it does
 * @param routeValue likewise, of a route; such a value cannot be negative
 */
public record StatementType(
        String words,
        ValueKind value,
        Dimension dimension,
        String help,
        String label,
        List<Block> blocks,
        List<StatementType> options,
        Map<String, String> requiredOptions,
        List<Rule> rules,
        String yieldsHelp,
        Map<String, String> templates,
        @Nullable NodeValue nodeValue,
        @Nullable RouteValue routeValue) {

    /** Without a rule that says otherwise, a statement stands once in its block, and takes in any materials it lists. */
    public enum Rule {
        /** It may stand once for each material. */
        ONCE_PER_MATERIAL,
        /** It may stand any number of times. */
        REPEATABLE,
        /** The site ships the materials that it lists. */
        SHIPS_MATERIALS,
        /** The diagram shows it beside its route. */
        LABELS_ARROW,
        /** It is not complete without yields. */
        NEEDS_YIELDS
    }

    static Builder of(String words, ValueKind value, String help) {
        return new Builder(words, value, help);
    }

    /** The first of its words, which is the {@code keyword} of its element in the tree. */
    public String keyword() {
        return words.split(" ", 2)[0];
    }

    /** All that is written before its value. */
    public String phrase() {
        return value == ValueKind.FILE ? words + " from" : words;
    }

    public boolean has(Rule rule) {
        return rules.contains(rule);
    }

    /** Whether statements of its own follow it, in braces. */
    public boolean hasBlock() {
        return Block.named(keyword()).isPresent();
    }

    public boolean takesYields() {
        return !yieldsHelp.isEmpty();
    }

    public Optional<StatementType> option(String keyword) {
        return options.stream()
                .filter(option -> option.keyword().equals(keyword))
                .findFirst();
    }

    /** The statement with a text for its value, and whatever else the grammar demands. */
    public String spelled(String valueText) {
        String ending = has(Rule.NEEDS_YIELDS) ? " -> x: 1" : "";
        return (phrase() + " " + valueText).strip() + (hasBlock() ? " { }" : ending);
    }

    /** The shortest text that parses as this statement. */
    public String sample() {
        return spelled(value.sample());
    }

    static final class Builder {
        private final String words;
        private final ValueKind value;
        private final String help;
        private final List<StatementType> options = new ArrayList<>();
        private final Map<String, String> requiredOptions = new LinkedHashMap<>();
        private final List<Rule> rules = new ArrayList<>();
        private final Map<String, String> templates = new LinkedHashMap<>();
        private @Nullable NodeValue nodeValue;
        private @Nullable RouteValue routeValue;
        private Dimension dimension;
        private String label;
        private String yieldsHelp = "";

        private Builder(String words, ValueKind value, String help) {
            this.words = words;
            this.value = value;
            this.help = help;
            dimension = Dimension.usualFor(value);
            label = Phrases.capitalised(words);
        }

        Builder gives(NodeValue key) {
            nodeValue = key;
            return this;
        }

        Builder gives(RouteValue key) {
            routeValue = key;
            return this;
        }

        Builder measuredIn(Dimension unit) {
            dimension = unit;
            return this;
        }

        Builder label(String text) {
            label = text;
            return this;
        }

        Builder options(StatementType... more) {
            options.addAll(List.of(more));
            return this;
        }

        Builder requiredOption(StatementType option, String message) {
            requiredOptions.put(option.keyword(), message);
            return options(option);
        }

        Builder rules(Rule... more) {
            rules.addAll(List.of(more));
            return this;
        }

        Builder yields(String text) {
            yieldsHelp = text;
            return this;
        }

        Builder template(String purpose, String text) {
            templates.put(purpose, text);
            return this;
        }

        StatementType asOption() {
            return in(List.of());
        }

        StatementType in(Block... blocks) {
            return in(List.of(blocks));
        }

        StatementType in(List<Block> blocks) {
            return new StatementType(
                    words,
                    value,
                    dimension,
                    help,
                    label,
                    blocks,
                    List.copyOf(options),
                    Map.copyOf(requiredOptions),
                    List.copyOf(rules),
                    yieldsHelp,
                    Collections.unmodifiableMap(new LinkedHashMap<>(templates)),
                    nodeValue,
                    routeValue);
        }
    }
}

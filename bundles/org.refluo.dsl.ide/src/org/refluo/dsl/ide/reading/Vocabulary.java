package org.refluo.dsl.ide.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.lowering.OptionLowering;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.ranking.Rankings;

/** The words of a model that are neither keywords nor declared in it: methods, options and built-in names. */
public final class Vocabulary {
    /** @param heading how it is written */
    public record Entry(ElementKind kind, String word, String heading, String meaning) {}

    /** An entry where it stands. */
    record Use(Span span, Entry entry) {}

    private Vocabulary() {}

    /** @param keyword {@code weights}, {@code ratings}, {@code ranking} or {@code plan} */
    public static List<Entry> methods(String keyword) {
        return switch (keyword) {
            case "weights", "ratings" ->
                Methods.methodsOf(keyword.equals("ratings")).stream()
                        .map(method -> method(method.name(), method.meaning()))
                        .toList();
            case "ranking" ->
                Rankings.METHODS.stream()
                        .map(method -> method(method.name(), method.meaning()))
                        .toList();
            default ->
                Plans.METHODS.stream()
                        .map(method -> method(method.name(), method.meaning()))
                        .toList();
        };
    }

    /** What may follow {@code merge}. */
    public static List<Entry> merges() {
        return Stream.of(Merge.values())
                .map(Merge::word)
                .map(word -> new Entry(ElementKind.METHOD, word, "merge " + word, Glossary.meaning("merge", word)))
                .toList();
    }

    /** The rows that a block takes. */
    public static List<Entry> options(EObject owner) {
        if (owner instanceof UnitsDeclaration) {
            return OptionLowering.UNITS.stream()
                    .map(word -> new Entry(ElementKind.OPTION, word, word + ":", Glossary.meaning("units", word)))
                    .toList();
        }
        return optionsOf(owner).stream()
                .map(option ->
                        new Entry(ElementKind.OPTION, option.name(), option.name() + ":", Glossary.describe(option)))
                .toList();
    }

    /** The words that a row of a block takes; none if it takes numbers. */
    public static List<Entry> choices(EObject owner, String row) {
        return ModelTraversal.only(optionsOf(owner), Option.Choice.class).stream()
                .filter(option -> option.name().equals(row))
                .flatMap(option -> option.words().stream()
                        .map(word -> new Entry(ElementKind.METHOD, word, row + ": " + word, Glossary.describe(option))))
                .toList();
    }

    public static Entry of(BuiltIn name) {
        return new Entry(ElementKind.BUILT_IN, name.word(), name.word(), name.meaning());
    }

    /** @param end {@code from} or {@code to} */
    public static Entry ofEnd(String end) {
        return new Entry(
                ElementKind.BUILT_IN,
                end,
                end + ".column",
                "A column of the site that a shipment " + (end.equals(NameResolver.FROM) ? "leaves." : "reaches."));
    }

    public static Entry of(FunctionKind function) {
        return new Entry(ElementKind.BUILT_IN, function.word(), function.signature(), function.meaning());
    }

    public static Entry of(MeasureKind measure) {
        return new Entry(ElementKind.BUILT_IN, measure.word(), measure.signature(), measure.meaning());
    }

    /** Those that an element holds itself. */
    static List<Use> in(EObject element) {
        return Stream.concat(
                        firstIn(element).stream(),
                        element instanceof Assessment ? find(element, "merge", merges()).stream() : Stream.empty())
                .toList();
    }

    private static Optional<Use> firstIn(EObject element) {
        if (element instanceof Call) {
            return find(
                    element,
                    "name",
                    Stream.concat(
                                    Stream.of(FunctionKind.values()).map(Vocabulary::of),
                                    Stream.of(MeasureKind.values()).map(Vocabulary::of))
                            .toList());
        }
        if (element instanceof OptionRow) {
            return find(element, "name", options(element.eContainer()));
        }
        if (element instanceof Reference reference) {
            List<Entry> entries = new ArrayList<>();
            if (reference.eContainer() instanceof OptionRow row) {
                entries.addAll(choices(row.eContainer(), row.getName()));
            }
            if (BuiltIn.named(reference.getName()).isPresent()
                    && NameResolver.of(reference) instanceof ResolvedName.Given given) {
                entries.add(of(given.name()));
            }
            if (reference.getMember() != null
                    && NameResolver.of(reference) instanceof ResolvedName.Column column
                    && column.node() == null) {
                entries.addAll(List.of(ofEnd(NameResolver.FROM), ofEnd(NameResolver.TO)));
            }
            return find(element, "name", entries);
        }
        return element.eClass().getEStructuralFeature("method") == null
                ? Optional.empty()
                : find(
                        element,
                        "method",
                        methods(element.eClass()
                                .getName()
                                .replace("Declaration", "")
                                .toLowerCase(Locale.ROOT)));
    }

    private static Optional<Use> find(EObject element, String feature, List<Entry> entries) {
        Object word = element.eGet(element.eClass().getEStructuralFeature(feature));
        return entries.stream()
                .filter(entry -> entry.word().equals(word))
                .findFirst()
                .map(entry -> new Use(Spans.of(element, feature).get(0), entry));
    }

    private static List<Option> optionsOf(EObject owner) {
        try {
            return Methods.optionsOf(owner);
        } catch (ModelException unknownMethod) {
            return List.of();
        }
    }

    private static Entry method(String name, String meaning) {
        return new Entry(ElementKind.METHOD, name, "by " + name, meaning);
    }
}

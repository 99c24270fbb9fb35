package org.refluo.dsl.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LayerDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NetworkStatement;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RoadsDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.result.StatedValue;
import org.refluo.optimization.value.Uncertain;

/** Lists what a model takes as given, in its own words, each with the comment that the modeller put beside it. */
final class StatedValues {
    private static final String PARAMETERS = "Parameters";
    private static final String DATA = "Data";

    private final LoadedModel model;
    private final List<Token> tokens;
    private final List<StatedValue> values;

    private StatedValues(LoadedModel model, SourceFile file, List<StatedValue> values) {
        this.model = model;
        this.values = values;
        tokens = Tokens.of(file.text());
    }

    /** The parameters, then the data, then each network; none for a model with errors. */
    static List<StatedValue> of(LoadedModel model) {
        List<StatedValue> values = new ArrayList<>();
        for (SourceFile file : model.hasErrors() ? List.<SourceFile>of() : model.sources()) {
            file.root().getElements().forEach(new StatedValues(model, file, values)::read);
        }
        values.sort(Comparator.comparing((StatedValue value) -> !value.subject().equals(PARAMETERS))
                .thenComparing(value -> !value.subject().equals(DATA)));
        return List.copyOf(values);
    }

    private void read(EObject element) {
        if (element instanceof ParameterDeclaration parameter) {
            add(PARAMETERS, parameter.getName(), value(parameter), parameter);
        } else if (element instanceof ScenarioDeclaration scenario) {
            scenario.getOverrides().forEach(row -> statement("Scenario " + scenario.getName(), row));
        } else if (element instanceof LocationsDeclaration locations
                && !locations.getRows().isEmpty()) {
            add(
                    DATA,
                    locations.getName(),
                    Phrases.count(locations.getRows().size(), "location") + " written in the model",
                    locations);
        } else if (element instanceof NetworkDeclaration network) {
            network.getStatements().forEach(statement -> read(network, statement));
        } else if (element instanceof LayerDeclaration layer) {
            add(DATA, layer.getName(), "drawn on the maps from " + layer.getPath(), layer);
        } else if (element instanceof Declaration || element instanceof RatingsDeclaration) {
            files(element);
        }
    }

    private void read(NetworkDeclaration network, NetworkStatement statement) {
        if (statement instanceof NodeDeclaration node) {
            node.getStatements().forEach(part -> statement(node.getName(), part));
        } else if (statement instanceof RouteDeclaration route) {
            String ends = names(route.getOrigins()) + " → " + names(route.getDestinations());
            route.getStatements().forEach(part -> statement(ends, part));
        } else {
            statement(network.getName(), statement);
        }
    }

    private void files(EObject declaration) {
        List<String> paths = declaration instanceof RoadsDeclaration roads
                ? List.of(roads.getPath() + ", © OpenStreetMap contributors")
                : ModelTraversal.within(declaration, FileSource.class).stream()
                        .map(FileSource::getPath)
                        .toList();
        if (!paths.isEmpty()) {
            add(DATA, ModelTraversal.subjectOf(declaration), "read from " + Phrases.and(paths), declaration);
        }
    }

    /** What is written, and the value in force where that differs, as for a formula or under {@code --set}. */
    private String value(ParameterDeclaration parameter) {
        String written = SourceFile.textOf(parameter.getValue());
        Optional<Uncertain> inForce = model.value(parameter);
        if (inForce.isPresent() && !inForce.equals(model.value(parameter.getValue()))) {
            return inForce.get() + ", set for this run in place of " + written;
        }
        boolean computed =
                !ModelTraversal.within(parameter.getValue(), Reference.class).isEmpty();
        return written
                + inForce.filter(value -> computed).map(value -> " = " + value).orElse("");
    }

    /** Splits a statement before its first value. One that has neither a value nor a file assumes nothing. */
    private void statement(String subject, EObject statement) {
        Origin whole = SourceFile.originOf(statement);
        ModelTraversal.within(statement, EObject.class).stream()
                .filter(part -> part instanceof Expression || part instanceof FileSource)
                .mapToInt(part -> SourceFile.originOf(part).offset())
                .min()
                .ifPresent(split -> add(
                        subject,
                        words(whole.offset(), split).replaceFirst(" ?[:=]$", ""),
                        words(split, whole.offset() + whole.length()),
                        statement));
    }

    private void add(String subject, String name, String value, EObject element) {
        Origin origin = SourceFile.originOf(element);
        values.add(new StatedValue(subject, name, value, comment(origin), origin));
    }

    private static String names(List<NodeDeclaration> nodes) {
        return nodes.stream().map(NodeDeclaration::getName).collect(Collectors.joining(", "));
    }

    /** A stretch of the text on one line, without comments. */
    private String words(int start, int end) {
        StringBuilder words = new StringBuilder();
        for (int at = indexAt(start); at < tokens.size() && tokens.get(at).offset() < end; at++) {
            words.append(tokens.get(at).isHidden() ? " " : tokens.get(at).text());
        }
        return words.toString().strip().replaceAll(" +", " ");
    }

    /** The comment at the end of the element's first line, or else those on the lines just above it. */
    private String comment(Origin origin) {
        int first = indexAt(origin.offset());
        for (int at = first; at < tokens.size() && lineBreaks(at) == 0; at++) {
            if (tokens.get(at).kind() == Token.Kind.COMMENT) {
                return unmarked(tokens.get(at));
            }
        }
        while (first > 0 && lineBreaks(first - 1) == 0) {
            first--;
        }
        String comment = "";
        for (int at = first - 2;
                at >= 0
                        && lineBreaks(at + 1) == 1
                        && tokens.get(at).kind() == Token.Kind.COMMENT
                        && (at == 0 || lineBreaks(at - 1) > 0);
                at -= 2) {
            comment = unmarked(tokens.get(at)) + " " + comment;
        }
        return comment.strip();
    }

    private long lineBreaks(int index) {
        Token token = tokens.get(index);
        return token.kind() == Token.Kind.SPACE
                ? token.text().chars().filter(sign -> sign == '\n').count()
                : 0;
    }

    private static String unmarked(Token comment) {
        return ModelDescription.withoutMarks(comment).strip().replaceAll("\\s+", " ");
    }

    private int indexAt(int offset) {
        int found = Collections.binarySearch(
                tokens, new Token(Token.Kind.SPACE, "", offset), Comparator.comparingInt(Token::offset));
        return found < 0 ? -found - 1 : found;
    }
}

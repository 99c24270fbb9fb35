package org.refluo.dsl.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.Models;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.lowering.JudgmentSheet;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;
import org.refluo.dsl.value.CellReader;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/**
 * Seeded mutations of the examples and their data must end in diagnostics, never in an exception. The system properties
 * {@code refluo.fuzz.rounds} and {@code refluo.fuzz.seed} give a longer or another run.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("refluo.fuzz.rounds", 250);
    private static final long SEED = Long.getLong("refluo.fuzz.seed", 1);

    private static final List<String> VALUES = List.of(
            "0",
            "-1",
            "1e308",
            "1e-320",
            "1e999",
            "0.5",
            "100%",
            "[0, 1]",
            "[-1, 1]",
            "(1, 2, 3)",
            "(3, 2, 1)",
            "?",
            "period",
            "series(1, 2)",
            "distance",
            "rest",
            "cost",
            "profit",
            "1/0",
            "inflow(Centre)",
            "from.tonnes",
            "year",
            "known(tonnes)",
            "if(period > 1, 1, 0)",
            "sum(room for each Plots)",
            "Level.low",
            "\"\"");
    private static final List<String> DEBRIS = List.of(
            "{", "}", "(", ")", "[", "]", ",", ":", ".", "->", "\"", "/*", "//", "\n", "-", "^", "%", "“", "−", "\\",
            "\u0000", "\uD83D", "#N/A", ";", "1/", "NaN", "e", " ");

    /** They have the constructs that the examples lack. */
    private static final List<Path> SAMPLERS = Stream.of("model.rfl", "growth.rfl", "tables/model.rfl", "panels.rfl")
            .map(name -> Path.of(System.getProperty("refluo.root"), "bundles/org.refluo.dsl/test/sampler", name))
            .toList();

    private final Random random = new Random(SEED);

    @Test
    void mutatedModelsLoadOrAreRefused() throws IOException {
        List<Path> examples;
        try (Stream<Path> folders = Files.list(Models.example("any").getParent().getParent())) {
            examples = folders.map(folder -> folder.resolve("model.rfl"))
                    .filter(Files::exists)
                    .sorted()
                    .toList();
        }
        Set<String> codes = new TreeSet<>();
        int sound = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Path file = pick(random.nextBoolean() ? SAMPLERS : examples);
            Map<Path, String> texts = mutation(file);
            try {
                LoadedModel model = new ModelLoader().withUnsaved(texts).read(file);
                exercise(model);
                model.diagnostics().forEach(found -> codes.add(found.code()));
                sound += model.hasErrors() ? 0 : 1;
            } catch (RuntimeException | StackOverflowError | AssertionError failure) {
                throw new AssertionError("round " + round + " of seed " + SEED + ": " + texts, failure);
            }
        }
        assertThat(sound).as("mutations that reach the end of lowering").isPositive();
        assertThat(codes).as("the kinds of fault that were reached").hasSizeGreaterThan(8);
    }

    @Test
    void theSamplersAreSoundBeforeTheyAreMutated() {
        assertThat(SAMPLERS)
                .allSatisfy(
                        file -> assertThat(ModelLoader.load(file).diagnostics()).isEmpty());
    }

    @Test
    void anyCellIsReadOrRefused() {
        Scale scale = new Scale("Level", List.of(new Scale.Term("low", Uncertain.triangle(0, 1, 2))), Origin.NONE);
        CellReader reader = new CellReader(scale, name -> Optional.of(scale));
        DiagnosticCollector refused = new DiagnosticCollector();
        List<Rating> read = new ArrayList<>();
        for (int round = 0; round < 20 * ROUNDS; round++) {
            String cell = IntStream.rangeClosed(0, random.nextInt(4))
                    .mapToObj(part -> pick(random.nextBoolean() ? VALUES : DEBRIS))
                    .collect(Collectors.joining());
            refused.attempt(() -> read.add(reader.read(cell, Origin.NONE)));
        }
        assertThat(read).isNotEmpty();
        assertThat(refused.list())
                .extracting(Diagnostic::code)
                .containsOnly(
                        DiagnosticCodes.MALFORMED_VALUE, DiagnosticCodes.NOT_FINITE, DiagnosticCodes.UNKNOWN_TERM);
    }

    private Map<Path, String> mutation(Path model) throws IOException {
        List<Path> data;
        try (Stream<Path> files = Files.list(model.getParent())) {
            data = files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
        }
        Path file = data.isEmpty() || random.nextInt(5) > 0 ? model : pick(data);
        List<Token> tokens = Tokens.of(Files.readString(file));
        List<String> parts = new ArrayList<>(tokens.stream().map(Token::text).toList());
        List<Integer> visible = IntStream.range(0, tokens.size())
                .filter(index -> !tokens.get(index).isHidden())
                .boxed()
                .toList();
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            mutate(tokens, parts, pick(visible));
        }
        return Map.of(file, String.join("", parts));
    }

    /** Most changes keep the syntax, so that they reach linking and lowering. */
    private void mutate(List<Token> tokens, List<String> parts, int index) {
        Token token = tokens.get(index);
        switch (random.nextInt(12)) {
            case 0 -> parts.set(index, "");
            case 1 -> parts.set(index, pick(DEBRIS) + token.text());
            case 2 -> Collections.fill(parts.subList(index, parts.size()), "");
            case 3, 4 -> {
                int start = index;
                while (start > 0 && !tokens.get(start).text().contains("\n")) {
                    start--;
                }
                int end = index;
                while (end < tokens.size() && !tokens.get(end).text().contains("\n")) {
                    end++;
                }
                String line = String.join("", parts.subList(start, end));
                Collections.fill(parts.subList(start, end), "");
                parts.set(start, line.repeat(2 * random.nextInt(2)));
            }
            default -> {
                if (token.kind() == Token.Kind.NUMBER) {
                    parts.set(index, pick(VALUES));
                } else if (token.isName()) {
                    parts.set(
                            index,
                            pick(tokens.stream()
                                            .filter(other -> other.kind() == token.kind())
                                            .toList())
                                    .text());
                }
            }
        }
    }

    /** Asks all that an editor or a run would. */
    private static void exercise(LoadedModel model) {
        for (Diagnostic found : model.diagnostics()) {
            assertThat(found.origin().isKnown()).as("%s", found).isTrue();
            assertThat(found.message()).doesNotContain("null", "Exception", "RULE_", "two ways");
        }
        model.outlines();
        model.uses();
        model.units();
        for (EObject element : ModelTraversal.within(model.root(), EObject.class)) {
            if (element instanceof Reference reference) {
                model.value(reference);
            } else if (element instanceof Assessment assessment) {
                model.priorities(assessment);
            } else if (element instanceof FileSource file) {
                model.judgments(file).ifPresent(JudgmentSheet::mentions);
                model.panelFile(file);
            } else if (element instanceof ScaleDeclaration scale) {
                model.scale(scale);
            } else if (element instanceof LocationsDeclaration locations) {
                model.locations(locations);
            } else if (element instanceof LinksDeclaration links) {
                model.linkCount(links);
            }
        }
        if (!model.hasErrors()) {
            model.weightsNames().forEach(model::weights);
            model.rankingNames().stream()
                    .filter(name -> model.rankedPlan(name).isEmpty())
                    .forEach(model::ranking);
            model.planNames()
                    .forEach(
                            name -> model.plan(name).variants().get(0).problem().get());
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

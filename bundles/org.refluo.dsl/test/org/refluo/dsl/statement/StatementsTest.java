package org.refluo.dsl.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.Models;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.statement.StatementType.Rule;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Holds the descriptions of statements against the grammar and the lowering. */
class StatementsTest {
    private static final Grammar GRAMMAR =
            GrammarUtil.getGrammar(parse("").parseResult().getRootNode().getGrammarElement());

    @Test
    void theGrammarHasJustTheStatementsThatAreDescribed() {
        assertThat(keywords("NodeStatement")).isEqualTo(described(Block.NODES));
        assertThat(keywords("SizeProperty"))
                .containsAll(described(List.of(Block.SIZE)))
                .isSubsetOf(described(List.of(Block.SIZE, Block.SINK)));
        assertThat(keywords("RouteStatement")).isEqualTo(described(List.of(Block.ROUTE)));
    }

    @Test
    void theGrammarHasJustTheOptionsThatAreDescribed() {
        Set<String> options = Stream.of("NodeStatement", "RouteStatement")
                .flatMap(rule -> assignments(GrammarUtil.findRuleForName(GRAMMAR, rule), "options"))
                .flatMap(assignment -> ModelTraversal.within(assignment, RuleCall.class).stream())
                .flatMap(call -> keywords(call.getRule().getName()).stream())
                .collect(Collectors.toSet());
        assertThat(options)
                .isEqualTo(Statements.options().map(StatementType::keyword).collect(Collectors.toSet()));
    }

    @Test
    void eachStatementAndOptionParsesWhereItsDescriptionSays() {
        for (Block block : Block.values()) {
            for (StatementType type : Statements.in(block)) {
                assertThat(typesIn(block, type.sample())).containsExactly(type);
                for (StatementType option : type.options()) {
                    assertThat(typesIn(block, type.sample() + " " + option.sample()))
                            .containsExactly(type, option);
                }
            }
        }
    }

    @Test
    void aStatementTakesYieldsJustWhereItsDescriptionSays() {
        for (StatementType type : Statements.all()) {
            Block block = type.blocks().get(0);
            String bare = block.opening() + " " + type.phrase() + " "
                    + type.value().sample() + (type.hasBlock() ? " { }" : "");
            assertThat(parse(bare + " -> x: 1" + block.closing()).hasSyntaxErrors())
                    .as(type.words())
                    .isEqualTo(!type.takesYields());
            assertThat(parse(bare + block.closing()).hasSyntaxErrors())
                    .as(type.words())
                    .isEqualTo(type.has(Rule.NEEDS_YIELDS));
        }
    }

    /** The lowering throws where it leaves a statement or an option unread. */
    @Test
    void eachStatementIsLoweredWithAllItsOptions() {
        for (Block block : Block.values()) {
            for (StatementType type : Statements.in(block)) {
                String options =
                        type.options().stream().map(StatementType::sample).collect(Collectors.joining(" "));
                String text = "material x  " + block.opening() + " " + type.sample() + " " + options + block.closing();
                String placed = text.replace("route x -> x", "facility x at L { passes x }  route x -> x")
                        + "locations L (latitude, longitude) { A: 0, 0  B: 0, 1 }";
                assertThat(Models.load(placed, "x", ",A,B\nA,0,1\nB,1,0\n").diagnostics())
                        .as(placed)
                        .extracting(Diagnostic::code)
                        .doesNotContain(
                                DiagnosticCodes.SYNTAX, DiagnosticCodes.MISPLACED, DiagnosticCodes.UNKNOWN_OPTION);
            }
        }
    }

    private static List<StatementType> typesIn(Block block, String statement) {
        SourceFile source = parse(block.opening() + " " + statement + block.closing());
        assertThat(source.diagnostics()).as(statement).isEmpty();
        return ModelTraversal.within(source.root(), EObject.class).stream()
                .filter(Statements::isStatement)
                .filter(element ->
                        SourceFile.originOf(element).offset() > block.opening().length())
                .map(Statements::typeOf)
                .toList();
    }

    private static SourceFile parse(String text) {
        return SourceFile.parse(Path.of("model.rfl"), text);
    }

    private static Set<String> described(List<Block> blocks) {
        return blocks.stream()
                .flatMap(block -> Statements.in(block).stream())
                .map(StatementType::keyword)
                .collect(Collectors.toSet());
    }

    private static Set<String> keywords(String rule) {
        return assignments(GrammarUtil.findRuleForName(GRAMMAR, rule), "keyword")
                .flatMap(assignment -> ModelTraversal.within(assignment, Keyword.class).stream())
                .map(Keyword::getValue)
                .collect(Collectors.toSet());
    }

    /** Those of a rule, and of the rules that are its alternatives. */
    private static Stream<Assignment> assignments(AbstractRule rule, String feature) {
        return Stream.concat(
                GrammarUtil.containedAssignments(rule).stream()
                        .filter(one -> one.getFeature().equals(feature)),
                GrammarUtil.containedRuleCalls(rule).stream()
                        .filter(call -> GrammarUtil.containingAssignment(call) == null)
                        .flatMap(call -> assignments(call.getRule(), feature)));
    }
}

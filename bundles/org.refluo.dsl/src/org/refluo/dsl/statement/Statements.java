package org.refluo.dsl.statement;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.NodeStatement;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteStatement;
import org.refluo.dsl.model.SizeDeclaration;

/**
 * Finds the description of a statement. In the tree, a statement is a child of a node, a size or a route with a
 * {@code keyword}, and an option is an element of a statement's {@code options}.
 */
public final class Statements {
    private static final List<StatementType> ALL = Stream.of(
                    ActivityStatements.ALL, SiteStatements.ALL, RouteStatements.ALL, SizeStatements.ALL)
            .flatMap(List::stream)
            .toList();

    private Statements() {}

    /** In the order in which they are offered. */
    public static List<StatementType> all() {
        return ALL;
    }

    public static List<StatementType> in(Block block) {
        return ALL.stream().filter(type -> type.blocks().contains(block)).toList();
    }

    public static Optional<StatementType> find(Block block, String keyword) {
        return withKeyword(in(block).stream(), keyword);
    }

    /** @param owner the keyword of a block, or of a statement whose options are meant */
    public static Optional<StatementType> findWithin(String owner, String keyword) {
        return Block.named(owner)
                .flatMap(block -> find(block, keyword))
                .or(() -> withKeyword(ALL.stream(), owner).flatMap(type -> type.option(keyword)));
    }

    /** Every option of every statement. */
    public static Stream<StatementType> options() {
        return ALL.stream().flatMap(type -> type.options().stream());
    }

    /** Whether a word is the last before the value of some statement or option. */
    public static boolean precedesValue(String word) {
        return Stream.concat(ALL.stream(), options())
                .anyMatch(type -> type.value() != ValueKind.NONE && (" " + type.phrase()).endsWith(" " + word));
    }

    public static boolean isOptionKeyword(String keyword) {
        return withKeyword(options(), keyword).isPresent();
    }

    /** The statements of a kind of node that list materials. */
    public static List<StatementType> activitiesIn(Block block) {
        return in(block).stream().filter(ActivityStatements.ALL::contains).toList();
    }

    /** The statements of a kind of node that hold for a site as a whole. */
    public static List<StatementType> ofSitesIn(Block block) {
        return in(block).stream().filter(SiteStatements.ALL::contains).toList();
    }

    /** The block that an element opens, if it is one that holds statements. */
    public static Optional<Block> blockOf(EObject owner) {
        if (owner instanceof NodeDeclaration node) {
            return Block.named(node.getKeyword());
        }
        if (owner instanceof SizeDeclaration) {
            return Optional.of(Block.SIZE);
        }
        return owner instanceof RouteDeclaration ? Optional.of(Block.ROUTE) : Optional.empty();
    }

    /** Whether an element is a statement of a node or a route, or an option of one. */
    public static boolean isStatement(EObject element) {
        return element instanceof NodeStatement || element instanceof RouteStatement || isOption(element);
    }

    public static boolean isOption(EObject element) {
        EObject owner = element.eContainer();
        return (owner instanceof NodeStatement || owner instanceof RouteStatement)
                && element.eContainingFeature().getName().equals("options");
    }

    /** The options that are written after a statement. */
    public static List<EObject> optionsOf(EObject statement) {
        return statement.eContents().stream().filter(Statements::isOption).toList();
    }

    /** Whether a statement or an option may stand where it does. */
    public static boolean isInPlace(EObject statement) {
        return withKeyword(allowedAt(statement).stream(), keywordOf(statement)).isPresent();
    }

    /** What may stand in the place of a statement or an option. */
    public static List<StatementType> allowedAt(EObject statement) {
        EObject owner = statement.eContainer();
        return isOption(statement) ? typeOf(owner).options() : in(blockOf(owner).orElseThrow());
    }

    /**
     * The description of a statement or an option. One that is out of place has the description that it would have
     * elsewhere.
     *
     * @throws IllegalStateException if the grammar has a statement that nothing here describes
     */
    public static StatementType typeOf(EObject statement) {
        String keyword = keywordOf(statement);
        Stream<StatementType> elsewhere = isOption(statement) ? options() : ALL.stream();
        return withKeyword(Stream.concat(allowedAt(statement).stream(), elsewhere), keyword)
                .orElseThrow(() -> new IllegalStateException("no StatementType describes '" + keyword + "'"));
    }

    /** The first of some statements or options that is of a type. */
    public static <T extends EObject> Optional<T> first(List<T> statements, StatementType type) {
        return statements.stream()
                .filter(statement -> type.keyword().equals(keywordOf(statement)))
                .findFirst();
    }

    private static String keywordOf(EObject statement) {
        EStructuralFeature keyword = statement.eClass().getEStructuralFeature("keyword");
        return String.valueOf(statement.eGet(keyword));
    }

    private static Optional<StatementType> withKeyword(Stream<StatementType> types, String keyword) {
        return types.filter(type -> type.keyword().equals(keyword)).findFirst();
    }
}

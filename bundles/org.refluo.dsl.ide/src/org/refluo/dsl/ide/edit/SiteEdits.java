package org.refluo.dsl.ide.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.OptionRow;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.PlanReferences;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.plan.WhatIfOptions;
import org.refluo.optimization.plan.result.CandidateState;

/** Keeps one site open or closed in a plan, by editing the plan's options {@code open} and {@code closed}. */
public record SiteEdits(Document document, String plan, String node, String site) {

    /** What a plan says of a site. */
    public enum Choice {
        OPEN,
        CLOSED,
        /** The plan decides. */
        FREE
    }

    /** What the text says of the site, by its own name or by that of its node alone. */
    public Choice choice() {
        SourceFile source = document.model().source();
        Choice own = listing(source, this::isSite);
        return own != Choice.FREE ? own : listing(source, this::isWholeNode);
    }

    public Change choose(Choice wanted) throws RefusedEditException {
        SourceFile source = document.model().source();
        if (source.hasSyntaxErrors()) {
            throw RefusedEditException.ofSyntax(source, "change the plan");
        }
        PlanDeclaration declaration = declaration(source)
                .orElseThrow(() -> new RefusedEditException(source.path().getFileName() + " declares no plan "
                        + Spelling.name(plan) + ". Run the model again."));
        Optional<PlanDeclaration> design = PlanReferences.named(declaration, WhatIfOptions.DESIGN);
        if (design.isPresent()) {
            throw new RefusedEditException(Spelling.name(plan) + " takes all its sites from "
                    + Spelling.name(design.get().getName()) + ". Keep the site open or closed in that plan.");
        }
        Choice ofNode = listing(source, this::isWholeNode);
        if (wanted == Choice.FREE && ofNode != Choice.FREE) {
            throw new RefusedEditException("'" + option(ofNode).name() + ": " + Spelling.name(node)
                    + "' settles every site of the node. List the sites that you mean there instead.");
        }
        EditSequence draft = new EditSequence(source);
        if (wanted != choice()) {
            remove(draft, Choice.OPEN);
            remove(draft, Choice.CLOSED);
            if (wanted != ofNode) {
                add(draft, wanted);
            }
        }
        String name = CandidateState.name(node, site);
        return draft.finish(
                wanted == Choice.FREE
                        ? "Let the plan decide on " + name
                        : "Keep " + name + " " + option(wanted).name());
    }

    private void remove(EditSequence draft, Choice from) {
        row(draft.source(), from).ifPresent(row -> {
            List<Expression> values = row.getValues();
            Set<Integer> named = IntStream.range(0, values.size())
                    .filter(at -> isSite(values.get(at)))
                    .boxed()
                    .collect(Collectors.toSet());
            if (named.size() == values.size()) {
                BlockEdits.remove(draft, Spans.of(row));
            } else {
                BlockEdits.removeItems(draft, values.stream().map(Spans::of).toList(), named);
            }
        });
    }

    private void add(EditSequence draft, Choice to) {
        String written = Spelling.name(node) + (isOnlySite() ? "" : "." + Spelling.name(site));
        PlanDeclaration declaration = declaration(draft.source()).orElseThrow();
        row(draft.source(), to)
                .ifPresentOrElse(
                        row -> draft.apply(TextEdit.insert(Spans.of(row).end(), ", " + written)),
                        () -> BlockEdits.addAfter(
                                draft,
                                declaration,
                                declaration.getStatements(),
                                option(to).name() + ": " + written));
    }

    /** The option that lists such a name. */
    private Choice listing(SourceFile source, Predicate<Expression> name) {
        return Stream.of(Choice.OPEN, Choice.CLOSED)
                .filter(choice -> row(source, choice)
                        .filter(row -> row.getValues().stream().anyMatch(name))
                        .isPresent())
                .findFirst()
                .orElse(Choice.FREE);
    }

    private boolean isSite(Expression value) {
        return value instanceof Reference name
                && node.equals(name.getName())
                && (name.getMember() == null ? isOnlySite() : site.equals(name.getMember()));
    }

    private boolean isWholeNode(Expression value) {
        return value instanceof Reference name
                && node.equals(name.getName())
                && name.getMember() == null
                && !isOnlySite();
    }

    /** The one site of a node without a placement bears the node's name. */
    private boolean isOnlySite() {
        return declaration(document.model().source())
                .flatMap(found -> document.model().symbols().member(found.getNetwork(), NodeDeclaration.class, node))
                .filter(found -> found.getPlacement() == null)
                .isPresent();
    }

    private Optional<OptionRow> row(SourceFile source, Choice choice) {
        return declaration(source).flatMap(found -> PlanReferences.row(found, option(choice)));
    }

    private Optional<PlanDeclaration> declaration(SourceFile source) {
        return ModelTraversal.only(source.root().getElements(), PlanDeclaration.class).stream()
                .filter(found -> plan.equals(found.getName()))
                .findFirst();
    }

    private static Option option(Choice choice) {
        return choice == Choice.OPEN ? WhatIfOptions.OPEN : WhatIfOptions.CLOSED;
    }
}

package org.refluo.dsl.ide.completion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.SymbolTable;

/** The declarations around the caret, as far as they have parsed. */
record EnclosingDeclarations(LoadedModel model, CaretContext caret) {
    SymbolTable symbols() {
        return model.symbols();
    }

    /** The declaration whose block the caret is in. */
    @Nullable
    EObject owner() {
        return caret.brace() < 0 ? null : Spans.elementAt(model.source(), caret.brace());
    }

    @Nullable
    NetworkDeclaration network() {
        EObject owner = owner();
        return owner == null ? null : NameResolver.networkAt(owner);
    }

    List<NodeDeclaration> nodes() {
        return symbols().members(network(), NodeDeclaration.class);
    }

    Optional<NodeDeclaration> node(String name) {
        return symbols().member(network(), NodeDeclaration.class, name);
    }

    /** The node whose columns need no qualifier here. */
    Optional<NodeDeclaration> node() {
        NodeDeclaration node = ModelTraversal.enclosing(owner(), NodeDeclaration.class);
        if (node != null) {
            return Optional.of(node);
        }
        return CaretContext.nameAfter("each", caret.ahead).flatMap(this::node);
    }

    Stream<ProposalCandidate> sizes(Optional<NodeDeclaration> node) {
        return ProposalCandidate.declared(symbols().members(node.orElse(null), SizeDeclaration.class));
    }

    List<ColumnDeclaration> columns(NodeDeclaration node) {
        return symbols().members(NameResolver.locationsOf(node), ColumnDeclaration.class);
    }

    Stream<ProposalCandidate> sites(@Nullable LocationsDeclaration set) {
        return set == null
                ? Stream.empty()
                : model.locations(set).sites().stream()
                        .map(name -> ProposalCandidate.name(name, ElementKind.SITE, set.getName()));
    }
}

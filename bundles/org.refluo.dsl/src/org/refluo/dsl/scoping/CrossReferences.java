package org.refluo.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Placement;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.model.SiteRow;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;

/** The cross-references of one file, resolved. One that names nothing stays null, or is left out of its list. */
public final class CrossReferences extends AdapterImpl {
    private final SourceFile source;
    private final SymbolTable symbols;
    private final List<NameUse> uses = new ArrayList<>();
    private final List<Diagnostic> faults = new ArrayList<>();
    private final Map<EObject, Diagnostic> broken = new HashMap<>();

    private CrossReferences(SourceFile source, SymbolTable symbols) {
        this.source = source;
        this.symbols = symbols;
    }

    /** @param visible the file itself, then all that it imports */
    public static CrossReferences resolve(SourceFile source, List<SourceFile> visible) {
        CrossReferences links = new CrossReferences(
                source, new SymbolTable(visible.stream().map(SourceFile::root).toList()));
        source.root().eAdapters().addAll(List.of(links.symbols, links));
        for (INode node : source.parseResult().getRootNode().getAsTreeIterable()) {
            if (node instanceof ICompositeNode && node.getGrammarElement() instanceof CrossReference reference) {
                links.link(node, reference);
            }
        }
        return links;
    }

    /** @throws ModelException with the element's first unknown name, if it has any */
    public static void require(EObject element) {
        Diagnostic fault =
                SourceFile.attached(element, CrossReferences.class).broken.get(element);
        if (fault != null) {
            throw new ModelException(fault);
        }
    }

    /** The cross-references, the names in expressions, and the mentions of locations that are written in a model. */
    public List<NameUse> uses() {
        List<NameUse> all = new ArrayList<>(uses);
        for (EObject element : ModelTraversal.within(source.root(), EObject.class)) {
            if (element instanceof Reference reference) {
                all.addAll(NameResolver.uses(reference));
            } else if (element instanceof RouteName label) {
                MeasureArguments.routesCalled(NameResolver.networkAt(label), label.getName()).stream()
                        .findFirst()
                        .filter(first -> first.getLabel() != label)
                        .ifPresent(first -> all.add(new NameUse(SourceFile.originOf(label), first.getLabel())));
            } else if (element instanceof SiteRow row) {
                symbols.location(ColumnScopes.setOf(row), row.getName())
                        .filter(declaring -> declaring != row)
                        .ifPresent(declaring -> all.add(new NameUse(SourceFile.nameOriginOf(row), declaring)));
            } else if (element instanceof Placement placement) {
                LocationsDeclaration locations = NameResolver.locationsOf((NodeDeclaration) placement.eContainer());
                symbols.location(locations, placement.getSite())
                        .map(row ->
                                new NameUse(SourceFile.originOf(placement, ModelPackage.Literals.PLACEMENT__SITE), row))
                        .ifPresent(all::add);
            }
        }
        return all;
    }

    public List<Diagnostic> faults() {
        return Collections.unmodifiableList(faults);
    }

    private void link(INode node, CrossReference grammar) {
        EObject element = node.getSemanticElement();
        String written = NodeModelUtils.getTokenText(node);
        EReference reference = GrammarUtil.getReference(grammar, element.eClass());
        if (reference == null || written.isEmpty()) {
            return;
        }
        String name = Spelling.readName(written);
        Origin origin = source.origin(node);
        Optional<EObject> target = symbols.target(element, reference, name);
        if (target.isEmpty()) {
            Diagnostic fault = UnknownNames.of(
                    name,
                    SymbolTable.targetTypes(element, reference),
                    () -> symbols.candidates(element, reference),
                    element,
                    origin);
            faults.add(fault);
            broken.putIfAbsent(element, fault);
            return;
        }
        uses.add(new NameUse(origin, target.get()));
        if (!reference.isMany()) {
            element.eSet(reference, target.get());
        } else if (element.eGet(reference) instanceof List<?> listed && listed.contains(target.get())) {
            faults.add(Diagnostic.error(
                    DiagnosticCodes.REPEATED, Spelling.name(name) + " stands twice in this list. Remove one.", origin));
        } else {
            append(element, reference, target.get());
        }
    }

    @SuppressWarnings("unchecked") // EMF's reflection is untyped; the target is of the reference's type.
    private static void append(EObject element, EReference reference, EObject target) {
        ((List<EObject>) element.eGet(reference)).add(target);
    }
}

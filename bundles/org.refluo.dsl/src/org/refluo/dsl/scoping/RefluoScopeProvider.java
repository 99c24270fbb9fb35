package org.refluo.dsl.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.refluo.dsl.model.Model;

/** Gives Xtext's own services the scopes of {@link SymbolTable}. A tree that no loader has linked sees no imports. */
public class RefluoScopeProvider extends AbstractRefluoScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        Model model = (Model) EcoreUtil.getRootContainer(context);
        SymbolTable symbols = ModelTraversal.only(model.eAdapters(), SymbolTable.class).stream()
                .findFirst()
                .orElseGet(() -> new SymbolTable(List.of(model)));
        return Scopes.scopeFor(
                symbols.candidates(context, reference),
                target -> QualifiedName.create(ModelTraversal.nameOf(target)),
                IScope.NULLSCOPE);
    }
}

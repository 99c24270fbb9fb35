package org.refluo.dsl.ide.rewrite;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.Import;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.MaterialList;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Spelling;

/** Adds declarations to the top level of a model, beside others of their kind. */
public final class DeclarationEdits {
    private DeclarationEdits() {}

    /** Joins the last list of materials that counts none. */
    public static void material(EditSequence draft, String name) {
        List<MaterialList> lists = ModelTraversal.only(draft.source().root().getElements(), MaterialList.class).stream()
                .filter(list -> list.getMaterials().stream().noneMatch(MaterialDeclaration::isCounted))
                .toList();
        if (lists.isEmpty()) {
            add(draft, MaterialList.class, "material " + Spelling.name(name));
        } else {
            draft.apply(TextEdit.insert(Spans.of(lists.get(lists.size() - 1)).end(), ", " + Spelling.name(name)));
        }
    }

    /** Declares those of the names that are no materials yet. */
    public static void missingMaterials(EditSequence draft, SymbolTable symbols, Collection<String> names) {
        names.stream()
                .distinct()
                .filter(name -> symbols.find(MaterialDeclaration.class, name).isEmpty())
                .forEach(name -> material(draft, name));
    }

    /** After the last of its kind, or else before the first declaration that could use it. */
    public static void add(EditSequence draft, Class<? extends ModelElement> kind, String declaration) {
        List<ModelElement> elements = draft.source().root().getElements();
        List<? extends ModelElement> same = ModelTraversal.only(elements, kind);
        Optional<ModelElement> user = elements.stream()
                .filter(element -> !(element instanceof Import
                        || element instanceof UnitsDeclaration
                        || element instanceof MaterialList))
                .findFirst();
        if (!same.isEmpty()) {
            BlockEdits.addAfter(draft, same.get(same.size() - 1), declaration);
        } else if (user.isPresent()) {
            BlockEdits.addBefore(draft, user.get(), declaration);
        } else {
            BlockEdits.append(draft, declaration);
        }
    }
}

package org.refluo.dsl.ide.completion;

import java.util.Collection;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.names.ElementKinds;
import org.refluo.dsl.ide.reading.DeclarationDescriptions;
import org.refluo.dsl.ide.reading.Vocabulary;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/**
 * A proposal before it is fitted to the caret.
 *
 * @param template with line feeds between its lines
 * @param documentation asked for only if the candidate fits the begun word
 */
record ProposalCandidate(
        String label, ElementKind kind, String detail, Supplier<String> documentation, Template template) {
    static ProposalCandidate name(String name, ElementKind kind, String detail) {
        return new ProposalCandidate(name, kind, detail, () -> "", Template.literal(Spelling.name(name)));
    }

    static ProposalCandidate declared(EObject declaration) {
        String name = ModelTraversal.nameOf(declaration);
        return new ProposalCandidate(
                name,
                ElementKinds.of(declaration),
                declaration instanceof TermRow term && !term.getValues().isEmpty()
                        ? SourceFile.textOf(term.getValues().get(0))
                        : ModelTraversal.kindOf(declaration),
                () -> DeclarationDescriptions.heading(declaration),
                Template.literal(Spelling.name(name)));
    }

    static Stream<ProposalCandidate> declared(Collection<? extends EObject> declarations) {
        return declarations.stream().map(ProposalCandidate::declared);
    }

    static ProposalCandidate word(Vocabulary.Entry entry) {
        String detail = entry.heading().endsWith(")") ? entry.heading() : "";
        return new ProposalCandidate(
                entry.word(), entry.kind(), detail, entry::meaning, Template.literal(entry.word()));
    }

    ProposalCandidate writing(Template other) {
        return new ProposalCandidate(label, kind, detail, documentation, other);
    }

    ProposalCandidate followedBy(String text) {
        return writing(new Template(template.text() + text, template.fields()));
    }
}

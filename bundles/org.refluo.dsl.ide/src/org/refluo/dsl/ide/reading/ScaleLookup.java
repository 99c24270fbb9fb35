package org.refluo.dsl.ide.reading;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.names.Mention;
import org.refluo.dsl.ide.names.Mentions;
import org.refluo.dsl.ide.service.ScaleTerms;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.optimization.value.Uncertain;

/** The scale that is declared or named at the caret, or whose term stands there. */
public final class ScaleLookup {
    private ScaleLookup() {}

    public static Optional<ScaleTerms> at(Mentions mentions, int caret) {
        LoadedModel model = mentions.model();
        EObject element = mentions.at(caret)
                .map(Mention::target)
                .filter(named -> named instanceof ScaleDeclaration || named instanceof TermRow)
                .or(() -> declaredAround(model, caret))
                .orElse(null);
        String selected = element instanceof TermRow term ? term.getName() : null;
        return Optional.ofNullable(ModelTraversal.enclosing(element, ScaleDeclaration.class))
                .flatMap(model::scale)
                .map(scale -> {
                    Map<String, Uncertain> terms = new LinkedHashMap<>();
                    scale.terms().forEach(term -> terms.put(term.name(), term.value()));
                    return new ScaleTerms(scale.name(), terms, selected);
                });
    }

    private static Optional<EObject> declaredAround(LoadedModel model, int caret) {
        return ModelTraversal.only(model.root().getElements(), ScaleDeclaration.class).stream()
                .flatMap(scale -> Stream.<EObject>concat(scale.getTerms().stream(), Stream.of(scale)))
                .filter(element -> Spans.of(element).touches(caret))
                .findFirst();
    }
}

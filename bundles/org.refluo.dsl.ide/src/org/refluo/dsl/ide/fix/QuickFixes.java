package org.refluo.dsl.ide.fix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.names.CellEdits;
import org.refluo.dsl.ide.names.FileContents;
import org.refluo.dsl.ide.rewrite.DeclarationEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.ScenarioList;
import org.refluo.dsl.model.Sweep;
import org.refluo.dsl.model.WeightRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.diagnostic.Diagnostic;

/** The remedies for a diagnostic, chosen by its code and built from its hints. None loads the model again. */
public final class QuickFixes {
    private static final int MOST_REPLACEMENTS = 8;
    private static final Set<String> REPLACED = Set.of(
            DiagnosticCodes.SYNTAX, DiagnosticCodes.PASTED_CHARACTER, DiagnosticCodes.HIDDEN_NAME, "not-reciprocal");

    private final Diagnostic fault;
    private final Span span;
    private final List<Change> fixes = new ArrayList<>();

    private QuickFixes(Diagnostic fault) {
        this.fault = fault;
        span = Span.of(fault.origin());
    }

    public static List<Change> of(LoadedModel model, FileContents texts, Diagnostic fault) {
        if (!model.diagnostics().contains(fault) || fault.origin().offset() < 0) {
            return List.of();
        }
        QuickFixes found = new QuickFixes(fault);
        Path file = fault.origin().file();
        Optional<SourceFile> source =
                model.sources().stream().filter(one -> one.path().equals(file)).findFirst();
        if (source.isPresent()) {
            found.replacements(source.get().text(), TextEdit::replace);
            found.fixes.addAll(NumberFixes.of(fault, source.get().text()));
            found.inModel(source.get());
        } else {
            texts.read(file)
                    .filter(cells -> found.span.end() <= cells.length())
                    .ifPresent(
                            cells -> found.replacements(cells, (span, text) -> CellEdits.replace(cells, span, text)));
        }
        return found.fixes.stream().filter(fix -> !fix.files().isEmpty()).toList();
    }

    private void replacements(String text, BiFunction<Span, String, TextEdit> edit) {
        List<String> hints = fault.hints();
        if (fault.code().equals("inconsistent-judgment")) {
            List<TextEdit> edits = new ArrayList<>(List.of(edit.apply(span, hints.get(0))));
            if (hints.size() > 1) {
                edits.add(edit.apply(
                        new Span(Integer.parseInt(hints.get(2)), Integer.parseInt(hints.get(3))), hints.get(1)));
            }
            add(
                    "Change the judgment to " + hints.get(0)
                            + (hints.size() > 1 ? ", and its reciprocal to " + hints.get(1) : ""),
                    text,
                    edits);
        } else if (REPLACED.contains(fault.code()) || fault.code().startsWith("unknown-")) {
            for (String hint : hints.subList(0, Math.min(hints.size(), MOST_REPLACEMENTS))) {
                String label = hint.isEmpty()
                        ? "Remove " + Suggestions.quoted(span.in(text))
                        : (span.length() == 0 ? "Insert " : "Change to ") + Suggestions.quoted(hint);
                add(label, text, List.of(edit.apply(span, hint)));
            }
        }
    }

    private void inModel(SourceFile source) {
        EObject element = Spans.elementAt(source, span.offset());
        String name = span.length() == 0 ? "" : Spelling.readName(span.in(source.text()));
        switch (fault.code()) {
            case DiagnosticCodes.PASTED_CHARACTER -> allPasted(source);
            case DiagnosticCodes.UNKNOWN_MATERIAL ->
                declare(source, "material", name, draft -> DeclarationEdits.material(draft, name));
            case DiagnosticCodes.UNKNOWN_NAME -> undeclared(source, element, name);
            case DiagnosticCodes.TABLE_SHAPE -> fixes.addAll(ShapeFixes.of(fault, element));
            case "low-vote", "zero-weights" -> mergeArithmetically(source, element);
            default -> fixes.addAll(NetworkFixes.of(fault, element));
        }
    }

    private void mergeArithmetically(SourceFile source, @Nullable EObject element) {
        if (element instanceof WeightsDeclaration weights && !fault.hints().isEmpty()) {
            int end = Spans.keyword(weights, ")").orElse(span).end();
            add(
                    "Merge the judges by their arithmetic mean",
                    source.text(),
                    List.of(Spans.of(weights, "merge").stream()
                            .map(word -> TextEdit.replace(word, Merge.ARITHMETIC.word()))
                            .findFirst()
                            .orElse(TextEdit.insert(end, " " + fault.hints().get(0)))));
        }
    }

    private void allPasted(SourceFile source) {
        List<TextEdit> edits = source.diagnostics().stream()
                .filter(other -> other.code().equals(DiagnosticCodes.PASTED_CHARACTER))
                .map(other ->
                        TextEdit.replace(Span.of(other.origin()), other.hints().get(0)))
                .toList();
        if (edits.size() > 1) {
            add("Make all " + edits.size() + " pasted quotes and signs in this file plain", source.text(), edits);
        }
    }

    private void undeclared(SourceFile source, @Nullable EObject element, String name) {
        boolean value = element instanceof Reference reference
                && reference.getMember() == null
                && !(reference.eContainer() instanceof Call call
                        && MeasureKind.named(call.getName()).isPresent());
        String written = Spelling.name(name);
        if (value || element instanceof Sweep || element instanceof OverrideRow) {
            declare(
                    source,
                    "parameter",
                    name,
                    draft -> DeclarationEdits.add(draft, ParameterDeclaration.class, "parameter " + written + " = 0"));
        } else if (element instanceof ScenarioList) {
            declare(
                    source,
                    "scenario",
                    name,
                    draft -> DeclarationEdits.add(draft, ScenarioDeclaration.class, "scenario " + written));
        } else if (element instanceof WeightRow
                || (element instanceof RatingsDeclaration
                        && Spans.of(element, "criterion").contains(span))) {
            for (String direction : List.of("maximize", "minimize")) {
                EditSequence draft = new EditSequence(source);
                DeclarationEdits.add(draft, CriterionDeclaration.class, "criterion " + written + " " + direction);
                fixes.add(draft.change("Declare criterion " + Suggestions.quoted(name) + " to " + direction));
            }
        }
    }

    private void declare(SourceFile source, String kind, String name, Consumer<EditSequence> edit) {
        EditSequence draft = new EditSequence(source);
        edit.accept(draft);
        fixes.add(draft.change("Declare " + kind + " " + Suggestions.quoted(name)));
    }

    private void add(String label, String text, List<TextEdit> edits) {
        fixes.add(Change.of(
                label,
                fault.origin().file(),
                text,
                edits.stream().sorted(Comparator.comparingInt(TextEdit::offset)).toList()));
    }
}

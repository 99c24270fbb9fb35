package org.refluo.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.Fold;
import org.refluo.dsl.ide.service.Hover;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.TextEdit;

/** The answers of the editing services, in the protocol's types. */
final class ProtocolConverter {
    private ProtocolConverter() {}

    static CompletionItem completion(LineIndex lines, Proposal proposal, int rank, ClientFeatures client) {
        boolean snippet = client.snippets() && !proposal.fields().isEmpty();
        // Clients indent a snippet's lines themselves.
        String text = snippet
                ? snippet(proposal)
                        .replace("\n" + lines.indentAt(proposal.replaced().offset()), "\n")
                : proposal.text();
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(client.known(completionKind(proposal.kind())));
        item.setDetail(proposal.detail());
        item.setDocumentation(proposal.documentation());
        item.setSortText(String.format(Locale.ROOT, "%06d", rank));
        boolean quoted = lines.text().startsWith("\"", proposal.replaced().offset());
        item.setFilterText(quoted ? proposal.text() : proposal.label());
        item.setInsertTextFormat(snippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        if (client.insertTextModes()) {
            item.setInsertTextMode(snippet ? InsertTextMode.AdjustIndentation : InsertTextMode.AsIs);
        }
        item.setTextEdit(Either.forLeft(edit(lines, TextEdit.replace(proposal.replaced(), text))));
        return item;
    }

    static org.eclipse.lsp4j.Hover hover(LineIndex lines, Hover hover, boolean markdown) {
        String text = hover.text().replace("\n", "\n\n");
        MarkupContent content = markdown
                ? new MarkupContent(
                        MarkupKind.MARKDOWN,
                        "```refluo\n" + hover.heading() + "\n```\n"
                                + text.replaceAll("[\\\\`*_\\[\\]<>#&!|~]", "\\\\$0"))
                : new MarkupContent(MarkupKind.PLAINTEXT, (hover.heading() + "\n\n" + text).strip());
        return new org.eclipse.lsp4j.Hover(content, RangeConverter.range(lines, hover.span()));
    }

    static DocumentSymbol symbol(LineIndex lines, OutlineItem item, ClientFeatures client) {
        return new DocumentSymbol(
                item.name().isBlank() ? "\"\"" : item.name(),
                client.known(symbolKind(item.kind())),
                RangeConverter.range(lines, item.span()),
                RangeConverter.range(lines, item.nameSpan()),
                item.detail(),
                item.children().stream()
                        .map(child -> symbol(lines, child, client))
                        .toList());
    }

    /** A symbol and all below it, for a client that takes no tree. */
    @SuppressWarnings("deprecation") // The protocol keeps the flat form for such clients.
    static Stream<SymbolInformation> flattened(String uri, DocumentSymbol symbol, @Nullable String container) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()), container)),
                symbol.getChildren().stream().flatMap(child -> flattened(uri, child, symbol.getName())));
    }

    /** A block's closing brace stays in sight. */
    static FoldingRange fold(LineIndex lines, Fold fold) {
        int first = lines.lineAt(fold.span().offset());
        int last = lines.lineAt(fold.span().end());
        boolean brace =
                !fold.comment() && lines.span(last).in(lines.text()).strip().startsWith("}");
        FoldingRange range = new FoldingRange(first, brace ? last - 1 : last);
        range.setKind(fold.comment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
        return range;
    }

    static WorkspaceEdit edit(OpenFiles files, Change change) {
        Map<String, List<org.eclipse.lsp4j.TextEdit>> edits = new LinkedHashMap<>();
        for (FileChange file : change.files()) {
            edits.put(files.uri(file.file()), edits(new LineIndex(file.before()), file.edits()));
        }
        List<Either<TextDocumentEdit, ResourceOperation>> steps = new ArrayList<>();
        change.files().stream()
                .filter(FileChange::creates)
                .forEach(file -> steps.add(Either.forRight(new CreateFile(files.uri(file.file())))));
        if (steps.isEmpty()) {
            return new WorkspaceEdit(edits);
        }
        edits.forEach((uri, own) -> steps.add(Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(uri, null),
                own.stream()
                        .map(Either::<org.eclipse.lsp4j.TextEdit, SnippetTextEdit>forLeft)
                        .toList()))));
        return new WorkspaceEdit(steps);
    }

    static List<org.eclipse.lsp4j.TextEdit> edits(LineIndex lines, List<TextEdit> edits) {
        return edits.stream().map(edit -> edit(lines, edit)).toList();
    }

    private static org.eclipse.lsp4j.TextEdit edit(LineIndex lines, TextEdit edit) {
        return new org.eclipse.lsp4j.TextEdit(
                RangeConverter.range(lines, new Span(edit.offset(), edit.length())), edit.replacement());
    }

    private static String snippet(Proposal proposal) {
        StringBuilder snippet = new StringBuilder();
        int done = 0;
        int number = 1;
        for (Span field : proposal.fields()) {
            snippet.append(escaped(proposal.text().substring(done, field.offset())));
            snippet.append(
                    "${" + number++ + ":" + escaped(field.in(proposal.text())).replace("}", "\\}") + "}");
            done = field.end();
        }
        return snippet.append(escaped(proposal.text().substring(done))).toString();
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\").replace("$", "\\$");
    }

    private static CompletionItemKind completionKind(ElementKind kind) {
        return switch (kind) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
            case FILE -> CompletionItemKind.File;
            case STRING -> CompletionItemKind.Value;
            default -> CompletionItemKind.valueOf(symbolKind(kind).name());
        };
    }

    /** Only kinds that completion has under the same name. */
    private static SymbolKind symbolKind(ElementKind kind) {
        return switch (kind) {
            case IMPORT, FILE -> SymbolKind.File;
            case BUILT_IN, INDICATOR -> SymbolKind.Function;
            case METHOD, PLAN, RANKING -> SymbolKind.Method;
            case OPTION, CRITERION, UNITS -> SymbolKind.Property;
            case COLUMN -> SymbolKind.Field;
            case PARAMETER -> SymbolKind.Variable;
            case SCALE -> SymbolKind.Enum;
            case TERM, SITE -> SymbolKind.EnumMember;
            case MATERIAL -> SymbolKind.Constant;
            case SOURCE, FACILITY, SINK -> SymbolKind.Class;
            case NETWORK -> SymbolKind.Module;
            case ROUTE -> SymbolKind.Interface;
            case REQUIREMENT -> SymbolKind.Operator;
            default -> SymbolKind.Struct;
        };
    }
}

package org.refluo.dsl.ide.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.names.ElementKinds;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.OutlineItem;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.Import;
import org.refluo.dsl.model.MaterialList;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;

/** The declarations of a model as a tree, in the order of its text. */
public final class OutlineProvider {
    private static final int LONGEST_TEXT = 80;
    private static final Pattern ROW_SIGNS = Pattern.compile("^: ?|,$");
    private static final Map<Class<?>, ElementKind> UNNAMED = Map.of(
            Import.class, ElementKind.IMPORT,
            UnitsDeclaration.class, ElementKind.UNITS,
            RatingsDeclaration.class, ElementKind.CRITERION,
            RouteDeclaration.class, ElementKind.ROUTE,
            RequireStatement.class, ElementKind.REQUIREMENT);

    private OutlineProvider() {}

    public static List<OutlineItem> of(EObject owner) {
        List<OutlineItem> items = new ArrayList<>();
        for (EObject child : owner.eContents()) {
            if (child instanceof MaterialList list) {
                items.addAll(materials(list));
            } else if (!(child instanceof Expression)) {
                item(child).ifPresent(items::add);
            }
        }
        items.sort(Comparator.comparingInt(item -> item.span().offset()));
        return items;
    }

    /** Cuts a long text short. */
    static String brief(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 3)) + "...";
    }

    /** A list of several folds away, so that it does not push the rest out of sight. */
    private static List<OutlineItem> materials(MaterialList list) {
        List<OutlineItem> materials = of(list);
        if (materials.size() < 2) {
            return materials;
        }
        String names = materials.stream().map(OutlineItem::name).collect(Collectors.joining(", "));
        Span keyword = Span.of(SourceFile.nameOriginOf(list));
        return List.of(new OutlineItem(
                "materials", brief(names, LONGEST_TEXT), ElementKind.MATERIAL, Spans.of(list), keyword, materials));
    }

    private static Optional<OutlineItem> item(EObject element) {
        Optional<ElementKind> declared = ElementKinds.declaredBy(element);
        Optional<ElementKind> kind = declared.or(
                () -> Optional.ofNullable(UNNAMED.get(element.eClass().getInstanceClass())));
        if (kind.isEmpty() || element instanceof ColumnDeclaration) {
            return Optional.empty();
        }
        Span span = Spans.of(element);
        Span name = Span.of(SourceFile.nameOriginOf(element));
        int end = Spans.keyword(element, "{").map(Span::offset).orElse(span.end());
        String rest = Spans.oneLine(Span.between(name.end(), Math.max(name.end(), end))
                .in(SourceFile.of(element).text()));
        rest = brief(ROW_SIGNS.matcher(rest).replaceFirst(""), LONGEST_TEXT);
        String label =
                declared.isPresent() ? ModelTraversal.nameOf(element) : rest.isEmpty() ? Spans.header(element) : rest;
        return Optional.of(
                new OutlineItem(label, declared.isPresent() ? rest : "", kind.get(), span, name, of(element)));
    }
}

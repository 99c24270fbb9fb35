package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.refluo.dsl.ide.names.Renaming;
import org.refluo.dsl.ide.rewrite.DeclarationEdits;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/** The yields of a process, or the returns of a sink, as a table: a row for each material, and their sum. */
final class YieldRows {
    private static final String REST = "rest";

    private final PropertySheet sheet;
    private final ActivityStatement activity;
    private final List<YieldRow> yields;

    private YieldRows(PropertySheet sheet, ActivityStatement activity) {
        this.sheet = sheet;
        this.activity = activity;
        yields = activity.getYields();
    }

    static void fill(PropertySheet sheet, String prefix, ActivityStatement activity) {
        // A yield that is still being typed in the text has no value yet.
        if (activity.getYields().isEmpty()
                || activity.getYields().stream().anyMatch(yield -> yield.getValue() == null)) {
            return;
        }
        YieldRows table = new YieldRows(sheet, activity);
        for (int index = 0; index < table.yields.size(); index++) {
            table.row(prefix + "yield." + (index + 1), index);
        }
        sheet.shown(
                prefix + "yield.sum",
                "Sum",
                table.sum(),
                "Of the yields that are mass; counted materials stand outside it.");
        sheet.add(
                prefix + "yield.new",
                "Add yield",
                "",
                "Choose a material, or type a new one.",
                sheet.names(MaterialDeclaration.class),
                table::add);
    }

    private void row(String key, int index) {
        YieldRow yield = yields.get(index);
        Span share = Span.between(
                Spans.of(yield.getValue()).offset(), Spans.of(yield).end());
        String help = "How much of it one unit gives, such as 80%, or 'rest'. Write 25% after 2 if it comes two periods"
                + " later. Clear it to remove the yield.";
        sheet.add(
                key,
                "→ " + material(yield),
                Spans.oneLine(share.in(SourceFile.of(yield).text())),
                help,
                List.of(),
                typed -> {
                    if (!typed.isEmpty()) {
                        DeclarationRows.requireWhole(
                                "network n { facility f { process m -> ", "x: " + typed, " } }", typed, help);
                        sheet.draft.reword(share, typed);
                    } else if (yields.size() == 1) {
                        throw new RefusedEditException("This is the only yield. Add another first.");
                    } else {
                        sheet.draft.apply(TextEdit.delete(
                                index == 0
                                        ? Span.between(
                                                Spans.of(yield).offset(),
                                                Spans.of(yields.get(1)).offset())
                                        : Span.between(
                                                Spans.of(yields.get(index - 1)).end(), share.end())));
                    }
                });
        List<String> names = new ArrayList<>(List.of(REST));
        names.addAll(ValueNames.at(sheet, activity));
        sheet.annotate(key, "", names);
    }

    /** It takes the place of the yield with which a new process gives back what it takes. */
    private void add(String typed) throws RefusedEditException {
        String name = Renaming.typedName(typed);
        YieldRow last = yields.get(yields.size() - 1);
        if (yields.size() == 1
                && NetworkEdits.names(activity, "materials").contains(material(last))
                && shareOf(last).equals("100%")) {
            sheet.draft.reword(Spans.of(last), Spelling.name(name) + ": 100%");
        } else {
            sheet.draft.apply(TextEdit.insert(Spans.of(last).end(), ", " + Spelling.name(name) + ": 0%"));
        }
        DeclarationEdits.missingMaterials(sheet.draft, sheet.symbols, List.of(name));
    }

    private String sum() {
        Uncertain sum = Uncertain.ZERO;
        boolean rest = false;
        for (YieldRow yield : yields) {
            if (shareOf(yield).equals(REST)) {
                rest = true;
            } else if (yield.getMaterial() == null || !yield.getMaterial().isCounted()) {
                Optional<Uncertain> share = sheet.valueOf(yield.getValue());
                if (share.isEmpty()) {
                    return "varies";
                }
                sum = sum.plus(share.get());
            }
        }
        return sum.written(Numbers::percent) + (rest ? " and the rest" : "");
    }

    private static String shareOf(YieldRow yield) {
        return PropertySheet.text(yield, "value");
    }

    private static String material(YieldRow yield) {
        return NetworkEdits.names(yield, "material").get(0);
    }
}

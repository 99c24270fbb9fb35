package org.refluo.dsl.ide.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.TableHeadings;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.decision.Phrases;
import org.refluo.tables.ColumnProfile;

/** A table of the model that a spreadsheet adds its columns to, as a further file that is joined by name. */
record TableJoin(LoadedModel model, TableDeclaration table) {
    /** Those of the model's own file that are read from files. */
    static List<TableJoin> possible(LoadedModel model) {
        return ModelTraversal.only(model.root().getElements(), TableDeclaration.class).stream()
                .filter(table -> table.getName() != null && !table.getFiles().isEmpty())
                .map(table -> new TableJoin(model, table))
                .toList();
    }

    String name() {
        return table.getName();
    }

    List<String> columns() {
        return table.getColumns().stream().map(ModelTraversal::nameOf).toList();
    }

    /** The spreadsheet's column that has the most of the table's names, if any has one. */
    Optional<ColumnProfile> namesIn(SheetSurvey survey) {
        if (!(table instanceof LocationsDeclaration set)) {
            return Optional.empty();
        }
        LooseNames<String> sites = new LooseNames<>(model.locations(set).sites(), site -> site);
        ToLongFunction<ColumnProfile> matches = column -> column.distinct().stream()
                .filter(text -> sites.find(text).isPresent())
                .count();
        return survey.shape().columns().stream()
                .filter(column -> matches.applyAsLong(column) > 0)
                .max(Comparator.comparingLong(matches));
    }

    /** The rows are of the table's kind, and have its names unless the user says otherwise. */
    RowChoice fitted(RowChoice asked, SheetSurvey survey) {
        String names = asked.names().isEmpty()
                ? namesIn(survey).map(ColumnProfile::heading).orElse("")
                : asked.names();
        return new RowChoice(
                table instanceof LinksDeclaration,
                names,
                asked.destinations(),
                asked.firstYear(),
                asked.lastYear(),
                asked.filter());
    }

    /**
     * The table's declaration with more columns and one more file.
     *
     * @param added as they are written
     */
    String extended(List<String> added, String file) {
        Span whole = Spans.of(table);
        String text = whole.in(model.source().text());
        List<ColumnDeclaration> old = table.getColumns();
        Optional<Span> bracket = Spans.keyword(table, "(");
        int at = !old.isEmpty()
                ? Spans.of(old.get(old.size() - 1)).end()
                : bracket.orElse(Spans.of(table, "name").get(0)).end();
        String list = String.join(", ", added);
        String inserted = !old.isEmpty() ? ", " + list : bracket.isPresent() ? list : " (" + list + ")";
        return TextEdit.apply(text, List.of(TextEdit.insert(at - whole.offset(), inserted)))
                        .replace("\r\n", "\n")
                + "\n  " + file;
    }

    /** A heading is read from the first file that has it, which would not be the new one. */
    void requireOwnHeadings(ImportDraft.Imported joined) throws RefusedEditException {
        List<ColumnDeclaration> all = joined.table().getColumns();
        FileSource added = joined.table().getFiles().get(table.getFiles().size());
        for (ColumnDeclaration column : all.subList(table.getColumns().size(), all.size())) {
            for (TableHeadings.Heading heading : joined.model().headings(column)) {
                if (heading.file().source() != added) {
                    throw new RefusedEditException(name() + " would read " + Phrases.quoted(heading.name()) + " from "
                            + heading.file().source().getPath()
                            + ", which has that heading too. Untick the column, or give the table a new name.");
                }
            }
        }
    }
}

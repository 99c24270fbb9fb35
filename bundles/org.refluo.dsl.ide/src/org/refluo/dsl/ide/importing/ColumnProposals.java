package org.refluo.dsl.ide.importing;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.tables.Axis;
import org.refluo.tables.ColumnProfile;
import org.refluo.tables.NameMatching;

/** Names a spreadsheet's columns as a model would, and proposes which to take. */
final class ColumnProposals {
    /** Finds the headings of what is collected. */
    static final Pattern AMOUNT = Pattern.compile("(?iu)waste|ton|amount|suppl|quantit|mass|menge|volume");

    /** A published table may have dozens of columns of numbers, of which a study needs a few. */
    private static final int MOST_PROPOSED = 12;

    private static final int MOST_WORDS = 4;

    /** Words as short as "for", "per" and "not" do not end a name. */
    private static final int SHORT_WORD = 3;

    private static final Pattern ORDINAL = Pattern.compile("(?i)objectid|fid|index|row|(?:.* )?order");
    private static final Pattern DISTANCE =
            Pattern.compile("(?iu).*(?:dist|entfernung|length|kilomet|met(?:re|er)s|(?<!\\p{L})km(?![\\p{L}/])).*");
    private static final Pattern METRES = Pattern.compile("(?iu).*(?:(?<!kilo)met(?:re|er)s?|[(\\[_ ]m[)\\]]?)[)\\]]?");

    private final SheetLayout layout;
    private final boolean joins;
    private final List<String> criteria;
    private final Set<String> used = new HashSet<>();

    private ColumnProposals(SheetLayout layout, SymbolTable symbols, boolean joins) {
        this.layout = layout;
        this.joins = joins;
        criteria = symbols.all(CriterionDeclaration.class).stream()
                .map(ModelTraversal::nameOf)
                .toList();
    }

    /**
     * One for each of the layout's sources. Coordinates are taken, columns of amounts that have no gaps, and those that
     * the model has a criterion for.
     */
    static List<ColumnChoice> of(
            SheetLayout layout, Map<String, ColumnChoice> chosen, SymbolTable symbols, Optional<TableJoin> join) {
        ColumnProposals proposals = new ColumnProposals(layout, symbols, join.isPresent());
        join.ifPresent(table -> proposals.used.addAll(table.columns()));
        chosen.values().stream().filter(ColumnChoice::taken).forEach(column -> proposals.used.add(column.name()));
        List<SheetLayout.Source> amounts = layout.sources().stream()
                .filter(source -> !source.byYear().isEmpty() || isAmount(source.shown(), layout))
                .toList();
        List<SheetLayout.Source> whole = amounts.stream()
                .filter(source -> !source.byYear().isEmpty() || !source.shown().hasGaps())
                .limit(MOST_PROPOSED)
                .toList();
        List<SheetLayout.Source> proposed = !whole.isEmpty()
                ? whole
                : amounts.stream()
                        .filter(source -> amounts.size() == 1
                                || AMOUNT.matcher(source.title()).find())
                        .min(Comparator.comparingInt(
                                source -> Collections.frequency(source.shown().texts(), "")))
                        .stream()
                        .toList();
        return layout.sources().stream()
                .map(source -> chosen.containsKey(source.title())
                        ? chosen.get(source.title())
                        : proposals.propose(source, proposed.stream().anyMatch(other -> other == source)))
                .toList();
    }

    /** Numbers without a heading are codes, or count the rows. */
    private static boolean isAmount(ColumnProfile column, SheetLayout layout) {
        return column.holdsAmounts()
                && !layout.survey().table().headings().get(column.index()).isEmpty()
                && !ORDINAL.matcher(column.heading()).matches();
    }

    private ColumnChoice propose(SheetLayout.Source source, boolean amounts) {
        ColumnProfile column = source.shown();
        String heading = source.byYear().isEmpty() ? column.heading() : source.stem();
        String bare = distinguishes(NameMatching.withoutUnit(heading)) ? NameMatching.withoutUnit(heading) : heading;
        Optional<String> criterion = criteria.stream()
                .filter(name -> NameMatching.key(name).equals(NameMatching.key(bare)))
                .findFirst();
        boolean links = layout.rows().isLinks();
        Axis axis = links ? null : column.axis();
        boolean distance =
                links && column.holdsAmounts() && DISTANCE.matcher(heading).matches() && !used.contains("distance");
        String name = axis != null
                ? axis.name().toLowerCase(Locale.ROOT)
                : distance ? "distance" : criterion.orElseGet(() -> word(bare));
        boolean isFirst = !used.contains(name);
        boolean numbers = column.holdsNumbers()
                || criterion.isPresent()
                || !source.byYear().isEmpty();
        return new ColumnChoice(
                source.title(),
                isFirst && (amounts || distance || axis != null || criterion.isPresent()),
                unused(name),
                numbers ? ColumnChoice.Reading.NUMBER : ColumnChoice.Reading.TEXT,
                numbers ? gaps(column) : ColumnChoice.Gaps.ERROR,
                distance && METRES.matcher(heading).matches() ? "0.001" : "");
    }

    /** A year without a value may mean 0 or may be unknown, which only the user can say. */
    private ColumnChoice.Gaps gaps(ColumnProfile column) {
        return column.hasGaps()
                        && !joins
                        && (column.axis() != null || !layout.rows().hasPeriods())
                ? ColumnChoice.Gaps.LEFT_OUT
                : ColumnChoice.Gaps.ERROR;
    }

    private String unused(String stem) {
        String name = stem;
        for (int number = 2; !used.add(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    /** {@code haulage_cost} for {@code Haulage cost}; of a long heading, as many words as tell it from the others. */
    private String word(String heading) {
        List<String> words = wordsOf(heading);
        int kept = Spelling.isWord(heading) ? words.size() : Math.min(words.size(), MOST_WORDS);
        while (kept < words.size()
                && (words.get(kept - 1).length() <= SHORT_WORD || beginsAnother(words.subList(0, kept)))) {
            kept++;
        }
        String name = String.join("_", words.subList(0, kept));
        return name.isEmpty() ? "amount" : Spelling.isWord(name) ? name : "value_" + name;
    }

    private boolean beginsAnother(List<String> start) {
        return layout.sources().stream()
                        .filter(source -> Collections.indexOfSubList(wordsOf(source.title()), start) == 0)
                        .count()
                > 1;
    }

    private static List<String> wordsOf(String heading) {
        return Stream.of(heading.replace('İ', 'I').toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{M}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** {@code Waste (2023)} and {@code Waste (2024)} must keep what stands in their brackets. */
    private boolean distinguishes(String bare) {
        return !bare.isEmpty()
                && layout.sources().stream()
                                .filter(source -> NameMatching.key(NameMatching.withoutUnit(source.title()))
                                        .equals(NameMatching.key(bare)))
                                .count()
                        <= 1;
    }
}

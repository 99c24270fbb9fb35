package org.refluo.dsl.ide.completion;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refluo.dsl.ide.reading.Glossary;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.tables.NameMatching;

/** Proposes what the grammar allows at the caret and the model gives a meaning to. */
public final class ProposalProvider {
    /** Keywords outside the statements of nodes and routes that never stand without another. */
    private static final Map<String, String> PHRASES =
            Map.of("for", "for each", "per", "per period", "both", "both ways");

    /** Those that a table may have once for each column or file. */
    private static final Set<String> REPEATABLE = Set.of("text", "default", "summed", "per", "from", "where");

    private static final Set<String> GOALS = Set.of("maximize", "minimize", "target");

    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern WORD_BREAK = Pattern.compile("[ _/]|(?<=\\p{Ll})(?=\\p{Lu})");

    private final CaretContext caret;
    private final List<String> criteria;
    private final NameCandidates names;

    private ProposalProvider(LoadedModel model, CaretContext caret) {
        this.caret = caret;
        criteria = model.symbols().all(CriterionDeclaration.class).stream()
                .map(CriterionDeclaration::getName)
                .toList();
        names = new NameCandidates(new EnclosingDeclarations(model, caret));
    }

    /** Makes the content assist parser, which the first proposals would otherwise wait for. */
    public static void prepare() {
        FollowElements.after(EnclosingBlock.FILE, List.of());
    }

    public static List<Proposal> at(LoadedModel model, int offset) {
        CaretContext caret = new CaretContext(model.source().text(), offset);
        return caret.isSilent() ? List.of() : new ProposalProvider(model, caret).proposals();
    }

    private List<Proposal> proposals() {
        String prefix = folded(caret.prefix());
        List<ProposalCandidate> all = candidates()
                .filter(candidate -> !caret.isInString() || isQuotable(candidate.kind()))
                .toList();
        Stream<ProposalCandidate> byStart =
                all.stream().filter(candidate -> folded(candidate.label()).startsWith(prefix));
        Stream<ProposalCandidate> byLaterWord = all.stream()
                .filter(candidate -> WORD_BREAK
                        .splitAsStream(candidate.label())
                        .anyMatch(word -> folded(word).startsWith(prefix)));
        return Stream.concat(byStart, byLaterWord).map(this::fit).distinct().toList();
    }

    private Stream<ProposalCandidate> candidates() {
        FollowElements fresh = FollowElements.after(caret.block(), List.of());
        FollowElements next = FollowElements.after(caret.block(), caret.statement);
        Stream<ProposalCandidate> rows = fresh.features().stream().flatMap(names::of);
        Stream<ProposalCandidate> keywords = caret.block().keywords.stream()
                .map(keyword -> keyword(caret.block().keyword(), keyword));
        Stream<ProposalCandidate> starting = Stream.concat(
                caret.block() == EnclosingBlock.PLAN ? Stream.concat(keywords, rows) : Stream.concat(rows, keywords),
                Templates.of(caret.block(), criteria));
        FollowElements own = next.without(fresh);
        if (caret.lead().equals("along") && next.keywords().contains("where")) {
            own.keywords().add("where");
        }
        Stream<ProposalCandidate> continuing = Stream.concat(
                own.features().stream().flatMap(names::of),
                own.keywords().stream().filter(this::continues).map(keyword -> keyword(caret.lead(), keyword)));
        if (caret.startsStatement()) {
            return Stream.concat(starting, continuing);
        }
        boolean complete = next.features().containsAll(fresh.features());
        return complete && caret.isInOneLineBlock() ? Stream.concat(continuing, starting) : continuing;
    }

    /** The grammar lets a clause stand twice, or on any statement, so that validation can explain the mistake. */
    private boolean continues(String keyword) {
        String lead = caret.lead();
        String callee = caret.brackets().size() > 1 ? caret.brackets().get(0).callee() : null;
        boolean ofTable = lead.equals("locations") || lead.equals("links");
        switch (keyword) {
            case "for" -> {
                return callee == null ? !caret.has(keyword) || caret.has("sum") : callee.equals("sum");
            }
            case "each" -> {
                return true;
            }
            case "and", "or", "not" -> {
                return "if".equals(callee) || caret.has("where") || lead.equals("where") || lead.equals("buildable");
            }
            case "names", "origins", "destinations" -> {
                return keyword.equals("names")
                        ? lead.equals("locations") || lead.equals("layer") || caret.block() == EnclosingBlock.LOCATIONS
                        : lead.equals("links");
            }
            case "periods" -> {
                return caret.has("per");
            }
            default -> {}
        }
        if (caret.has(keyword) && !(ofTable && REPEATABLE.contains(keyword))) {
            return false;
        }
        if (lead.equals("criterion") && GOALS.contains(keyword)) {
            return GOALS.stream().noneMatch(caret::has);
        }
        return caret.block()
                .statement(lead)
                .filter(type -> !type.options().isEmpty() && Statements.isOptionKeyword(keyword))
                .map(type -> type.option(keyword).isPresent())
                .orElse(true);
    }

    private static ProposalCandidate keyword(String statement, String keyword) {
        String phrase = Statements.findWithin(statement, keyword)
                .map(StatementType::phrase)
                .orElse(PHRASES.getOrDefault(keyword, keyword));
        return new ProposalCandidate(
                phrase, ElementKind.KEYWORD, "", () -> Glossary.meaning(statement, keyword), Template.literal(phrase));
    }

    private Proposal fit(ProposalCandidate candidate) {
        Template template = candidate.template().fit(caret.lines, caret.offset);
        if (caret.isInString() && !template.text().startsWith("\"")) {
            String name = Spelling.name(candidate.label());
            template = Template.literal(
                    Spelling.quoted(candidate.label()) + template.text().substring(name.length()));
        }
        return new Proposal(
                candidate.label(),
                candidate.kind(),
                candidate.detail(),
                candidate.documentation().get(),
                caret.begun,
                template.text(),
                template.fields());
    }

    private static boolean isQuotable(ElementKind kind) {
        return kind != ElementKind.KEYWORD && kind != ElementKind.TEMPLATE && kind != ElementKind.BUILT_IN;
    }

    /** So that {@code cac} finds Čačak. */
    private static String folded(String text) {
        return NameMatching.key(
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll(""));
    }
}

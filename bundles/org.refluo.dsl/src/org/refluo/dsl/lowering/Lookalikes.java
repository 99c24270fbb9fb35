package org.refluo.dsl.lowering;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.NameMatching;

/**
 * Finds the name that a text of a data file was probably meant for. A row whose name matches nothing is passed over
 * without a word, so a slip in its spelling would otherwise change a sum or drop a link unnoticed.
 */
final class Lookalikes {
    /** Accents and signs, except the point within a number. */
    private static final Pattern ORNAMENT = Pattern.compile("[^\\p{L}\\p{N}.]|(?<!\\d)\\.|\\.(?!\\d)");

    private final Map<String, String> names = new HashMap<>();

    Lookalikes(Collection<String> known) {
        known.forEach(name -> names.putIfAbsent(skeleton(name), name));
    }

    /** Another name that differs from a text only in case, accents, spaces and punctuation. */
    Optional<String> of(String text) {
        String skeleton = skeleton(text);
        return Optional.ofNullable(names.get(skeleton)).filter(name -> !skeleton.isEmpty() && !name.equals(text));
    }

    /** Warns that a row is passed over although its name looks like a known one. */
    void warnOfIgnored(String text, Supplier<Origin> cell, DiagnosticCollector findings) {
        of(text).ifPresent(name -> findings.warning(
                DiagnosticCodes.UNKNOWN_NAME,
                "No location is called " + Suggestions.quoted(text) + ", so its rows are ignored. If it means "
                        + Suggestions.quoted(name) + ", spell it so; if not, leave it out with 'where'.",
                cell.get(),
                name));
    }

    /** Warns that a condition or a grouping tells two texts apart that may be spellings of one. */
    static void warnOfTwo(String one, String other, EObject place, DiagnosticCollector findings) {
        findings.warning(
                DiagnosticCodes.AMBIGUOUS_VALUE,
                "Some rows have " + Spelling.quoted(one) + " and others " + Spelling.quoted(other)
                        + ", which count as different. If they mean the same, spell them alike.",
                SourceFile.originOf(place));
    }

    /** The same for texts that differ only in case, spaces, the width of their letters, or a closing full stop. */
    static String wording(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return NameMatching.key(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain);
    }

    private static String skeleton(String name) {
        return NameMatching.key(ORNAMENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll(""));
    }
}

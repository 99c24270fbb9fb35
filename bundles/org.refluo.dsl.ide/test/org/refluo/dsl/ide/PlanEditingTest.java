package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.edit.SiteEdits;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;

/** The editing services on the options that fix a plan's sites or name another plan, and on its requirements. */
class PlanEditingTest {
    private static final String NETWORK = """
            material waste

            locations Towns (rent) { Bor: 1  Ub: 2  "Novi Sad": 3 }

            network Net {
              source Homes { supplies waste amount 5 }
              sink Yard at Towns { opening cost rent  accepts waste }
              sink Tip { opening cost 9  accepts waste }
              route Homes -> Yard, Tip
            }

            plan Today of Net { minimize cost }

            """;
    private static final String MODEL = NETWORK + """
            plan Next of Net {
              minimize cost
              open: Yard.Bor, Yard."Novi Sad"
              baseline: Today
              require opened(Yard) <= 2
            }
            """;

    private static String with(String options) {
        return NETWORK + "plan Next of Net { minimize cost" + (options == null ? "" : "  " + options) + " }\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | Yard | Novi Sad | OPEN | open: Yard."Novi Sad"
            | Tip | Tip | CLOSED | closed: Tip
            open: Yard.Bor | Yard | Ub | OPEN | open: Yard.Bor, Yard.Ub
            open: Yard.Bor | Yard | Bor | OPEN | open: Yard.Bor
            open: Yard.Bor | Yard | Bor | CLOSED | closed: Yard.Bor
            open: Yard.Bor, Yard.Ub | Yard | Bor | FREE | open: Yard.Ub
            open: Tip | Tip | Tip | FREE |
            closed: Yard | Yard | Ub | OPEN | closed: Yard  open: Yard.Ub
            closed: Yard  open: Yard.Ub | Yard | Ub | CLOSED | closed: Yard
            """)
    void keepsASiteOpenOrClosed(String before, String node, String site, SiteEdits.Choice wanted, String after)
            throws RefusedEditException {
        Document document = Samples.document(with(before));
        Document edited =
                Samples.document(Samples.after(document, new SiteEdits(document, "Next", node, site).choose(wanted)));
        assertThat(edited.text()).isEqualTo(with(after));
        assertThat(edited.diagnostics()).isEmpty();
        assertThat(new SiteEdits(edited, "Next", node, site).choice()).isEqualTo(wanted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design: Today | OPEN | takes all its sites from Today
            closed: Yard | FREE | settles every site of the node
            open: | OPEN | first correct line 14
            """)
    void saysWhyItCannot(String options, SiteEdits.Choice wanted, String reason) {
        SiteEdits edits = new SiteEdits(Samples.document(with(options)), "Next", "Yard", "Bor");
        assertThatThrownBy(() -> edits.choose(wanted)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            open: |; Yard
            open: Yard.Bor, Yard.|; Ub
            baseline: |; Today
            explain: |; sites
            alt|; alternatives
            req|; require
            require opened(|; Yard
            """)
    void completes(String typed, String expected) {
        String text = with(typed);
        assertThat(Samples.document(text.replace("|", "")).complete(text.indexOf('|')))
                .extracting(Proposal::label)
                .contains(expected)
                .doesNotContain("Next");
    }

    @ParameterizedTest
    @CsvSource({"sink Ya|rd, Yard", "plan To|day, Today", "{ B|or, Bor"})
    void aRenameReachesThePlan(String caret, String name) throws RefusedEditException {
        Document document = Samples.document(MODEL);
        assertThat(Samples.after(document, document.rename(Samples.caret(MODEL, caret), "Other", List.of())))
                .isEqualTo(MODEL.replace(name, "Other"));
    }

    @Test
    void isFormatted() throws RefusedEditException {
        Document squeezed = Samples.document(MODEL.replace("open: Yard.Bor, ", "open :Yard . Bor ,")
                .replace("  require opened(Yard) <= 2", "require opened( Yard )<=2"));
        assertThat(TextEdit.apply(squeezed.text(), squeezed.format())).isEqualTo(MODEL);
    }
}

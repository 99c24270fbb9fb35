package org.refluo.dsl.scoping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.load;
import static org.refluo.dsl.Models.network;
import static org.refluo.dsl.Models.sound;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.RefluoStandaloneSetup;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.value.Uncertain;

class ScopingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unknown-name     | route S -> K { cost «distanse» }                   | distance
            unknown-name     | route S -> K { cost «tonnes» }                     | S.tonnes
            unknown-name     | route S -> K { cost S.«tones» }                    | tonnes
            unknown-name     | route S -> K  sink Mill at «towns» { accepts a }   | Towns
            unknown-name     | route S -> K  sink Mill at Towns.«Wets» { }        | West
            unknown-name     | route «s» -> K                                     | S
            unknown-name     | indicator i = inflow(K.«east»)                     | East
            unknown-name     | indicator i = «inflw»(K)                           | inflow
            unknown-name     | indicator total = cost  require «totl» <= 1        | total
            unknown-material | route S -> K { carrying «A» }                      | a
            unknown-material | indicator i = inflow(K, «A»)                       | a
            """)
    void suggestsWhatAMisspeltNameMeant(String code, String statements, String meant) {
        assertThat(fault(code, network(statements)).hints()).first().isEqualTo(meant);
    }

    @Test
    void anUnknownNameHasNoEchoes() {
        fault(
                DiagnosticCodes.UNKNOWN_NAME,
                network("source T at «Nowhere» { supplies a amount tonnes }  route T -> K { cost T.tonnes }"));
        fault(DiagnosticCodes.UNKNOWN_NAME, "criterion c maximize on «Levl»  locations L (c) { A: low }");
        fault(DiagnosticCodes.UNKNOWN_NAME, "plan P of «N» { minimize inflow(K) + share }");
    }

    @Test
    void aNameOfAnotherKindIsExplained() {
        assertThat(fault(DiagnosticCodes.UNKNOWN_NAME, "material N  plan P of «N» { minimize cost }")
                        .message())
                .startsWith("There is no network called N, only a material.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "material a, «a»",
                "parameter x = 1  parameter «\"x\"» = 2",
                "scale S { low: 1  «low»: 2 }",
                "locations L (x, «x») { A: 1, 2 }",
                "locations L { A, «A» }",
                "locations L { A }  locations «L» { B }",
                "network N { indicator i = cost  indicator «i» = 2 }",
                "network N { sink K { }  source «K» { } }"
            })
    void refusesADuplicate(String marked) {
        assertThat(fault(DiagnosticCodes.DUPLICATE_NAME, marked).message()).contains("on line 1");
    }

    @Test
    void aBuiltInNameWinsUnlessQuoted() {
        String text = "parameter distance = 7\n" + network("route S -> K { cost %s }");
        assertThat(fault(DiagnosticCodes.HIDDEN_NAME, text.replace("%s", "«distance»"))
                        .hints())
                .containsExactly("\"distance\"");
        Route quoted =
                sound(text.replace("%s", "\"distance\"")).network("N").routes().get(0);
        assertThat(quoted.cost().at(0, 1, 0)).isEqualTo(Uncertain.of(7));
    }

    @Test
    void aColumnComesBeforeAParameter() {
        Node source = sound("parameter tonnes = 1\n" + network("route S -> K"))
                .network("N")
                .node("S");
        assertThat(((Activity.Supply) source.activities().get(0)).amount().at(1, 0))
                .isEqualTo(Uncertain.of(30));
    }

    @Test
    void aTermMustBeOfTheCriterionsScale() {
        String scales = "scale A { low: 1 }  scale B { big: 2 }  criterion c maximize on A\n";
        assertThat(fault(DiagnosticCodes.UNKNOWN_TERM, scales + "locations L (c) { X: «big» }")
                        .message())
                .contains("Choose from low");
        fault(DiagnosticCodes.UNKNOWN_TERM, scales + "locations L (c) { X: «B.big» }");
    }

    @Test
    void listsEveryUseOfAName() {
        String text = network("route S -> K { cost S.tonnes }  indicator i = flow(S.East, K, a)");
        assertThat(load(text).uses())
                .allSatisfy(use -> assertThat(text.substring(use.origin().offset())
                                .substring(0, use.origin().length()))
                        .isEqualTo(ModelTraversal.nameOf(use.target())))
                .extracting(use -> ModelTraversal.nameOf(use.target()))
                .containsExactlyInAnyOrder(
                        "Towns", "a", "tonnes", "Towns", "a", "S", "K", "S", "tonnes", "S", "East", "K", "a");
    }

    @Test
    void xtextLinksAResourceByTheSameScopes() throws IOException {
        XtextResource resource =
                new RefluoStandaloneSetup().createInjectorAndDoEMFRegistration().getInstance(XtextResource.class);
        resource.setURI(URI.createURI("model.rfl"));
        new XtextResourceSet().getResources().add(resource);
        String text = "network A { sink \"K 1.\" { } }  network B { sink \"K 1.\" { }  route \"K 1.\" -> \"K 1.\" }";
        resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
        RouteDeclaration route = ModelTraversal.within(resource.getContents().get(0), RouteDeclaration.class)
                .get(0);
        assertThat(route.getOrigins().get(0).eContainer()).isSameAs(route.eContainer());
    }
}

package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.design.services.DiagramServices;
import org.refluo.design.services.ToolServices;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;

class ModelResourceTest {
    private static final String TEXT = """
            // Two towns.
            material waste
            locations Towns (tonnes) { "Novi Sad/2": 5 }
            network Main {
              source Town at Towns { supplies waste amount tonnes } // all of it
              sink Tip { accepts waste }
              route Town -> Tip { cost 2 }
            }
            """;
    private static final String BROKEN = TEXT.replace("accepts waste", "accepts , waste");

    @TempDir
    Path folder;

    /** Users' {@code .aird} files hold these addresses, and the names of the elements' classes. */
    @Test
    void fragmentsKeepTheirForm() throws IOException {
        Session session = Session.onText(folder, TEXT);
        List<EObject> elements = List.of(
                session.network(),
                session.node("Tip"),
                session.node("Tip").getStatements().get(0),
                session.route("Town", "Tip"),
                session.named(LocationRow.class, "Novi Sad/2"));
        assertThat(elements.stream()
                        .map(element -> element.eClass().getName() + " " + session.resource.getURIFragment(element)))
                .containsExactly(
                        "NetworkDeclaration /network:Main",
                        "NodeDeclaration /network:Main/node:Tip",
                        "ActivityStatement /network:Main/node:Tip/activitystatement",
                        "RouteDeclaration /network:Main/route:Town:Tip",
                        "LocationRow /locations:Towns/locationrow:Novi+Sad%2F2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"istanbul-elv", "vehicle-factory", "serbia-network"})
    void everyElementIsFoundUnderItsFragment(String example) throws IOException {
        Session session = Session.onExample(folder, example);
        assertThat(ModelTraversal.within(session.root(), EObject.class))
                .hasSizeGreaterThan(100)
                .allMatch(element -> session.resource.getEObject(session.resource.getURIFragment(element)) == element);
    }

    @Test
    void referencesOutlastDeclarationsPutBeforeThem() throws IOException {
        Session session = Session.onText(folder, TEXT);
        EObject tip = session.node("Tip");
        EObject route = session.route("Town", "Tip");
        session.reloadWith("parameter p = 1\n"
                + TEXT.replace("  source", "  sink Kiln { accepts waste }\n  route Town -> Kiln\n  source"));
        assertThat(EcoreUtil.resolve(tip, session.resource)).isSameAs(session.node("Tip"));
        assertThat(EcoreUtil.resolve(route, session.resource)).isSameAs(session.route("Town", "Tip"));
    }

    @Test
    void referencesFollowARenameInTheText() throws IOException {
        Session session = Session.onText(folder, TEXT);
        EObject tip = session.node("Tip");
        EObject route = session.route("Town", "Tip");
        session.reloadWith(TEXT.replace("Tip", "Landfill"));
        assertThat(EcoreUtil.resolve(tip, session.resource)).isSameAs(session.node("Landfill"));
        assertThat(EcoreUtil.resolve(route, session.resource)).isSameAs(session.route("Town", "Landfill"));
    }

    @Test
    void aReferenceToADeletedNodeBindsToNoOther() throws IOException {
        Session session = Session.onText(folder, TEXT);
        EObject town = session.node("Town");
        session.reloadWith(TEXT.replaceAll(".*Town[ ].*\n", ""));
        assertThat(town.eResource()).isNull();
        assertThat(session.resource.getEObject("/network:Main/node:Town")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void savingKeepsTheEncodingTheMarkAndTheLineEnds(String encoding) throws IOException {
        byte[] bytes = ("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(encoding);
        Session session = new Session(Files.write(folder.resolve("model.rfl"), bytes));
        session.resource.save(null);
        assertThat(session.file).hasBinaryContent(bytes);
        new ToolServices(session.editing).rename(session.node("Tip"), "Kiln");
        session.resource.save(null);
        assertThat(new String(Files.readAllBytes(session.file), encoding))
                .startsWith("\uFEFF// Two towns.\r\n")
                .contains("sink Kiln")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void savingLeavesAFileThatDidNotParseAsItIs() throws IOException {
        Session session = Session.onText(folder, BROKEN);
        assertThat(session.saved()).isEqualTo(BROKEN);
        assertThat(session.root().eContents()).isEmpty();
    }

    @Test
    void andOneInAnotherEncoding() throws IOException {
        byte[] bytes = TEXT.replace("towns", "Städte").getBytes(StandardCharsets.ISO_8859_1);
        Session session = new Session(Files.write(folder.resolve("model.rfl"), bytes));
        session.resource.save(null);
        assertThat(session.file).hasBinaryContent(bytes);
        assertThat(session.resource.obstacle(session.root()).orElseThrow()).contains("UTF-8");
    }

    @Test
    void whileTheTextIsBrokenTheTreeStaysAndEditsAreRefused() throws IOException {
        Session session = Session.onText(folder, TEXT);
        session.reloadWith(BROKEN);
        NodeDeclaration tip = session.node("Tip");
        DiagramServices diagram = new DiagramServices();
        assertThat(diagram.lines(tip).stream().map(diagram::lineLabel)).containsExactly("accepts waste");
        assertThat(diagram.obstacle(session.network())).contains("line 6");
        new ToolServices(session.editing).deleteNode(tip);
        assertThat(session.dialogs).singleElement().asString().contains("syntax error in line 6");
        session.reloadWith(TEXT);
        assertThat(diagram.obstacle(session.network())).isEmpty();
        assertThat(session.saved()).isEqualTo(TEXT);
    }

    @Test
    void aChangeToTheTreeAloneIsNotLostSilently() throws IOException {
        Session session = Session.onText(folder, TEXT);
        session.command(() -> session.node("Tip").setName("Kiln"));
        assertThatIllegalStateException().isThrownBy(session::saved).withMessageContaining("Undo it");
        session.domain.getCommandStack().undo();
        assertThat(session.saved()).isEqualTo(TEXT);
    }

    @Test
    void anImportNeedNotBeInTheSession() throws IOException {
        Files.writeString(folder.resolve("common.rfl"), "material waste");
        Session session = Session.onText(folder, TEXT.replace("material waste", "import \"common.rfl\""));
        EcoreUtil.resolveAll(session.resource);
        assertThat(session.domain.getResourceSet().getResources()).containsExactly(session.resource);
        assertThat(new DiagramServices().cargo(session.route("Town", "Tip"), session.node("Town"), session.node("Tip")))
                .isEqualTo("waste");
    }
}

package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.design.resource.SharedText;
import org.refluo.design.services.DiagramServices;
import org.refluo.design.services.ToolServices;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;

/** Edits, undos and saves that alternate between Sirius and the text editor. */
class SharedTextTest {
    private static final String TEXT = """
            material waste
            locations Towns { Bor }
            network Main {
              source Town { supplies waste amount 5 }
              sink Tip { accepts waste }
              route Town -> Tip { cost 2 }
            }
            """;
    private static final String SLIP = "\n}}\n";

    private FakeTextEditor editor;
    private Session session;
    private SharedText shared;
    private ToolServices tools;
    private CommandStack history;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("model.rfl"), TEXT);
        editor = new FakeTextEditor(file);
        session = new Session(file, editor);
        shared = session.resource.shared().orElseThrow();
        tools = new ToolServices(session.editing);
        history = session.domain.getCommandStack();
    }

    @AfterEach
    void everyEditReachedTheEditor() {
        assertThat(editor.refusals).isEmpty();
    }

    @Test
    void aToolAndItsUndoReachTheEditorUnsaved() {
        rename("Tip", "Kiln");
        assertThat(editor.text()).contains("sink Kiln");
        assertThat(session.file).hasContent(TEXT);
        undo();
        assertThat(editor.text()).isEqualTo(TEXT);
    }

    @Test
    void undoInTheDiagramLeavesTheTextThatWasSavedSince() throws IOException {
        rename("Tip", "Kiln");
        typeAndSave(text -> text + "parameter typed = 1\n");
        undo();
        assertThat(session.saved()).contains("sink Kiln", "parameter typed");
    }

    @Test
    void andTheTextThatWasOnlyTyped() throws IOException {
        rename("Tip", "Kiln");
        editor.type(text -> text + "parameter typed = 1\n");
        undo();
        assertThat(session.saved()).contains("sink Kiln", "parameter typed");
        assertThat(session.node("Kiln")).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theElementsOfADiagramOutlastUndoPastARenameAndASave(boolean reloaded) throws IOException {
        EObject tip = session.node("Tip");
        EObject route = session.route("Town", "Tip");
        rename("Tip", "Kiln");
        editor.type(text -> text.replace("Kiln", "Furnace"));
        editor.save();
        if (reloaded) {
            session.reloadWith(editor.text());
            editor.settle();
        }
        shared.reconcile();
        undo();
        undo();
        assertHasAddress(tip, "/network:Main/node:Furnace");
        assertHasAddress(route, "/network:Main/route:Town:Furnace");
        rename("Furnace", "Dump");
        assertThat(session.saved()).contains("route Town -> Dump");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void unsavedEditsOfBothAreSavedWhicheverSavesFirst(boolean textFirst) throws IOException {
        rename("Tip", "Kiln");
        editor.type(text -> text + "parameter typed = 1\n");
        if (textFirst) {
            editor.save();
        }
        assertThat(session.saved()).contains("sink Kiln", "parameter typed");
        assertThat(editor.unsaved()).isEmpty();
    }

    @Test
    void aSessionThatSavesItselfLeavesTypedTextUnsaved() throws IOException {
        editor.type(text -> text + "parameter typed = 1\n");
        assertThat(session.saved()).isEqualTo(TEXT);
        assertThat(editor.unsaved()).isPresent();
    }

    @Test
    void aToolIsRefusedWhileTheDiagramIsBehindTheText() {
        editor.type(text -> text + "parameter typed = 1\n");
        rename("Tip", "Kiln");
        assertThat(session.dialogs).containsExactly("The text has changed meanwhile. Try again.");
        rename("Tip", "Kiln");
        assertThat(editor.text()).contains("sink Kiln", "parameter typed");
    }

    @Test
    void textThatIsGivenUpGoesFromTheDiagram() throws IOException {
        rename("Tip", "Kiln");
        editor.closeWithoutSaving();
        shared.reconcile();
        assertHasAddress(session.node("Tip"), "/network:Main/node:Tip");
        assertThat(session.saved()).isEqualTo(TEXT);
    }

    @Test
    void aSavedSyntaxErrorLeavesTheDiagramItsElements() throws IOException {
        NetworkDeclaration network = session.network();
        typeAndSave(text -> text + SLIP);
        assertHasAddress(network, "/network:Main");
        assertThat(new DiagramServices().obstacle(network)).contains("syntax error in line 9");
        assertThat(session.saved()).isEqualTo(TEXT + SLIP);
    }

    @Test
    void soDoesOneThatIsThereWhenTheSessionOpens() throws IOException {
        typeAndSave(text -> text + SLIP);
        typeAndSave(text -> text + SLIP);
        session = new Session(session.file, editor);
        assertHasAddress(session.node("Tip"), "/network:Main/node:Tip");
        assertThat(new DiagramServices().obstacle(session.network())).contains("syntax error in line 9");
        assertThat(session.saved()).isEqualTo(TEXT + SLIP + SLIP);
    }

    @Test
    void aDiagramAndATableWaitForTheirElementsToComeBack() throws IOException {
        NetworkDeclaration network = session.network();
        NodeDeclaration tip = session.node("Tip");
        EObject towns = session.named(LocationsDeclaration.class, "Towns");
        typeAndSave(text -> "");
        assertHasAddress(tip, "/network:Main/node:Tip");
        assertHasAddress(towns, "/locations:Towns");
        assertThat(new DiagramServices().obstacle(network)).startsWith("model.rfl no longer has the network Main.");
        session.command(() -> tools.addNode(network, "sink"));
        assertThat(session.dialogs).singleElement().asString().contains("Put it back");
        // As Sirius does with references to deleted elements.
        session.command(() ->
                ((ActivityStatement) tip.getStatements().get(0)).getMaterials().clear());
        assertThat(session.saved()).isEmpty();

        typeAndSave(text -> "network Other {}\n");
        typeAndSave(text -> TEXT);
        assertThat(new DiagramServices().obstacle(network)).isEmpty();
        assertHasAddress(tip, "/network:Main/node:Tip");
        assertHasAddress(towns, "/locations:Towns");
    }

    /** Nothing typed is ever lost, and a tool's edit only by an Undo. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void anyOrderOfEditsUndosAndSavesKeepsTheWork(long seed) throws IOException {
        Random random = new Random(seed);
        EObject network = session.network();
        NodeDeclaration tip = session.node("Tip");
        List<String> typed = new ArrayList<>();
        for (int step = 0; step < 80; step++) {
            String before = editor.text();
            String name = "n" + step + "x";
            int action = random.nextInt(10);
            switch (action) {
                case 0 -> {
                    editor.type(text -> text + "// " + name + "\n");
                    typed.add(name);
                }
                case 1 -> editor.type(text -> text.contains(SLIP) ? text.replace(SLIP, "") : text + SLIP);
                case 2, 3, 4 -> {
                    shared.reconcile();
                    rename(tip.getName(), "T" + name);
                    assertThat(editor.text().contains("sink T" + name)).isNotEqualTo(before.contains(SLIP));
                }
                case 5 -> undo();
                case 6 -> {
                    history.redo();
                    editor.settle();
                }
                case 7 -> editor.save();
                case 8 -> {
                    // To save in Sirius, the user turns to it.
                    shared.reconcile();
                    assertThat(session.saved()).isEqualTo(before);
                }
                default -> shared.reconcile();
            }
            editor.settle();
            if (action > 6) {
                assertThat(editor.text()).isEqualTo(before);
            }
            assertThat(typed).allMatch(editor.text()::contains);
            assertHasAddress(network, "/network:Main");
            assertHasAddress(tip, "/network:Main/node:" + tip.getName());
        }
    }

    private void rename(String node, String name) {
        session.command(() -> tools.rename(session.node(node), name));
        editor.settle();
    }

    private void undo() {
        history.undo();
        editor.settle();
    }

    private void typeAndSave(UnaryOperator<String> change) throws IOException {
        editor.type(change);
        editor.save();
        assertThat(shared.canFollowFile()).isTrue();
        shared.reconcile();
    }

    /** Only then can an {@code .aird} file refer to it. */
    private void assertHasAddress(EObject element, String fragment) {
        assertThat(element.eResource()).isSameAs(session.resource);
        assertThat(session.resource.getURIFragment(element)).isEqualTo(fragment);
        assertThat(session.resource.getEObject(fragment)).isSameAs(element);
    }
}

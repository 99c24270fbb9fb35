package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.diagram.svg.SvgWriter;
import org.refluo.dsl.ide.service.ElementKind;
import org.refluo.ui.diagram.canvas.SceneCanvas;
import org.refluo.ui.editor.ContentAssistProcessor;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.editor.ModelTextHover;
import org.refluo.ui.editor.ReferencesView;
import org.refluo.ui.editor.ScaleView;
import org.refluo.ui.model.Editors;
import org.refluo.ui.support.Icons;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

@ExtendWith(CleanWorkbench.class)
class EditorTest {
    @TempDir
    Path folder = Path.of("");

    @Test
    void coloursWordsByWhatTheyMean() {
        ModelEditor editor = User.open(Models.network(folder));

        assertThat(colourAt(editor, "|material")).isEqualTo(colour("keyword"));
        assertThat(colourAt(editor, "// |Where")).isEqualTo(colour("comment"));
        assertThat(colourAt(editor, "accepts |metal")).isEqualTo(colour("material"));
        assertThat(colourAt(editor, "-> |Mill")).isEqualTo(colour("node"));

        User.replace(editor, "parameter tonnes", "parameter capacity = 1 parameter tonnes");
        User.replace(editor, "amount tonnes", "amount capacity");

        assertThat(colourAt(editor, "amount |capacity")).isEqualTo(colour("quantity"));
        assertThat(colourAt(editor, "|capacity 80")).isEqualTo(colour("keyword"));
    }

    @Test
    void coloursKeepUpWithTypingBeforeTheModelIsLoadedAgain() {
        ModelEditor editor = User.open(Models.network(folder));

        User.caret(editor, "|parameter");
        editor.viewer().getTextWidget().insert("// noted\nparameter more = 12\n");

        assertThat(colourAt(editor, "// |noted")).isEqualTo(colour("comment"));
        assertThat(colourAt(editor, "more = |12")).isEqualTo(colour("number"));
        assertThat(colourAt(editor, "parameter |tonnes")).isEqualTo(colour("quantity"));
    }

    @Test
    void takesLightColoursInTheDarkTheme() {
        ModelEditor editor = User.open(Models.network(folder));
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        float light = colourAt(editor, "|material").getHSB()[2];
        try {
            themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
            Wait.untilIdle();

            assertThat(editor.viewer().getTextWidget().getBackground().getRGB().getHSB()[2])
                    .isLessThan(0.3f);
            assertThat(colourAt(editor, "|material").getHSB()[2]).isGreaterThan(light + 0.2f);
        } finally {
            themes.setTheme("org.eclipse.e4.ui.css.theme.e4_default", false);
        }
    }

    @Test
    void completesWithTheTermsOfTheRightScale() {
        ModelEditor editor = User.open(
                User.write(folder.resolve("a.rfl"), Models.CRITERIA + "locations Sites (price, access) { Bor: 1,  }"));
        int caret = User.caret(editor, "Bor: 1, |");

        List<ICompletionProposal> proposals = proposals(editor, caret);

        assertThat(proposals)
                .extracting(EditorTest::label)
                .contains("poor", "good")
                .doesNotContain("huge");
        accept(editor, proposals, "good", caret);
        assertThat(User.text(editor)).endsWith("Bor: 1, good }");
    }

    @Test
    void insertsATemplateWithItsFirstFieldSelected() {
        ModelEditor editor = User.open(User.write(folder.resolve("a.rfl"), "param"));
        ICompletionProposal template = proposals(editor, 5).stream()
                .filter(proposal -> proposal.getImage() == Icons.image(ElementKind.TEMPLATE))
                .findFirst()
                .orElseThrow();

        ((ICompletionProposalExtension2) template).apply(editor.viewer(), '\0', 0, 5);

        assertThat(User.text(editor)).matches("parameter \\w+ = .+");
        assertThat(User.selected(editor)).isEqualTo(User.text(editor).split(" ")[1]);
        assertThat(LinkedModeModel.hasInstalledModel(editor.viewer().getDocument()))
                .isTrue();
    }

    @Test
    void hoversWithAValue() {
        ModelEditor editor = User.open(Models.network(folder));
        ModelTextHover hovers = new ModelTextHover();

        IRegion word = hovers.getHoverRegion(editor.viewer(), User.caret(editor, "amount ton|nes"));

        assertThat(word.getLength()).isEqualTo("tonnes".length());
        assertThat(Objects.requireNonNull(hovers.getHoverInfo2(editor.viewer(), word))
                        .heading())
                .isEqualTo("parameter tonnes = 60");
    }

    @Test
    void goesToADeclarationInAnotherFile() {
        User.caret(User.open(Models.ranking(folder)), "(price, acc|ess)");

        User.command("org.refluo.ui.declaration");

        assertThat(Editors.activeFile()).contains(folder.resolve("criteria.rfl"));
        assertThat(User.selected((ITextEditor) Ui.page().getActiveEditor())).isEqualTo("access");
    }

    @Test
    void findsReferencesInClosedModelsAndData() {
        Models.ranking(folder);
        User.caret(User.open(folder.resolve("criteria.rfl")), "criterion pri|ce");

        User.command("org.eclipse.ui.genericeditor.findReferences");

        Tree found = Controls.all(User.view(ReferencesView.ID), Tree.class).get(0);
        assertThat(found.getItems())
                .extracting(TreeItem::getText)
                .containsExactlyInAnyOrder("criteria.rfl  1", "ranking.rfl  2", "sites.csv  1");
    }

    @Test
    void renamesAcrossFilesAndKeepsTheirEncoding() throws IOException {
        Path ranking = Models.ranking(folder);
        Charset windows = Charset.forName("windows-1250");
        String sites = Models.SITES.replace("Quarry", "Čačak").replace("Harbour", "Kruševac");
        Files.writeString(folder.resolve("sites.csv"), sites, windows);
        ModelEditor editor = User.open(folder.resolve("criteria.rfl"));
        User.caret(editor, "criterion pri|ce");

        Dialogs.answer(() -> User.begin("org.refluo.ui.rename"), dialog -> {
            Controls.fill(dialog, "New name for price:", "rent");
            Controls.click(dialog, "OK");
        });
        Wait.untilIdle();
        assertThat(Ui.page().getActiveEditor()).isSameAs(editor);
        Ui.page().saveAllEditors(false);
        Wait.untilIdle();

        assertThat(folder.resolve("criteria.rfl")).hasContent(Models.CRITERIA.replace("price", "rent"));
        assertThat(ranking).hasContent(Models.RANKING.replace("price", "rent"));
        assertThat(folder.resolve("sites.csv"))
                .hasBinaryContent(sites.replace("price", "rent").getBytes(windows));
    }

    @Test
    void saysWhyANameCannotBeTaken() {
        ModelEditor editor = User.open(Models.network(folder));
        User.caret(editor, "sink Mi|ll");

        Runnable renaming = () -> assertThat(Dialogs.message(() -> User.begin("org.refluo.ui.rename")))
                .contains("Tip");

        Dialogs.answer(renaming, dialog -> {
            Controls.fill(dialog, "New name for Mill:", "Tip");
            Controls.click(dialog, "OK");
        });

        assertThat(User.text(editor)).isEqualTo(Models.NETWORK);
    }

    @Test
    void formatsInOneStepOfUndo() {
        String untidy = Models.NETWORK.replace("\n  ", "\n").replace(" -> ", "->");
        ModelEditor editor = User.open(User.write(folder.resolve("a.rfl"), untidy));

        User.command("org.refluo.ui.format");
        assertThat(User.text(editor)).isEqualTo(Models.NETWORK);

        User.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(User.text(editor)).isEqualTo(untidy);
    }

    @Test
    void togglesCommentsOnWholeLines() {
        String text = "material a\r\n  material b\r\n\r\n    material c\r\nmaterial d";
        ModelEditor editor = User.open(User.write(folder.resolve("a.rfl"), text));
        editor.selectAndReveal(text.indexOf("b"), text.indexOf("material d") - text.indexOf("b"));

        User.command("org.refluo.ui.comment");
        assertThat(User.text(editor)).isEqualTo("material a\r\n  // material b\r\n\r\n  //   material c\r\nmaterial d");

        User.command("org.refluo.ui.comment");
        assertThat(User.text(editor)).isEqualTo(text);
    }

    @Test
    void indentsWithinBraces() {
        ModelEditor editor = User.open(User.write(folder.resolve("a.rfl"), ""));

        "network A {\n\nsink B {\naccepts c\n}\n}".chars().forEach(key -> User.press(editor, (char) key));

        assertThat(User.text(editor).lines())
                .containsExactly("network A {", "", "  sink B {", "    accepts c", "  }", "}");
    }

    @Test
    void foldsBlocksAndKeepsThemFoldedThroughEdits() {
        ModelEditor editor = User.open(Models.network(folder));
        ProjectionAnnotationModel folds = ((ProjectionViewer) editor.viewer()).getProjectionAnnotationModel();
        Map<String, Annotation> byFirstWord = new HashMap<>();
        folds.getAnnotationIterator()
                .forEachRemaining(fold -> assertThat(byFirstWord.put(
                                User.text(editor)
                                        .substring(folds.getPosition(fold).offset)
                                        .strip()
                                        .split(" ")[0],
                                fold))
                        .isNull());
        assertThat(byFirstWord).containsOnlyKeys("locations", "network", "facility");

        folds.collapse(byFirstWord.get("facility"));
        User.replace(editor, "= 60", "= 70\n");

        assertThat(editor.viewer().getTextWidget().getText())
                .contains("facility Plant at Yards {\n\n  sink Mill")
                .doesNotContain("capacity");
    }

    @Test
    void linksTheOutlineBothWays() {
        ModelEditor editor = User.open(Models.network(folder));
        Tree outline =
                Controls.all(User.view(IPageLayout.ID_OUTLINE), Tree.class).get(0);

        Controls.select(outline.getItem(outline.getItemCount() - 1), SWT.Selection);
        assertThat(User.selected(editor)).isEqualTo("Cheapest");

        Ui.page().activate(editor);
        User.caret(editor, "accepts sl|ag");
        Wait.until(
                "the outline follows",
                () -> Stream.of(outline.getSelection())
                        .anyMatch(row -> row.getText().startsWith("Tip")));
    }

    @Test
    void drawsTheScaleAtTheCaret() {
        Ui.page().hideView(Ui.page().findViewReference(ScaleView.ID));
        Composite view = User.view(ScaleView.ID);
        ModelEditor editor = User.open(User.write(folder.resolve("a.rfl"), "material glass\n" + Models.CRITERIA));
        assertThat(Controls.all(view, SceneCanvas.class)).isEmpty();

        User.caret(editor, "go|od");

        SceneCanvas chart = Wait.forA(
                "a chart", () -> Controls.all(view, SceneCanvas.class).stream().findFirst());
        assertThat(SvgWriter.document(chart.scene())).contains("poor", "good").doesNotContain("huge");
        assertThat(((ViewPart) Ui.page().findView(ScaleView.ID)).getContentDescription())
                .isEqualTo("Rating.good = (6, 9, 9)");
    }

    private static RGB colourAt(ModelEditor editor, String place) {
        return editor.viewer()
                .getTextWidget()
                .getStyleRangeAtOffset(User.caret(editor, place))
                .foreground
                .getRGB();
    }

    private static RGB colour(String role) {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .getRGB("org.refluo.ui.colour." + role);
    }

    private static List<ICompletionProposal> proposals(ModelEditor editor, int caret) {
        return List.of(new ContentAssistProcessor().computeCompletionProposals(editor.viewer(), caret));
    }

    private static String label(ICompletionProposal proposal) {
        return proposal.getDisplayString().split("  ")[0];
    }

    private static void accept(ModelEditor editor, List<ICompletionProposal> proposals, String label, int caret) {
        proposals.stream()
                .filter(proposal -> label(proposal).equals(label))
                .forEach(proposal -> ((ICompletionProposalExtension2) proposal).apply(editor.viewer(), '\0', 0, caret));
    }
}

package org.refluo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.ui.editor.ModelEditor;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

/** The tutorial's test takes the main road; these take the side roads. */
@ExtendWith(CleanWorkbench.class)
class WhatIfTest {
    @Test
    void aQuestionIsAboutTheModelAsItWasRunAndLeadsToTheEdit(@TempDir Path folder) {
        ModelEditor editor = User.open(Models.network(folder));
        User.run();
        ResultsScreen results = ResultsScreen.show();
        results.turnTo("Sites");
        assertThat(results.words()).doesNotContain("Since the run before");
        assertThat(Controls.entries(results.menuOf("Town", "")))
                .containsExactly("Go to Declaration", "Copy", "Select All");

        User.replace(editor, "North: 280", "North: 300");
        Dialogs.answer(() -> results.onSite("Plant", "South", "Why Here?"), dialog -> {
            assertThat(Controls.words(dialog))
                    .contains(
                            "Without Plant South, cost would rise by 180 EUR (81.8%); Plant North opens.",
                            "It has changed since");
            Controls.click(dialog, "Keep It Closed");
        });
        Wait.untilIdle();
        assertThat(User.text(editor)).contains("{ minimize cost  closed: Plant.South }");
        assertThat(results.words()).contains("Since the run before, cost rises by 200 EUR");
        assertThat(Controls.entries(results.menuOf("Plant", "South")))
                .startsWith("Why Not Here?", "Keep Plant South Open", "Let the Plan Decide on Plant South");

        User.replace(editor, "of Recovery", "of Recovery by interval");
        User.run();
        assertThat(Dialogs.message(() -> results.onSite("Plant", "South", "Why Not Here?")))
                .contains("has a design for each of its cases");
    }

    @Test
    void keptRunsFollowARenamedModel(@TempDir Path folder) throws CoreException {
        Path model = Models.network(folder);
        User.open(model);
        User.run();
        KeptRunsScreen runs = KeptRunsScreen.show();
        runs.name(0, "Before");

        IFile file = ModelFiles.find(model).orElseThrow();
        file.move(file.getFullPath().removeLastSegments(1).append("renamed.rfl"), false, null);
        Wait.untilIdle();
        User.open(folder.resolve("renamed.rfl"));
        User.run();

        assertThat(KeptRunsScreen.show().names()).containsExactly("", "Before");
    }

    @Test
    void keptRunsAreComparedRestoredAndDeleted(@TempDir Path folder) {
        ModelEditor editor = User.open(Models.network(folder));
        User.run();
        User.replace(editor, "tonnes = 60", "tonnes = 100");
        User.run();
        KeptRunsScreen runs = KeptRunsScreen.show();
        runs.name(1, "R&D <1>");
        assertThat(runs.names()).containsExactly("", "R&D <1>");
        assertThat(runs.compare(0).words()).contains("cost rises by 360 EUR", "Plant North opens", "R&D <1>");

        runs.select(1);
        assertThat(Controls.labelled(runs.view(), "Compare").isEnabled()).isFalse();
        Controls.pick(runs.table().getMenu(), "Restore Its Model Text");
        Wait.untilIdle();
        assertThat(User.text(editor)).isEqualTo(Models.NETWORK);

        Dialogs.answer(() -> Controls.click(runs.view(), "Delete..."), dialog -> Controls.click(dialog, "Delete"));
        Wait.untilIdle();
        assertThat(runs.names()).containsExactly("");
        User.open(Models.network(folder.resolve("other")));
        assertThat(runs.names()).isEmpty();
    }
}

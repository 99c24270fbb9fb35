package org.refluo.ui.tests.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.ui.run.ResultSelection;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;
import org.refluo.ui.tests.Models;
import org.refluo.ui.tests.harness.CleanWorkbench;
import org.refluo.ui.tests.harness.Controls;
import org.refluo.ui.tests.harness.Dialogs;
import org.refluo.ui.tests.harness.User;
import org.refluo.ui.tests.harness.Wait;

/** Values that stand in a field without Enter. */
@ExtendWith(CleanWorkbench.class)
class TypedValuesTest {
    private static final String SAVE = "org.eclipse.ui.file.save";

    private Path model;
    private Sketch sketch;

    @BeforeEach
    void open(@TempDir Path folder) {
        model = Models.network(folder);
        User.open(model);
        sketch = Sketch.open();
        sketch.click(sketch.at("facility Plant"));
    }

    @Test
    void runTakesTheValue() {
        type("Opening cost", "7");

        ResultSelection.OfPlan plan = (ResultSelection.OfPlan) User.run();

        assertThat(plan.chosen().solution().objective()).isEqualTo(127);
    }

    @Test
    void saveTakesTheValueThoughNothingElseHasChanged() {
        type("Opening cost", "7");
        assertThat(Ui.page().getActiveEditor().isDirty()).isTrue();

        User.command(SAVE);

        assertThat(model).content().contains("opening cost 7");
        assertThat(Ui.page().getDirtyEditors()).isEmpty();
    }

    @Test
    void saveTakesANameThatIsBeingTyped() {
        User.command("org.eclipse.ui.edit.rename");
        Controls.all(sketch.canvas(), Text.class).get(0).setText("Sorter");
        Wait.untilIdle();

        User.command(SAVE);

        assertThat(model).content().contains("route Town -> Sorter");
    }

    @Test
    void aRefusedValueStopsTheRunAndStaysInItsField() {
        Text field = type("Opening cost", "7 +");

        assertThat(Dialogs.message(() -> User.begin("org.refluo.ui.run"))).contains("not run", "Opening cost");
        assertThat(Dialogs.message(() -> User.begin(SAVE))).contains("not saved", "Opening cost");

        assertThat(Services.get(ResultStore.class).of(model)).isEmpty();
        assertThat(field.getText()).isEqualTo("7 +");
    }

    private Text type(String label, String value) {
        Text field = (Text) sketch.field(label);
        field.setFocus();
        field.setText(value);
        Wait.untilIdle();
        return field;
    }
}

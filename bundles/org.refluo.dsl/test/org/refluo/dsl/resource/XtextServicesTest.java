package org.refluo.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.inject.Injector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.RefluoStandaloneSetup;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.ModelFactory;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NumberLiteral;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.ParameterDeclaration;

/** What a tool gets that knows EMF and Xtext, and of Refluo only its setup. */
class XtextServicesTest {
    private static final Injector XTEXT = new RefluoStandaloneSetup().createInjectorAndDoEMFRegistration();
    private static final String IMPORTER = "import \"base.rfl\"\nscenario High { rate: 2 }\n";

    private final ResourceSet set = new ResourceSetImpl();

    @TempDir
    private Path folder;

    @Test
    void theValidatorFindsWhatTheCheckFinds() throws IOException {
        Files.writeString(folder.resolve("towns.csv"), "name,rent\nBor,much\n");
        XtextResource resource = load("model.rfl", """
                parameter a = 1 / 0
                parameter b = grwoth
                parameter b = 2
                scenario High { missing: 2 }
                locations Towns (rent) from "towns.csv"
                """);

        assertThat(issues(resource))
                .hasSize(5)
                .extracting(
                        Issue::getMessage,
                        Issue::getLineNumber,
                        issue -> issue.getUriToProblem().lastSegment())
                .isEqualTo(ModelLoader.load(folder.resolve("model.rfl")).diagnostics().stream()
                        .map(found -> tuple(
                                found.message(),
                                found.origin().line(),
                                found.origin().file().getFileName().toString()))
                        .toList());
    }

    @Test
    void anImportIsOneResourceOfTheSetWhicheverIsLoadedFirst() throws IOException {
        Files.writeString(folder.resolve("base.rfl"), "parameter rate = 1\n");
        XtextResource first = load("first.rfl", IMPORTER);
        XtextResource second = load("second.rfl", IMPORTER);
        XtextResource base = resource("base.rfl");

        assertThat(set.getResources()).hasSize(3);
        assertThat(issues(first)).isEmpty();
        assertThat(override(first).getParameter()).isSameAs(override(second).getParameter());
        assertThat(override(first).getParameter().eResource()).isSameAs(base);
        assertThat(XTEXT.getInstance(IScopeProvider.class)
                        .getScope(override(second), ModelPackage.Literals.OVERRIDE_ROW__PARAMETER)
                        .getAllElements())
                .map(Object::toString)
                .containsExactly("rate");

        base.update("parameter ".length(), "rate".length(), "fee");
        assertThat(issues(first)).extracting(Issue::getCode).containsExactly("unknown-name");
    }

    @Test
    void aSyntaxErrorIsExplainedInTheResourcesErrors() throws IOException {
        XtextResource resource = load("model.rfl", "material glass\nparameter a 1\n");

        assertThat(resource.getErrors()).singleElement().satisfies(error -> {
            assertThat(error.getLine()).isEqualTo(2);
            assertThat(error.getMessage()).isEqualTo(issues(resource).get(0).getMessage());
        });
    }

    @Test
    void theFormatterIsRefluosOwn() throws IOException {
        String text = "scale   Level {\nlow:1 // least\n      high:2}";
        ITextRegionAccess regions = XTEXT.getInstance(TextRegionAccessBuilder.class)
                .forNodeModel(load("model.rfl", text))
                .create();
        FormatterRequest request = new FormatterRequest().setTextRegionAccess(regions);

        assertThat(regions.getRewriter()
                        .renderToString(XTEXT.getInstance(IFormatter2.class).format(request)))
                .isNotEqualTo(text)
                .isEqualTo(ModelFormatter.format(folder, text));
    }

    @Test
    void whatIsAddedThroughEmfIsCheckedAndSaved() throws IOException {
        XtextResource resource = load("model.rfl", "// By the tonne.\nparameter rate = 1\n");
        ParameterDeclaration added = ModelFactory.eINSTANCE.createParameterDeclaration();
        NumberLiteral value = ModelFactory.eINSTANCE.createNumberLiteral();
        value.setDigits("5");
        added.setName("rate");
        added.setValue(value);
        ((Model) resource.getContents().get(0)).getElements().add(added);
        assertThat(issues(resource)).hasSize(1);

        added.setName("Niš fee");
        resource.save(Map.of());

        assertThat(folder.resolve("model.rfl"))
                .usingCharset("UTF-8")
                .hasContent("// By the tonne.\nparameter rate = 1\nparameter \"Niš fee\" = 5\n");
        assertThat(issues(resource)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"istanbul-elv", "serbia-network", "weee-chain"})
    void savingAnUnchangedExampleChangesNothing(String example) throws IOException {
        Path model = Path.of(System.getProperty("refluo.root"), "examples", example, "model.rfl");
        ByteArrayOutputStream saved = new ByteArrayOutputStream();

        set.getResource(URI.createFileURI(model.toString()), true).save(saved, Map.of());

        assertThat(saved.toString(StandardCharsets.UTF_8)).isEqualTo(Files.readString(model));
    }

    private XtextResource load(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return resource(name);
    }

    private XtextResource resource(String name) {
        return (XtextResource)
                set.getResource(URI.createFileURI(folder.resolve(name).toString()), true);
    }

    private static List<Issue> issues(XtextResource resource) {
        return resource.getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    }

    private static OverrideRow override(XtextResource resource) {
        return EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), OverrideRow.class)
                .get(0);
    }
}

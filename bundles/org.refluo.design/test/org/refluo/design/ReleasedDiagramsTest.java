package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/**
 * A diagram with its flows and two tables, as the first release's viewpoint saved them. Sirius drops whatever refers to
 * something that it cannot find, with its place in the diagram.
 */
class ReleasedDiagramsTest {
    private static final Path RELEASED = Session.ROOT.resolve("bundles/org.refluo.design/test/released");

    @Test
    void everyElementOfTheModelIsFoundWithItsType() throws IOException {
        Session session = new Session(RELEASED.resolve("model.rfl"));
        assertThat(references("model\\.rfl")).hasSizeGreaterThan(50).allSatisfy(reference -> {
            EObject found = session.resource.getEObject(reference.group(2));
            assertThat(found).as(reference.group(2)).isNotNull();
            assertThat(found.eClass().getName()).isEqualTo(reference.group(1));
        });
    }

    @Test
    void soIsEveryMappingLayerAndStyleOfTheViewpoint() throws IOException {
        assertThat(references("platform:/plugin/org.refluo.design/description/refluo.odesign"))
                .hasSizeGreaterThan(50)
                .allSatisfy(reference -> assertThat(DescriptionTest.at(reference.group(2)))
                        .as(reference.group(2))
                        .singleElement()
                        .extracting(Element.class::cast)
                        .matches(found -> !found.hasAttribute("xsi:type")
                                // Sirius refers to a decoration by its supertype.
                                || found.getTagName().equals("decorationDescriptions")
                                || found.getAttribute("xsi:type").endsWith(":" + reference.group(1))));
    }

    /** The type and the address of each reference into a file. */
    private static List<MatchResult> references(String file) throws IOException {
        String stored = Files.readString(RELEASED.resolve("representations.aird"));
        List<MatchResult> typed = Pattern.compile("xmi:type=\"\\w+:(\\w+)\" href=\"" + file + "#([^\"]+)\"")
                .matcher(stored)
                .results()
                .toList();
        assertThat(Pattern.compile(file + "#").matcher(stored).results()).hasSameSizeAs(typed);
        return typed;
    }
}

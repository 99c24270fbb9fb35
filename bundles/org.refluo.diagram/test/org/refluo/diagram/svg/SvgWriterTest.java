package org.refluo.diagram.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class SvgWriterTest {
    @ParameterizedTest
    @ValueSource(strings = {"<b>", "a\"b", "R&D ]]>", "Čačak 😀"})
    void namesStayText(String name) throws Exception {
        Document svg = parsed(name);

        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(name);
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(name);
        assertThat(svg.getDocumentElement().getAttribute("aria-label")).isEqualTo(name);
    }

    @Test
    void charactersThatXmlCannotHoldBecomeSpaces() throws Exception {
        assertThat(parsed("a\0b\uD800c").getElementsByTagName("text").item(0).getTextContent())
                .isEqualTo("a b c");
    }

    @Test
    void aLabelKeepsItsMeasuredWidthInAnyFont() throws Exception {
        Element label =
                (Element) parsed("Novi Sad").getElementsByTagName("text").item(0);
        assertThat(label.getAttribute("textLength")).isEqualTo("48.68");
        assertThat(label.getAttribute("lengthAdjust")).isEqualTo("spacingAndGlyphs");
    }

    @Test
    void numbersHaveAtMostTwoDecimals() {
        Shape line = new Shape.Line(new Point(-0.001, 1.05), new Point(-12.3456, 1e7), Style.stroked(Palette.INK, 1));

        assertThat(SvgWriter.element(new Scene("", 1, 1, List.of(line)))).contains("d=\"M0 1.05L-12.35 10000000\"");
    }

    private static Document parsed(String name) throws Exception {
        Shape text = new Shape.Text(name, new Point(0, 0), Shape.Anchor.START, Font.NORMAL, Palette.INK);
        String svg = SvgWriter.document(Scene.around(name, List.of(Shape.Group.withTooltip(name, text)), 0));
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
    }
}

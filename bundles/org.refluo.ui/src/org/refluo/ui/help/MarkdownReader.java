package org.refluo.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.refluo.ui.help.Passage.Kind;
import org.refluo.ui.help.Passage.Run;

/** Turns a page of Markdown, with GitHub's tables, into a flat list of passages. */
final class MarkdownReader {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final List<Passage> passages = new ArrayList<>();

    private MarkdownReader() {}

    static List<Passage> read(String markdown) {
        MarkdownReader reader = new MarkdownReader();
        reader.add(PARSER.parse(markdown), 0);
        return List.copyOf(reader.passages);
    }

    private void add(Node block, int depth) {
        if (block instanceof Heading heading) {
            passages.add(Passage.of(Kind.HEADING, heading.getLevel(), runs(block)));
        } else if (block instanceof Paragraph && block.getFirstChild() instanceof Image image) {
            passages.add(new Passage(Kind.PICTURE, depth, List.of(runs(block)), image.getDestination()));
        } else if (block instanceof Paragraph) {
            passages.add(
                    block.getParent() instanceof ListItem item && block.getPrevious() == null
                            ? new Passage(Kind.ITEM, depth, List.of(runs(block)), marker(item))
                            : Passage.of(Kind.PARAGRAPH, depth, runs(block)));
        } else if (block instanceof FencedCodeBlock fenced) {
            addListing(fenced.getLiteral(), fenced.getInfo(), depth);
        } else if (block instanceof IndentedCodeBlock indented) {
            addListing(indented.getLiteral(), "", depth);
        } else if (block instanceof TableRow) {
            passages.add(new Passage(
                    block.getParent() instanceof TableHead ? Kind.TABLE_HEAD : Kind.TABLE_ROW,
                    depth,
                    children(block).map(MarkdownReader::runs).toList(),
                    ""));
        } else {
            children(block).forEach(child -> add(child, block instanceof ListItem ? depth + 1 : depth));
        }
    }

    /** @param info the language, and after it the name of the file that the listing is */
    private void addListing(String text, String info, int depth) {
        String[] words = info.split(" +", 2);
        if (words.length > 1) {
            passages.add(Passage.of(Kind.PARAGRAPH, depth, List.of(new Run(words[1], false, true, false, ""))));
        }
        passages.add(new Passage(Kind.LISTING, depth, List.of(List.of(Run.plain(text.stripTrailing()))), words[0]));
    }

    private static String marker(ListItem item) {
        return item.getParent() instanceof OrderedList list
                ? (list.getMarkerStartNumber()
                                + children(list)
                                        .takeWhile(other -> other != item)
                                        .count())
                        + "."
                : "•";
    }

    private static List<Run> runs(Node block) {
        List<Run> runs = new ArrayList<>();
        addRuns(block, false, false, "", runs);
        return runs;
    }

    private static void addRuns(Node node, boolean bold, boolean italic, String link, List<Run> runs) {
        String text = node instanceof Text plain
                ? plain.getLiteral()
                : node instanceof Code code
                        ? code.getLiteral()
                        : node instanceof HtmlInline markup
                                ? markup.getLiteral()
                                : node instanceof SoftLineBreak || node instanceof HardLineBreak ? " " : "";
        if (!text.isEmpty()) {
            runs.add(new Run(text, bold, italic, node instanceof Code, link));
        }
        children(node)
                .forEach(child -> addRuns(
                        child,
                        bold || node instanceof StrongEmphasis,
                        italic || node instanceof Emphasis,
                        node instanceof Link target ? target.getDestination() : link,
                        runs));
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}

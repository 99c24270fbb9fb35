package org.refluo.dsl.ide.edit;

/** Something that a diagram shows, known by names (without quotes) so that it outlasts changes to the text. */
public sealed interface DiagramElement {
    String network();

    /** The network itself: the diagram's background. */
    record OfNetwork(String network) implements DiagramElement {}

    record OfNode(String network, String name) implements DiagramElement {}

    /**
     * One arrow; {@code route A, B -> C} has two.
     *
     * @param ordinal 0 for the first route that joins these two nodes in the text, 1 for a second, and so on
     */
    record OfRoute(String network, String from, String to, int ordinal) implements DiagramElement {}
}

package org.refluo.diagram.layout;

import java.util.List;

/** What is to be laid out, as sizes alone. The sides of a vertex are even multiples of {@link LayoutGrid#STEP}. */
public record Graph(List<Vertex> vertices, List<Edge> edges) {
    public record Vertex(double width, double height) {}

    /** From one vertex to another, each given by its index. */
    public record Edge(int from, int to, double labelWidth, double labelHeight) {}
}

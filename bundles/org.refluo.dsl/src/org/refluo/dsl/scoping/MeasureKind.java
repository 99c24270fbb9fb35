package org.refluo.dsl.scoping;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The measures that are written with arguments: first their nodes or sites, then perhaps a material or a size. */
public enum MeasureKind {
    INFLOW(1, true, "What a node or site receives."),
    OUTFLOW(1, true, "What a node or site ships."),
    FLOW(2, true, "What the first node or site ships to the second, or what goes by the routes of a name."),
    HAULAGE(2, true, "What the first node or site ships to the second, times the kilometres."),
    STOCK(1, true, "What a node or site holds at the end of a period."),
    OPENED(1, false, "How many of a node's sites are open, or how many have one size."),
    SPENDING(
            1,
            false,
            "All costs of a node or site, and of the routes that leave it; or those of the routes of a name.");

    private final int places;
    private final boolean takesMaterial;
    private final String meaning;

    MeasureKind(int places, boolean takesMaterial, String meaning) {
        this.places = places;
        this.takesMaterial = takesMaterial;
        this.meaning = meaning;
    }

    public static Optional<MeasureKind> named(@Nullable String word) {
        return Stream.of(values()).filter(kind -> kind.word().equals(word)).findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int places() {
        return places;
    }

    public boolean takesMaterial() {
        return takesMaterial;
    }

    /** Whether the name of a route may stand for its nodes. */
    public boolean takesRoute() {
        return places == 2 || this == SPENDING;
    }

    public boolean takesSize() {
        return this == OPENED;
    }

    /** One sentence for the modeller. */
    public String meaning() {
        return meaning;
    }

    /** Such as {@code flow(Node, Node[, material])}. */
    public String signature() {
        return word() + "(Node" + ", Node".repeat(places - 1)
                + (takesMaterial ? "[, material])" : takesSize() ? "[, Size])" : ")")
                + (takesRoute() ? " or " + word() + "(Route" + (takesMaterial ? "[, material])" : ")") : "");
    }
}

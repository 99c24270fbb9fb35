package org.refluo.dsl.lowering;

import java.util.List;
import java.util.Optional;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Site;

/** What a route runs {@code along}, as the sites of its two nodes see it. A pair may have several links, or none. */
interface LinkRows {
    /** The links that a declaration gives between two lists of sites. */
    static LinkRows of(Declaration links, List<Site> from, List<Site> to, LoweringContext lowering) {
        return FileTable.of((LinksDeclaration) links, lowering).between(from, to, lowering);
    }

    int size();

    /**
     * The site that a link leaves, or -1 if that place is none of the origins.
     *
     * @param reversed whether it is taken from its destination to its origin
     */
    int from(int link, boolean reversed);

    /** Likewise the site that it reaches. */
    int to(int link, boolean reversed);

    /** One of the declaration's columns, with a row for each link. */
    TableColumn column(String name, Horizon horizon);

    /** Where a link stands, for a message. */
    Origin origin(int link);

    /** Why one pair has these two links, if the shape of their table explains it. */
    default Optional<Diagnostic> shapeFault(int link, int other) {
        return Optional.empty();
    }
}

package org.refluo.optimization.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;

/** What a diagram shows of a network. It can be had for a model that is incomplete or has errors. */
public record NetworkOutline(String name, List<NodeOutline> nodes, List<RouteOutline> routes, Origin origin) {

    /**
     * @param sites how many it has, or null where that cannot be told
     * @param location what follows {@code at}, such as {@code Priority class A}; empty for a node that stands nowhere
     * @param capacity as the model writes it; empty where it has none
     * @param candidate whether the plan decides in which periods its sites are open
     * @param origin the whole declaration
     */
    public record NodeOutline(
            String name,
            NodeKind kind,
            @Nullable Integer sites,
            String location,
            String capacity,
            boolean candidate,
            Growth growth,
            List<ActivityOutline> activities,
            Origin origin) {

        /** A node whose sites can at most open. */
        public NodeOutline(
                String name,
                NodeKind kind,
                @Nullable Integer sites,
                String location,
                String capacity,
                boolean candidate,
                List<ActivityOutline> activities,
                Origin origin) {
            this(name, kind, sites, location, capacity, candidate, Growth.NONE, activities, origin);
        }

        /** Whether a route may start at it. Of the sinks, those with returns do. */
        public boolean ships() {
            return kind != NodeKind.SINK
                    || activities.stream()
                            .anyMatch(activity -> !activity.yields().isEmpty());
        }

        public boolean receives() {
            return kind != NodeKind.SOURCE;
        }
    }

    /**
     * What a node's sites start as, and how they can change.
     *
     * @param statements all that hold for a site as a whole but its capacity, as the model writes them
     */
    public record Growth(
            Existing existing, List<String> sizes, boolean mayExpand, boolean mayClose, List<String> statements) {
        public static final Growth NONE = new Growth(Existing.NONE, List.of(), false, false, List.of());
    }

    /** Which of the sites that the plan decides on are open before the first period. */
    public enum Existing {
        NONE,
        SOME,
        ALL
    }

    /**
     * @param keyword {@code supplies}, {@code offers}, {@code passes}, {@code process}, {@code stores} or {@code accepts}
     * @param amounts one for each material of a recipe, as the model writes it; otherwise empty
     * @param yields the outputs of a process, or the returns of a sink
     */
    public record ActivityOutline(
            String keyword,
            List<String> materials,
            List<String> amounts,
            boolean unbalanced,
            List<YieldOutline> yields,
            Origin origin) {}

    /** @param share as the model writes it, such as {@code 81%}, {@code rest} or {@code 25% after 1} */
    public record YieldOutline(String material, String share) {}

    /**
     * One pair of nodes; a statement with several ends gives several, all with its origin.
     *
     * @param notes the statements that a diagram shows, as the model writes them
     */
    public record RouteOutline(String from, String to, List<String> materials, List<String> notes, Origin origin) {
        public RouteOutline(String from, String to, List<String> materials, Origin origin) {
            this(from, to, materials, List.of(), origin);
        }
    }
}

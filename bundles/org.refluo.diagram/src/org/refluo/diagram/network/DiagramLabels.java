package org.refluo.diagram.network;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.NetworkOutline.ActivityOutline;
import org.refluo.optimization.network.NetworkOutline.Existing;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NetworkOutline.RouteOutline;
import org.refluo.optimization.network.NetworkOutline.YieldOutline;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/** The words on a network's diagram, whichever tool draws it. */
public final class DiagramLabels {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\d{1,15}");

    private DiagramLabels() {}

    /** The lines under a node's name, such as {@code 5 candidate sites} and {@code capacity 5,000 each}. */
    public static List<String> details(NodeOutline node) {
        return Stream.of(sites(node), capacity(node), sizes(node), changes(node), returns(node))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The same lines beside a plan's flows, such as {@code 2 of 5 sites open} and {@code 80% used}. */
    public static List<String> details(NodeOutline node, FlowOverlay flows) {
        List<SiteUse> sites = flows.operations().sites().stream()
                .filter(site -> site.node().equals(node.name()))
                .toList();
        List<String> lines = new ArrayList<>(details(node));
        if (node.candidate() && !sites.isEmpty()) {
            // What the plan does takes the place of what it could do.
            lines.removeAll(List.of(sites(node), sizes(node), changes(node)));
            long open = sites.stream().filter(flows::isOpen).count();
            lines.add(0, Numbers.amount(open) + " of " + Phrases.count(sites.size(), "site") + " open");
            long closed = sites.stream().filter(flows::hasClosed).count();
            if (closed > 0) {
                lines.add(1, Numbers.amount(closed) + (closed == 1 ? " closes" : " close"));
            }
            sites.stream()
                    .map(flows::size)
                    .filter(size -> !size.isEmpty())
                    .collect(Collectors.groupingBy(size -> size, TreeMap::new, Collectors.counting()))
                    .forEach((size, count) -> lines.add(Numbers.amount(count) + " × " + size));
        }
        double capacity = sites.stream().mapToDouble(flows::capacity).sum();
        if (capacity > 0) {
            lines.add(Numbers.fixed(
                            100 * sites.stream().mapToDouble(flows::throughput).sum() / capacity, 0) + "% used");
        }
        return lines;
    }

    /** Such as {@code process elv → hulk 81%, parts rest}. */
    public static String activity(ActivityOutline activity) {
        String text = inputs(activity);
        return activity.yields().isEmpty()
                ? text
                : text + " → "
                        + activity.yields().stream().map(DiagramLabels::output).collect(Collectors.joining(", "));
    }

    /** An activity without its yields, such as {@code process wood 95%, nail 5%}. */
    public static String inputs(ActivityOutline activity) {
        boolean recipe = activity.amounts().size() == activity.materials().size();
        return IntStream.range(0, activity.materials().size())
                .mapToObj(index -> activity.materials().get(index)
                        + (recipe ? " " + activity.amounts().get(index) : ""))
                .collect(
                        Collectors.joining(", ", activity.keyword() + " ", activity.unbalanced() ? " unbalanced" : ""));
    }

    /** Such as {@code hulk 81%}. */
    public static String output(YieldOutline output) {
        return output.material() + " " + output.share();
    }

    public static String materials(RouteOutline route) {
        return route.materials().isEmpty() ? "nothing" : String.join(", ", route.materials());
    }

    public static String ends(RouteOutline route) {
        return route.from() + " → " + route.to();
    }

    /** All that the outline knows of a node, in several lines. */
    public static String description(NodeOutline node) {
        List<String> lines = new ArrayList<>();
        lines.add(node.kind().word() + " " + node.name() + (node.location().isEmpty() ? "" : " at " + node.location()));
        Stream.of(sites(node), capacity(node)).filter(line -> !line.isEmpty()).forEach(lines::add);
        lines.addAll(node.growth().statements());
        node.activities().forEach(activity -> lines.add(activity(activity)));
        return String.join("\n", lines);
    }

    /** Such as {@code 28,758 t}; a counted material comes in pieces. */
    public static String amount(double amount, boolean counted, Units units) {
        String unit = counted ? amount == 1 ? "piece" : "pieces" : units.mass();
        return (Numbers.amount(amount) + " " + unit).strip();
    }

    static String sites(NodeOutline node) {
        Existing existing = node.growth().existing();
        boolean candidates = node.candidate() && existing == Existing.NONE;
        String some = existing == Existing.SOME ? ", some existing" : "";
        if (node.sites() != null) {
            return Phrases.count(
                            node.sites(),
                            candidates ? "candidate site" : existing == Existing.ALL ? "existing site" : "site")
                    + some;
        }
        return node.location().isEmpty() ? "" : (candidates ? "candidates at " : "at ") + node.location() + some;
    }

    static String sizes(NodeOutline node) {
        List<String> sizes = node.growth().sizes();
        return sizes.isEmpty() ? "" : (sizes.size() == 1 ? "size " : "sizes ") + String.join(", ", sizes);
    }

    static String changes(NodeOutline node) {
        if (node.growth().mayExpand()) {
            return node.growth().mayClose() ? "may expand or close" : "may expand";
        }
        return node.growth().mayClose() ? "may close" : "";
    }

    private static String returns(NodeOutline node) {
        String returned = node.activities().stream()
                .flatMap(activity -> activity.yields().stream())
                .map(YieldOutline::material)
                .distinct()
                .collect(Collectors.joining(", "));
        return node.kind() == NodeKind.SINK && !returned.isEmpty() ? "returns " + returned : "";
    }

    static String capacity(NodeOutline node) {
        String capacity = node.capacity().strip().replaceAll("\\s+", " ");
        if (capacity.isEmpty()) {
            return "";
        }
        if (!PLAIN_NUMBER.matcher(capacity).matches()) {
            return "capacity = " + capacity;
        }
        boolean single = node.sites() != null && node.sites() == 1;
        return "capacity " + Numbers.amount(Double.parseDouble(capacity)) + (single ? "" : " each");
    }
}

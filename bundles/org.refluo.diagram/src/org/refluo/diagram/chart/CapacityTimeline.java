package org.refluo.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;

/**
 * A row for each site and a column for each period: a pale bar as high as the capacity, in the colour of the size, and
 * a solid one as high as the throughput. The sites of one node share a scale.
 */
final class CapacityTimeline {
    /** More rows than this would not fit on a page. */
    private static final int MOST_ROWS = 24;

    private static final double ROW = 46;
    private static final double BAR = 26;
    private static final double WIDEST_LABEL = 190;
    private static final double PALE = 0.28;

    private final Operations operations;
    private final Units units;
    private final List<SiteUse> sites;
    private final List<String> sizes;
    private final ChartCanvas canvas;
    private final Box field;

    private CapacityTimeline(Operations operations, List<SiteUse> all, Units units) {
        this.operations = operations;
        this.units = units;
        sites = all.subList(0, Math.min(MOST_ROWS, all.size()));
        sizes = sites.stream()
                .flatMap(site -> site.schedule().states().stream())
                .map(SiteDecision.State::size)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<ChartCanvas.Key> legend = new ArrayList<>();
        sizes.forEach(size -> legend.add(new ChartCanvas.Key(size, colour(size))));
        legend.add(new ChartCanvas.Key(Phrases.heading("Throughput", units.mass()), colour(null)));
        legend.add(new ChartCanvas.Key("Spare capacity", colour(null).withOpacity(PALE)));
        canvas = new ChartCanvas(
                "Size and capacity by period"
                        + (all.size() > MOST_ROWS ? " (the first " + MOST_ROWS + " of " + all.size() + " sites)" : ""),
                legend);
        double left = ChartCanvas.MARGIN
                + 10
                + Math.min(
                        WIDEST_LABEL,
                        sites.stream()
                                .map(SiteUse::fullName)
                                .mapToDouble(Font.NORMAL::width)
                                .max()
                                .orElse(0));
        field = new Box(left, canvas.top(), ChartCanvas.WIDTH - ChartCanvas.MARGIN - left, sites.size() * ROW);
    }

    /** Empty unless there are several periods, and sites that have sizes, exist already, expand or close. */
    static Optional<Scene> of(Operations operations, Units units) {
        List<SiteUse> sites = operations.developedSites();
        return operations.periods() == 1 || sites.isEmpty()
                ? Optional.empty()
                : Optional.of(new CapacityTimeline(operations, sites, units).draw());
    }

    private Scene draw() {
        Horizon horizon = operations.horizon();
        int every = (int) Math.ceil((Font.SMALL.width(String.valueOf(horizon.label(horizon.periods()))) + 8) / step());
        for (int period = 1; period <= horizon.periods(); period += every) {
            canvas.small(
                    String.valueOf(horizon.label(period)),
                    new Point(left(period) + step() / 2, field.bottom() + 14),
                    Shape.Anchor.MIDDLE);
        }
        canvas.small(
                (horizon.hasYears() ? "Year" : "Period") + "; a label gives the size and capacity from there on",
                new Point(field.centre().x(), field.bottom() + 31),
                Shape.Anchor.MIDDLE);
        for (int row = 0; row < sites.size(); row++) {
            drawRow(sites.get(row), field.y() + (row + 1) * ROW);
        }
        return canvas.scene(field);
    }

    private void drawRow(SiteUse site, double base) {
        canvas.add(new Shape.Line(
                new Point(field.x(), base), new Point(field.right(), base), Style.stroked(Palette.FAINT, 1)));
        canvas.add(new Shape.Text(
                Font.NORMAL.elide(site.fullName(), WIDEST_LABEL),
                new Point(field.x() - 10, base - BAR / 2),
                Shape.Anchor.END,
                Font.NORMAL,
                Palette.INK));
        double most = sites.stream()
                .filter(other -> other.node().equals(site.node()))
                .flatMap(other -> Stream.concat(other.capacity().stream(), other.throughput().stream()))
                .reduce(Double.MIN_NORMAL, Math::max);
        double free = field.x();
        String last = "";
        for (int period = 1; period <= operations.periods(); period++) {
            if (site.state(period).open()) {
                canvas.add(bars(site, period, base, BAR / most));
            }
            String label = label(site, period);
            // A label that would cover the one before is left out, and the tooltip still tells.
            double x = Math.min(left(period) + 1, field.right() - Font.SMALL.width(label));
            if (!label.equals(last) && !label.isEmpty() && x >= free) {
                Point at = new Point(x, base - 8 - BAR / most * highestUnder(site, x, Font.SMALL.width(label)));
                canvas.add(new Shape.Text(
                        label,
                        at,
                        Shape.Anchor.START,
                        Font.SMALL,
                        site.state(period).open() ? Palette.INK : Palette.MUTED));
                free = x + Font.SMALL.width(label) + 6;
                last = label;
            }
        }
    }

    /** The highest bar of a site that lies under a stretch of its row. */
    private double highestUnder(SiteUse site, double x, double width) {
        return IntStream.rangeClosed(1, operations.periods())
                .filter(period -> left(period) < x + width && left(period + 1) > x)
                .mapToDouble(period -> capacity(site, period))
                .max()
                .orElse(0);
    }

    /** The throughput, where nothing limits it. */
    private static double capacity(SiteUse site, int period) {
        return (site.capacity().isEmpty() ? site.throughput() : site.capacity()).get(period - 1);
    }

    private Shape bars(SiteUse site, int period, double base, double scale) {
        SiteDecision.State state = site.state(period);
        double throughput = site.throughput().get(period - 1);
        double capacity = capacity(site, period);
        String tooltip = site.fullName() + ", " + operations.horizon().name(period)
                + (state.size() == null ? "" : "\nsize " + state.size())
                + "\nthroughput " + mass(throughput)
                + (site.capacity().isEmpty() ? "" : " of " + mass(capacity))
                + (state.expansion() > 0 ? "\nexpanded by " + mass(state.expansion()) : "");
        Colour colour = colour(state.size());
        return Shape.Group.withTooltip(
                tooltip,
                bar(period, base, Math.max(1.5, capacity * scale), colour.withOpacity(PALE)),
                bar(period, base, throughput * scale, colour));
    }

    private Shape bar(int period, double base, double height, Colour colour) {
        double gap = Math.min(2, step() / 5);
        return new Shape.Rect(new Box(left(period), base - height, step() - gap, height), Style.filled(colour));
    }

    private String label(SiteUse site, int period) {
        SiteDecision.State state = site.state(period);
        if (!state.open()) {
            return Objects.equals(site.closedIn(), period) ? "closes" : "";
        }
        String capacity =
                site.capacity().isEmpty() ? "" : Numbers.amount(site.capacity().get(period - 1));
        String label = (Objects.requireNonNullElse(state.size(), "") + " " + capacity).strip();
        return Font.SMALL.elide(label, field.width() / 3);
    }

    private String mass(double amount) {
        return (Numbers.amount(amount) + " " + units.mass()).strip();
    }

    private Colour colour(@Nullable String size) {
        return size != null ? Palette.category(sizes.indexOf(size)) : sizes.isEmpty() ? Palette.BLUE : Palette.MUTED;
    }

    private double step() {
        return field.width() / operations.periods();
    }

    private double left(int period) {
        return field.x() + (period - 1) * step();
    }
}

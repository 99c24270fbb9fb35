package org.refluo.optimization.explanation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.ConstraintSubject.Kind;
import org.refluo.optimization.compiler.LimitConstraint;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.value.Uncertain;

/** The strained limits of one statement in one period and scenario, put into words together. */
record Conflict(List<ConstraintViolation> strains, ExplanationWording wording) {
    private static final double ROUNDING = 1e-9;

    private ConstraintViolation first() {
        return strains.get(0);
    }

    private ConstraintSubject subject() {
        return first().subject();
    }

    private Node node() {
        return Objects.requireNonNull(subject().node());
    }

    boolean moves() {
        return strains.stream().anyMatch(ConstraintViolation::moves);
    }

    /** What goes wrong and what would mend it, in two sentences. */
    String text() {
        String when =
                (subject().when(first().layout().network()) + ExplanationWording.scenario(first().layout())).strip();
        String diagnosis = diagnosis();
        return Phrases.capitalised(when.isEmpty() ? diagnosis : when + ", " + diagnosis) + ". " + remedy() + ".";
    }

    /** Such as {@code the supply of elv at District}. */
    String statement() {
        String place = Objects.requireNonNullElse(subject().nodeName(), "");
        return isOfRoute()
                ? "the " + (subject().kind() == Kind.ROUTE_MAX ? "max" : "min") + " of the route from " + place
                : subject().phrase(subject().kind() == Kind.REQUIRE ? "" : place);
    }

    private boolean isOfRoute() {
        return subject().kind() == Kind.ROUTE_MAX || subject().kind() == Kind.ROUTE_MIN;
    }

    Origin origin() {
        return subject().origin();
    }

    private String diagnosis() {
        if (subject().kind() == Kind.REQUIRE) {
            return requirement();
        }
        double given =
                strains.stream().mapToDouble(strain -> strain.limit().value()).sum();
        double needed =
                given + strains.stream().mapToDouble(ConstraintViolation::move).sum();
        boolean one = siteNumbers().size() == 1;
        String sites = ExplanationWording.sites(node(), siteNumbers());
        if (subject().kind() == Kind.CAPACITY && node().mayExpand()) {
            boolean designed = node().decisions().get(subject().site()) instanceof SiteDecision.Schedule;
            return (designed ? "with what the design adds, " : "even with what can be added by then, ") + sites
                    + (one ? " lacks" : " lack") + " room for " + goods(needed - given);
        }
        return switch (subject().kind()) {
            case EXPANSION -> sites + " must add " + amount(needed) + " of capacity and may add " + amount(given);
            case ROUTE_MIN ->
                "the links from " + sites + " take " + amount(given) + " or nothing, and only " + amount(needed)
                        + " can be shipped";
            case CAPACITY, MAX ->
                goods(needed) + " must be " + participle() + " and " + sites
                        + (node().kind() == NodeKind.SOURCE ? " give" : " take") + (one ? "s " : " ") + amount(given);
            case ROUTE_MAX ->
                amount(needed) + " must be shipped from " + sites + " and the links take " + amount(given);
            case MIN, MINIMUM ->
                "at least " + goods(given) + " must be " + participle() + " at " + sites + " and "
                        + (needed < ROUNDING * given ? "none" : "only " + amount(needed)) + " can be";
            case SUPPLY ->
                goods(given) + " must leave " + sites + " and "
                        + (needed > given
                                ? amount(needed) + " are needed"
                                : (needed < ROUNDING * given ? "none" : "only " + amount(needed)) + " can");
            case SINGLE -> "no one destination can take all that leaves " + sites;
            default ->
                subject().phrase(sites) + " must be " + amount(given) + " and can be no "
                        + (needed < given ? "more" : "less") + " than " + amount(needed);
        };
    }

    private String requirement() {
        List<Integer> failing = strains.stream()
                .filter(ConstraintViolation::moves)
                .map(strain -> strain.subject().site())
                .toList();
        return "'" + subject().phrase("") + "' cannot be met"
                + (subject().node() == null ? "" : " for " + ExplanationWording.sites(node(), failing));
    }

    private String remedy() {
        List<ConstraintViolation> moving =
                strains.stream().filter(ConstraintViolation::moves).toList();
        String line = wording.line(origin());
        if (subject().kind() == Kind.SINGLE) {
            return "Remove 'single'" + line + ", or make room at one destination";
        }
        ConstraintViolation largest =
                Collections.max(moving, Comparator.comparingDouble(strain -> Math.abs(strain.move())));
        if (moving.stream().anyMatch(ConstraintViolation::overZero)) {
            return "Its denominator is 0, so no limit would do. Remove the requirement" + line
                    + ", or give the denominator something to count";
        }
        if (subject().kind() == Kind.SUPPLY && moving.stream().allMatch(strain -> strain.move() < 0)) {
            return "Give it a route to open sites that lead on to a sink, or lower the supply" + line + " by "
                    + total(moving);
        }
        String verb = largest.move() > 0 ? "Raise " : "Lower ";
        if (subject().kind() == Kind.REQUIRE) {
            return verb
                    + limit(largest, line)
                    + (moving.size() > 1
                            ? " for " + node().siteName(largest.subject().site()) + ", and by no more for the others"
                            : "");
        }
        if (moving.size() == 1) {
            return verb
                    + largest.subject().phrase(node().siteName(largest.subject().site())) + line + " by "
                    + total(moving);
        }
        boolean oneWay = moving.stream().allMatch(strain -> strain.move() * largest.move() > 0);
        return oneWay
                ? verb + statement() + line + " by " + total(moving)
                : "Change " + statement() + line + ": "
                        + Phrases.and(moving.stream()
                                .map(strain -> (strain.move() > 0 ? "up " : "down ") + share(strain))
                                .toList());
    }

    private String share(ConstraintViolation strain) {
        ConstraintSubject at = strain.subject();
        return wording.exactAmount(Math.abs(strain.advisedMove()), at.isCounted())
                + (isOfRoute() ? " from " + at.siteName() + " to " + at.other() : " at " + at.siteName());
    }

    private String limit(ConstraintViolation strain, String line) {
        LimitConstraint limit = strain.limit();
        Requirement requirement = Objects.requireNonNull(strain.subject().requirement());
        if (limit.isQuota()) {
            DoubleFunction<String> written = limit.isShare()
                    ? share -> ExplanationWording.exactly(100 * share, "") + "%"
                    : ratio -> ExplanationWording.exactly(ratio, "");
            return "the limit" + line + " from " + written.apply(limit.value()) + " to "
                    + written.apply(limit.value() + strain.advisedMove());
        }
        String unit = requirement.left().unit(wording.units());
        boolean constant = requirement.right().terms().isEmpty()
                && !requirement.left().terms().isEmpty();
        boolean plain = constant && requirement.left().constant().overall().equals(Uncertain.ZERO);
        return (constant ? "the limit" : "its right side") + line + " by "
                + ExplanationWording.exactly(Math.abs(strain.advisedMove()), unit)
                + (plain ? ", to " + ExplanationWording.exactly(limit.value() + strain.advisedMove(), unit) : "");
    }

    /** The sum of some moves, and where there are several, each of them. */
    private String total(List<ConstraintViolation> moving) {
        double sum = moving.stream()
                .mapToDouble(strain -> Math.abs(strain.advisedMove()))
                .sum();
        return wording.exactAmount(sum, subject().isCounted())
                + (moving.size() == 1
                        ? ""
                        : " in all: "
                                + Phrases.and(moving.stream().map(this::share).toList()));
    }

    private List<Integer> siteNumbers() {
        return strains.stream()
                .map(strain -> strain.subject().site())
                .distinct()
                .toList();
    }

    private List<Activity> activities() {
        Activity own = subject().activity();
        return own != null
                ? List.of(own)
                : node().activities().stream().filter(node()::counts).toList();
    }

    private String participle() {
        if (activities().stream().allMatch(Activity.Process.class::isInstance)) {
            return "processed";
        }
        return switch (node().kind()) {
            case SOURCE -> "supplied";
            case FACILITY -> subject().activity() instanceof Activity.Store ? "stored" : "handled";
            case SINK -> "accepted";
        };
    }

    private String goods(double value) {
        return amount(value) + " of "
                + Phrases.and(activities().stream()
                        .flatMap(activity -> activity.ingredients().stream())
                        .map(input -> input.material().name())
                        .distinct()
                        .toList());
    }

    private String amount(double value) {
        return wording.amount(value, subject().isCounted());
    }
}

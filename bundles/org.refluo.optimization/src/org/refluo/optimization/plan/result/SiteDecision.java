package org.refluo.optimization.plan.result;

/** Whether a candidate is open in the last period. */
public record SiteDecision(String node, String site, boolean open) {
    /** Such as {@code Plant Bor}; the node's name alone for a site that has no other. */
    public String name() {
        return site.equals(node) ? node : node + " " + site;
    }

    public SiteDecision reversed() {
        return new SiteDecision(node, site, !open);
    }
}

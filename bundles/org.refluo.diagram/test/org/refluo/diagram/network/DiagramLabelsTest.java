package org.refluo.diagram.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NetworkOutline.ActivityOutline;
import org.refluo.optimization.network.NetworkOutline.Existing;
import org.refluo.optimization.network.NetworkOutline.Growth;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NetworkOutline.YieldOutline;
import org.refluo.optimization.network.NodeKind;

class DiagramLabelsTest {
    @Test
    void aNodeSaysWhatItsSitesStartAsAndHowTheyCanChange() {
        Growth growth = new Growth(Existing.SOME, List.of("Small", "Large"), true, true, List.of("lead time 2"));
        NodeOutline node =
                new NodeOutline("Plant", NodeKind.FACILITY, 4, "Plots", "", true, growth, List.of(), Origin.NONE);
        assertThat(DiagramLabels.details(node))
                .containsExactly("4 sites, some existing", "sizes Small, Large", "may expand or close");
        assertThat(DiagramLabels.description(node)).endsWith("\nlead time 2");
    }

    @Test
    void aRecipeShowsItsAmountsAndASinkItsReturns() {
        List<YieldOutline> yields = List.of(new YieldOutline("used", "10%"), new YieldOutline("used", "25% after 1"));
        assertThat(DiagramLabels.activity(new ActivityOutline(
                        "process", List.of("wood", "nail"), List.of("95%", "5%"), true, yields, Origin.NONE)))
                .isEqualTo("process wood 95%, nail 5% unbalanced → used 10%, used 25% after 1");
        ActivityOutline accepts =
                new ActivityOutline("accepts", List.of("boat"), List.of(), false, yields, Origin.NONE);
        assertThat(DiagramLabels.details(
                        new NodeOutline("Shop", NodeKind.SINK, 1, "", "", false, List.of(accepts), Origin.NONE)))
                .containsExactly("1 site", "returns used");
    }
}

package org.refluo.ui.results;

import org.jspecify.annotations.Nullable;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.scene.Scene;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.ResultTable;

/** One page of the Results view. */
sealed interface ResultPage {
    String title();

    String icon();

    /** @param chart the one that says most, shown beside the words */
    record Summary(Verdict verdict, @Nullable Scene chart) implements ResultPage {
        @Override
        public String title() {
            return "Summary";
        }

        @Override
        public String icon() {
            return "plan";
        }
    }

    record OfTable(ResultTable table) implements ResultPage {
        @Override
        public String title() {
            return table.title();
        }

        @Override
        public String icon() {
            return "table";
        }
    }

    record OfMap(SiteMap map) implements ResultPage {
        @Override
        public String title() {
            return map.title();
        }

        @Override
        public String icon() {
            return "locations";
        }
    }

    record OfChart(Scene chart) implements ResultPage {
        @Override
        public String title() {
            return chart.title();
        }

        @Override
        public String icon() {
            return "results";
        }
    }
}

package org.refluo.dsl.ide.importing;

/**
 * What becomes of one heading of a spreadsheet, or of a run of headings with a year each.
 *
 * @param name in the model
 * @param factor what its numbers are multiplied by, as from metres to kilometres; empty for none
 */
public record ColumnChoice(String heading, boolean taken, String name, Reading reading, Gaps gaps, String factor) {
    /** What its cells are. */
    public enum Reading {
        NUMBER("a number"),
        SUM("a sum of rows"),
        TEXT("text");

        private final String words;

        Reading(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** What an empty cell means. */
    public enum Gaps {
        ERROR("report an error"),
        LEFT_OUT("leave the row out"),
        ZERO("count as 0");

        private final String words;

        Gaps(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    ColumnChoice gaps(Gaps other) {
        return new ColumnChoice(heading, taken, name, reading, other, factor);
    }

    public ColumnChoice taken(boolean other) {
        return new ColumnChoice(heading, other, name, reading, gaps, factor);
    }
}

package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.tables.Tables.faults;
import static org.refluo.tables.Tables.read;
import static org.refluo.tables.Tables.rows;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which statistical offices and data frames lay out a table. All data are constructed. */
class PublishedLayoutsTest {
    @Test
    void exportedRowNumbersDoNotReplaceNumericIds() throws Exception {
        assertThat(rows(read("\"\",\"id\",\"tons\"\n\"1\",3,10\n\"2\",1,500\n", "tons")))
                .containsExactly("3|10", "1|500");
        assertThat(rows(read(",tons\n1,10\n2,500\n", "tons"))).containsExactly("1|10", "2|500");
        assertThat(faults(read(",site,tons\n1,3,10\n2,1,500\n", "tons"))).contains("write names \"site\"");
    }

    @Test
    void distancesThatEqualSitesNumbersAreNoHeadings() throws Exception {
        Table matrix = DataFile.of(",North,Old\n1,2,3\n2,3,1\n3,1,2\n", ReadOptions.NONE)
                .matrix(List.of("1", "2", "3", "North"));
        assertThat(rows(matrix)).containsExactly("1|2|3", "2|3|1", "3|1|2");
    }

    @ParameterizedTest
    @CsvSource({
        "'Town,Waste,,Cost,\n,Recycled,Landfilled,Recycled,Burnt'",
        "',Waste,,Cost,\nTown,Recycled,Landfilled,Recycled,Burnt'"
    })
    void aColumnUnderTwoHeadingsIsFoundByBoth(String header) throws Exception {
        String text = header + "\nBor,1,2,3,4\n";
        assertThat(rows(read(text, "waste_recycled", "cost_recycled", "landfilled")))
                .containsExactly("Bor|1|3|2");
        assertThat(faults(read(text, "waste"))).contains("error:", "\"Waste Recycled\" or \"Landfilled\"");
    }

    @Test
    void whatStandsUnderARuleIsSkippedUnlessItIsData() throws Exception {
        Table table = read("Code;Waste\nBor;10\n-----;-----\nNiš;25\n______\nSource: made up\nAs of May\n", "waste");
        assertThat(rows(table)).containsExactly("Bor|10", "Niš|25");
        assertThat(faults(table)).isEmpty();
    }

    @Test
    void rowsThatAreNoLocationsAreNamed() throws Exception {
        Table table = read("Town,Waste,Cost\n1,2,3\nBor,100,90\n# 1 Depot,5,5\nNiš,20,70\nWeights,0.5,0.5\n", "waste");
        assertThat(rows(table)).containsExactly("Bor|100", "Niš|20");
        assertThat(faults(table))
                .contains("2:1: warning: The row '1'", "4:1: warning: '# 1 Depot'", "6:1: warning: The row 'Weights'");
        assertThat(rows(read("id,a,b\n1,2,3\n2,5,5\n", "a"))).containsExactly("1|2", "2|5");
    }

    @Test
    void sumsOfRegionsAreNamed() throws Exception {
        assertThat(faults(read("name,t\nAll,210\nNorth,60\na,10\nb,20\nc,30\nSouth,150\nd,40\ne,50\nf,60\n", "t")))
                .contains("The rows 'All', 'North', 'South' are sums");
        assertThat(faults(read(
                        "name,t\na,1234567\nb,2345678\nNorth,3580245\nx,5\nc,7654321\nd,1000002\nSouth,8654324\n",
                        "t")))
                .contains("The rows 'North', 'South' are sums");
    }

    @Test
    void chanceSumsAreNot() throws Exception {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            StringBuilder text = new StringBuilder("name,t\n");
            for (int row = 0; row < 8 + round; row++) {
                text.append("s" + row + "," + (1 + random.nextInt(round % 2 == 0 ? 50 : 9_000)) * 100 + "\n");
            }
            assertThat(faults(read(text.toString(), "t"))).doesNotContain("are sums");
        }
    }

    @Test
    void unlikelyCoordinatesAreNamed() throws Exception {
        String sites = "name,lat,lon\na,44.1,20.2\nb,44.5,20.9\nc,45.2,19.8\n";
        assertThat(faults(read(sites + "d,0,0\ne,20.5,44.3\nf,52.5,13.4\n", "latitude", "longitude")))
                .contains("'d' lies at 0, 0", "'e' lies far")
                .hasLineCount(2);
        assertThat(faults(read("name,lat,lon\na,0,0\nb,0,1\nc,1,0\n", "latitude", "longitude")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            44°30'36"N  | 44.51
            44° 30′     | 44.5
            S 44 30 36  | -44.51
            44,5 s      | -44.5
            3.7° S      | -3.7
            -0:30:00    | -0.5
            44°75'      | less than 60
            44 100 300  | less than 60
            20°10'E     | may be swapped
            """)
    void degreesMinutesAndSeconds(String cell, String expected) throws Exception {
        Table table = read("name;latitude\nBor;" + cell + "\n", "latitude");
        if (table.hasErrors()) {
            assertThat(faults(table)).contains(expected + ". Correct");
        } else {
            assertThat(table.rows().get(0).values().get(0).text()).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"Køge Næstved, cp850", "Kärnten, cp850", "Łódź Wrocław, cp852"})
    void aFileFromDosIsReadWithAWarning(String name, String page, @TempDir Path folder) throws Exception {
        Table table = Tables.saved(
                        folder, ("name;t\n" + name + ";1\n").getBytes(Charset.forName(page)), ReadOptions.NONE)
                .columns(List.of("t"));
        assertThat(rows(table)).containsExactly(name + "|1");
        assertThat(faults(table)).contains("encoding \"" + page + "\"");
    }
}

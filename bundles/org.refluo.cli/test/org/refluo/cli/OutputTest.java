package org.refluo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.cli.Call.refluo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sun.stdout.encoding=cp852 native.encoding=Cp1250   | false | IBM852
            native.encoding=Cp1250                             | false | UTF-8
            sun.stdout.encoding=cp65001 native.encoding=Cp1250 | true  | UTF-8
            stdout.encoding=cp852 native.encoding=Cp1250       | false | IBM852
            stdout.encoding=Cp1250 native.encoding=Cp1250      | false | UTF-8
            stdout.encoding=ms932 native.encoding=MS932        | true  | windows-31j
            sun.stdout.encoding=ANSI_X3.4-1968                 | true  | UTF-8
            """)
    void onlyAConsoleGetsItsOwnEncoding(String system, boolean terminal, Charset expected) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(system.replace(' ', '\n')));

        assertThat(ConsoleEncoding.of("stdout", properties, () -> terminal)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"IBM852, Niš -> Čačak <= -3", "IBM437, Nis -> Cacak ≤ -3", "UTF-8, Niš → Čačak ≤ −3"})
    void aConsoleShowsWhatItCan(Charset console, String shown) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer writer = ConsoleEncoding.writer(bytes, console)) {
            writer.write("Niš → Čačak ≤ −3");
        }

        assertThat(bytes.toString(console)).isEqualTo(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"export", "diagram"})
    void outWritesWhatWouldBePrintedButNeverOverTheModel(String command, @TempDir Path folder) throws IOException {
        Path model = Samples.write(folder, Samples.DEPOTS);
        Path file = folder.resolve("new folder/result");

        assertThat(refluo(command, model, "--out", file).out()).isEmpty();
        assertThat(file)
                .content(UTF_8)
                .contains("Depot")
                .isEqualTo(refluo(command, model).out());

        assertThat(refluo(command, model, "--out", model).exit()).isEqualTo(ExitCode.USAGE);
        assertThat(model).content(UTF_8).isEqualTo(Samples.DEPOTS);
    }
}

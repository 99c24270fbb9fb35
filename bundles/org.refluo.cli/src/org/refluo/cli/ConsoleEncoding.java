package org.refluo.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** Writes to a console in the encoding that it shows, and to a file or a pipe in UTF-8. */
final class ConsoleEncoding {
    /** For signs of our own text, and letters that Unicode does not split into a plain one and an accent. */
    private static final Map<Character, String> STAND_INS = Map.ofEntries(
            Map.entry('−', "-"),
            Map.entry('–', "-"),
            Map.entry('—', "-"),
            Map.entry('→', "->"),
            Map.entry('≤', "<="),
            Map.entry('≥', ">="),
            Map.entry('×', "x"),
            Map.entry('‘', "'"),
            Map.entry('’', "'"),
            Map.entry('“', "\""),
            Map.entry('”', "\""),
            Map.entry('€', "EUR"),
            Map.entry('α', "alpha"),
            Map.entry('λ', "lambda"),
            Map.entry('ı', "i"),
            Map.entry('đ', "d"),
            Map.entry('Đ', "D"),
            Map.entry('ł', "l"),
            Map.entry('Ł', "L"),
            Map.entry('ø', "o"),
            Map.entry('Ø', "O"));

    private ConsoleEncoding() {}

    /** @param stream {@code stdout} or {@code stderr} */
    static Charset of(String stream) {
        return of(stream, System.getProperties(), ConsoleEncoding::hasTerminal);
    }

    /**
     * Java 17 and 18 name a stream's encoding only if it is a console. Later versions always do, and give the system's
     * encoding for a file or a pipe, so a console that uses that one too has to be asked for.
     */
    static Charset of(String stream, Properties system, BooleanSupplier terminal) {
        String console = system.getProperty("sun." + stream + ".encoding");
        String name = console == null ? system.getProperty(stream + ".encoding", "UTF-8") : console;
        Charset charset = named(name);
        // ASCII is what a system without a locale reports, whatever its terminal can show.
        if (charset.equals(UTF_8) || charset.equals(US_ASCII)) {
            return UTF_8;
        }
        boolean ownEncoding = !charset.equals(named(system.getProperty("native.encoding", name)));
        return console != null || ownEncoding || terminal.getAsBoolean() ? charset : UTF_8;
    }

    /** A letter that the encoding lacks loses its accent rather than becoming a question mark. */
    static Writer writer(OutputStream stream, Charset charset) {
        Writer encoded = new OutputStreamWriter(stream, charset);
        if (charset.equals(UTF_8)) {
            return encoded;
        }
        CharsetEncoder encoder = charset.newEncoder();
        return new FilterWriter(encoded) {
            @Override
            public void write(int character) throws IOException {
                char sign = (char) character;
                out.write(encoder.canEncode(sign) ? String.valueOf(sign) : standIn(sign));
            }

            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                write(new String(text, offset, length), 0, length);
            }

            @Override
            public void write(String text, int offset, int length) throws IOException {
                for (int index = offset; index < offset + length; index++) {
                    write(text.charAt(index));
                }
            }
        };
    }

    private static String standIn(char sign) {
        return STAND_INS.getOrDefault(
                sign,
                Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            // Windows calls UTF-8 code page 65001, which Java 17 does not know by that name.
            return UTF_8;
        }
    }

    /** Java 22 to 24 hand out a console for redirected streams too, and have a method to tell them apart. */
    private static boolean hasTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}

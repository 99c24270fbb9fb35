package org.refluo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;

/**
 * The three standard streams. The result goes to standard output and everything else to standard error.
 *
 * @param encoding of standard output
 */
record Terminal(InputStream in, OutputStream out, Charset encoding, PrintWriter err) {
    Terminal(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, UTF_8, new PrintWriter(new OutputStreamWriter(err, UTF_8), true));
    }

    /** The streams of this process. */
    static Terminal standard() {
        Writer errors = ConsoleEncoding.writer(new FileOutputStream(FileDescriptor.err), ConsoleEncoding.of("stderr"));
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                ConsoleEncoding.of("stdout"),
                new PrintWriter(errors, true));
    }

    /** A result that is written piece by piece. */
    interface Result {
        void writeTo(Writer writer) throws IOException;
    }

    void print(String result) {
        print(writer -> writer.write(result));
    }

    void print(Result result) {
        try {
            Writer writer = new BufferedWriter(ConsoleEncoding.writer(out, encoding));
            result.writeTo(writer);
            writer.flush();
        } catch (IOException failure) {
            // A reader such as `head` may leave once it has seen enough.
            if (!"Broken pipe".equals(failure.getMessage())) {
                throw new CommandException(
                        ExitCode.FAULT,
                        "The result could not be written to standard output (" + failure.getMessage()
                                + "). Send it to a place with room for it.");
            }
        }
    }

    void say(String line) {
        err.println(line);
    }

    /** Lists diagnostics as compilers do, so that editors and terminals can follow them. */
    void report(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            say(place(diagnostic.origin()) + ": " + diagnostic.severity().name().toLowerCase(Locale.ROOT) + ": "
                    + diagnostic.message());
        }
    }

    /** A file's path from the working folder if it lies below that, else in full. */
    static String shown(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path path = file.toAbsolutePath().normalize();
        return (path.startsWith(here) ? here.relativize(path) : path).toString();
    }

    private static String place(Origin origin) {
        if (origin.isKnown()) {
            return shown(origin.file()) + ":" + origin.line() + ":" + origin.column();
        }
        return origin.file().toString().isEmpty() ? "refluo" : shown(origin.file());
    }
}

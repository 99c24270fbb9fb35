package org.refluo.dsl.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.syntax.OriginLocator;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;

/** Decodes a model file: UTF-8, or UTF-16 with a byte-order mark. */
public final class ModelText {
    private static final int MOST_BYTES = ModelLimits.FILE_MEGABYTES << 20;

    private ModelText() {}

    /** @param blamed where a file that cannot be read at all is reported */
    public static byte[] bytes(Path file, Origin blamed) {
        if (!Files.isRegularFile(file)) {
            throw unreadable(file, "is not a file. Name a model, such as model.rfl.", blamed);
        }
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes(MOST_BYTES + 1);
            requireSmall(bytes.length, blamed);
            return bytes;
        } catch (AccessDeniedException denied) {
            throw unreadable(file, "may not be read. Check its permissions.", blamed);
        } catch (IOException failure) {
            throw unreadable(
                    file, "cannot be read (" + failure.getMessage() + "). Close any program that locks it.", blamed);
        }
    }

    static void requireSmall(int size, Origin blamed) {
        if (size > MOST_BYTES) {
            throw new ModelException(ModelLimits.exceeded(
                    "The model has", ModelLimits.FILE_MEGABYTES, "MB", "Move its tables into data files.", blamed));
        }
    }

    /** The text, with its byte-order mark, in the encoding that {@code original} has. */
    public static byte[] encodeLike(byte[] original, String text) {
        return text.getBytes(charsetOf(original));
    }

    private static Charset charsetOf(byte[] bytes) {
        return switch (bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar()) {
            case 0xFEFF -> StandardCharsets.UTF_16BE;
            case 0xFFFE -> StandardCharsets.UTF_16LE;
            default -> StandardCharsets.UTF_8;
        };
    }

    /** The text keeps its byte-order mark. */
    public static String decode(Path file, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean valid =
                !charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (decoded.indexOf(0) >= 0) {
            throw unreadable(
                    file, "is not text. A model is a plain text file, saved as UTF-8.", new Origin(file, 1, 1, 0, 0));
        }
        if (!valid) {
            String before = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
            throw new ModelException(
                    DiagnosticCodes.UNREADABLE_FILE,
                    "The character here is not valid in " + charset.name() + ". Save the model as UTF-8.",
                    new OriginLocator(file, before).origin(before.length(), 1));
        }
        return decoded;
    }

    private static ModelException unreadable(Path file, String reason, Origin blamed) {
        return new ModelException(DiagnosticCodes.UNREADABLE_FILE, "'" + file.getFileName() + "' " + reason, blamed);
    }
}

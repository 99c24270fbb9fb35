package org.refluo.tables;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a text file, without a byte-order mark.
 *
 * @param codePage null unless the encoding had to be inferred from the words
 */
record DecodedText(String text, @Nullable CodePage codePage) {
    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final int SAMPLED_BYTES = 4_096;

    /** UTF-32 comes first because its little-endian mark begins with that of UTF-16. */
    private static final List<String> MARKED = List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");

    /** A byte-order mark counts first, then the stated encoding, then UTF-16, UTF-8 and the Windows code pages. */
    static DecodedText of(byte[] bytes, @Nullable Charset stated) throws TableException {
        Charset charset = marked(bytes);
        if (charset == null) {
            charset = stated != null ? stated : unmarkedUtf16(bytes);
        }
        if (charset != null) {
            return of(decode(bytes, charset));
        }
        if (contains(bytes, 0)) {
            throw notText();
        }
        if (validLength(bytes, StandardCharsets.UTF_8) == bytes.length) {
            return of(new String(bytes, StandardCharsets.UTF_8));
        }
        CodePage page = CodePage.detect(bytes);
        return new DecodedText(decode(bytes, page == null ? StandardCharsets.UTF_8 : page.charset()), page);
    }

    static DecodedText of(String text) throws TableException {
        if (text.indexOf(0) >= 0) {
            throw notText();
        }
        return new DecodedText(withoutMark(text), null);
    }

    private static String decode(byte[] bytes, Charset charset) throws TableException {
        int valid = validLength(bytes, charset);
        String text = new String(bytes, 0, valid, charset);
        if (valid < bytes.length) {
            throw new TableException(
                    "The character here is not valid in " + charset.name() + ". Save the file as UTF-8, or name its"
                            + " encoding: for example, " + ReadOptions.advice("encoding", "windows-1250")
                            + " in the model.",
                    end(withoutMark(text)));
        }
        return text;
    }

    private static int validLength(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(SAMPLED_BYTES);
        while (decoder.decode(input, discarded, true).isOverflow()) {
            discarded.clear();
        }
        return input.position();
    }

    private static CellPosition end(String text) {
        int lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        int line = 1 + (int) text.substring(0, lineStart).lines().count();
        return new CellPosition(line, text.length() - lineStart + 1, text.length(), 1);
    }

    private static @Nullable Charset marked(byte[] bytes) {
        for (String name : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(Charset.forName(name));
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return Charset.forName(name);
            }
        }
        return null;
    }

    /** Separators and digits put a zero in every other byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        int sampled = Math.min(bytes.length, SAMPLED_BYTES);
        for (int at = 0; at < sampled; at++) {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }
        if (10 * Math.abs(zeros[0] - zeros[1]) <= sampled) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean contains(byte[] bytes, int value) {
        for (byte each : bytes) {
            if (each == value) {
                return true;
            }
        }
        return false;
    }

    private static String withoutMark(String text) {
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    private static TableException notText() {
        return new TableException("This is neither text nor a workbook. Save the data as CSV or XLSX.");
    }
}

package org.refluo.dsl.ide.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads the URIs of files as editors spell them, which is often more loosely than {@link URI} allows. */
final class FileUris {
    private static final Pattern LOCAL_HOST = Pattern.compile("(?i)^file://localhost(?=/)");
    private static final Pattern UNESCAPED = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/:.~!$&'()*+,;=@-]");

    private FileUris() {}

    /** A text that is in no file yet, such as {@code untitled:1}, gets a made-up path in the working directory. */
    static Path path(String uri) {
        if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
            return madeUp(uri);
        }
        String escaped = UNESCAPED
                .matcher(LOCAL_HOST.matcher(uri).replaceFirst("file://"))
                .replaceAll(raw ->
                        URLEncoder.encode(raw.group(), StandardCharsets.UTF_8).replace("+", "%20"));
        try {
            return Path.of(new URI(escaped)).normalize();
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            return madeUp(uri);
        }
    }

    private static Path madeUp(String uri) {
        return Path.of(uri.replaceAll("[^\\w.]", "-")).toAbsolutePath();
    }
}

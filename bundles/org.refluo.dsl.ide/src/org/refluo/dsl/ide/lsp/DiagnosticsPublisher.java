package org.refluo.dsl.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Checks the open models after a change, and sends the diagnostics of each file where they differ from the last. */
final class DiagnosticsPublisher {
    private final OpenFiles files;
    private final ExecutorService checker = Executors.newSingleThreadExecutor(daemon("refluo-check"));
    private final AtomicInteger changes = new AtomicInteger();

    /** Only the checker's thread touches it. */
    private Map<Path, PublishDiagnosticsParams> sent = Map.of();

    private volatile @Nullable LanguageClient client;

    DiagnosticsPublisher(OpenFiles files) {
        this.files = files;
    }

    static ThreadFactory daemon(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    static org.eclipse.lsp4j.Diagnostic convert(OpenFiles files, Diagnostic diagnostic) {
        return new org.eclipse.lsp4j.Diagnostic(
                RangeConverter.location(files, diagnostic.origin()).getRange(),
                diagnostic.message(),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "refluo",
                diagnostic.code());
    }

    void connect(LanguageClient connected) {
        client = connected;
    }

    synchronized void schedule() {
        int change = changes.incrementAndGet();
        if (!checker.isShutdown()) {
            checker.execute(() -> check(change));
        }
    }

    synchronized void close() {
        changes.incrementAndGet();
        checker.shutdown();
    }

    /** Gives up as soon as a later change has come, whose own check follows. */
    private void check(int change) {
        Map<Path, Set<Diagnostic>> found = new LinkedHashMap<>();
        for (Document document : files.documents()) {
            if (change != changes.get()) {
                return;
            }
            found.computeIfAbsent(document.file(), file -> new LinkedHashSet<>());
            for (Diagnostic diagnostic : document.diagnostics()) {
                Path file = diagnostic.origin().isKnown() ? diagnostic.origin().file() : document.file();
                found.computeIfAbsent(file, key -> new LinkedHashSet<>()).add(diagnostic);
            }
        }
        Map<Path, PublishDiagnosticsParams> current = new LinkedHashMap<>();
        found.forEach((file, diagnostics) -> current.put(file, params(file, diagnostics)));
        LanguageClient receiver = client;
        if (change != changes.get() || receiver == null) {
            return;
        }
        Map<Path, PublishDiagnosticsParams> gone = new HashMap<>(sent);
        current.forEach((file, params) -> {
            if (!params.equals(gone.remove(file))) {
                receiver.publishDiagnostics(params);
            }
        });
        gone.values()
                .forEach(old -> receiver.publishDiagnostics(new PublishDiagnosticsParams(old.getUri(), List.of())));
        sent = current;
    }

    private PublishDiagnosticsParams params(Path file, Set<Diagnostic> diagnostics) {
        PublishDiagnosticsParams params = new PublishDiagnosticsParams(
                files.uri(file),
                diagnostics.stream().map(each -> convert(files, each)).toList());
        files.file(file).ifPresent(open -> params.setVersion(open.version()));
        return params;
    }
}

package org.refluo.dsl.ide.lsp;

import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/**
 * Holds the client to the order of LSP 3.17: {@code initialize}, the work, {@code shutdown}, {@code exit}. A request out
 * of turn gets the protocol's error, and a notification out of turn is dropped.
 */
final class Lifecycle {
    private enum Phase {
        STARTING,
        SERVING,
        SHUT_DOWN
    }

    private final Set<String> methods =
            ServiceEndpoints.getSupportedMethods(LanguageServer.class).keySet();
    private Phase phase = Phase.STARTING;
    private @Nullable MessageConsumer outgoing;

    /** LSP4J calls this once for each direction. */
    MessageConsumer guard(MessageConsumer consumer) {
        if (consumer instanceof RemoteEndpoint) {
            return message -> receive(message, consumer);
        }
        outgoing = consumer;
        return consumer;
    }

    /** LSP4J throws for each request of the protocol that the server leaves unimplemented. */
    static ResponseError error(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnsupportedOperationException && isThrownByLsp4j(cause)) {
                return notOffered();
            }
        }
        return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
    }

    private static boolean isThrownByLsp4j(Throwable failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        return frames.length > 0 && frames[0].getClassName().startsWith(LanguageServer.class.getPackageName());
    }

    private void receive(Message message, MessageConsumer server) {
        if (message instanceof RequestMessage request) {
            refusal(request.getMethod())
                    .or(() -> missingParameter(request))
                    .ifPresentOrElse(error -> refuse(request, error), () -> serve(request, server));
        } else if (!(message instanceof NotificationMessage notification)
                || phase == Phase.SERVING
                || notification.getMethod().equals("exit")) {
            server.consume(message);
        }
    }

    private Optional<ResponseError> refusal(String method) {
        boolean initialize = method.equals("initialize");
        return switch (phase) {
            case STARTING ->
                initialize
                        ? Optional.empty()
                        : Optional.of(new ResponseError(
                                ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.", null));
            case SHUT_DOWN -> Optional.of(invalid("The server has shut down. Send 'exit'."));
            case SERVING -> {
                if (initialize) {
                    yield Optional.of(invalid("The server is already initialized."));
                }
                yield methods.contains(method) ? Optional.empty() : Optional.of(notOffered());
            }
        };
    }

    /** Of a request about a document. Editors leave out much of {@code initialize}, and the server does without. */
    private static Optional<ResponseError> missingParameter(RequestMessage request) {
        if (!request.getMethod().startsWith("textDocument/")) {
            return Optional.empty();
        }
        try {
            new ReflectiveMessageValidator().consume(request);
            return request.getParams() == null ? Optional.of(invalidParameters("Send 'params'.")) : Optional.empty();
        } catch (MessageIssueException missing) {
            return Optional.of(invalidParameters(missing.getMessage()));
        }
    }

    private static ResponseError invalidParameters(@Nullable String reason) {
        return new ResponseError(ResponseErrorCode.InvalidParams, String.valueOf(reason), null);
    }

    private void serve(RequestMessage request, MessageConsumer server) {
        phase = request.getMethod().equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
        server.consume(request);
    }

    private void refuse(RequestMessage request, ResponseError error) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(error);
        if (outgoing != null) {
            outgoing.consume(response);
        }
    }

    private static ResponseError invalid(String reason) {
        return new ResponseError(ResponseErrorCode.InvalidRequest, reason, null);
    }

    private static ResponseError notOffered() {
        return new ResponseError(ResponseErrorCode.MethodNotFound, "Refluo does not offer this request.", null);
    }
}

package org.refluo.cli;

/** Ends a command with a message for the user and an exit code. */
final class CommandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    private final String message;

    /** @param message empty where all has been said */
    CommandException(int exitCode, String message) {
        super(message, null, false, false);
        this.exitCode = exitCode;
        this.message = message;
    }

    void say(Terminal terminal) {
        if (!message.isEmpty()) {
            terminal.say("refluo: " + message);
        }
    }

    int exitCode() {
        return exitCode;
    }
}

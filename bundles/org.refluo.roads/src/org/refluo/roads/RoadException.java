package org.refluo.roads;

/** An extract cannot be used. The message gives the cause and a remedy. */
public final class RoadException extends Exception {
    private static final long serialVersionUID = 1L;

    RoadException(String message) {
        super(message);
    }
}

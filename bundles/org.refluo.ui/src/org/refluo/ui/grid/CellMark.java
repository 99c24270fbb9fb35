package org.refluo.ui.grid;

/** An error or a warning at a place in a grid's text. */
public record CellMark(int offset, boolean error, String message) {}

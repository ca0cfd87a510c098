package dev.segbridge.prompt;

/**
 * The person takes back the answer to the previous question. Only a question that allows undo
 * throws it.
 */
public final class UndoRequest extends RuntimeException {}

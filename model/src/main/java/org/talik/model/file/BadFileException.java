package org.talik.model.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** A file that cannot be used. Its message names the file, the place in it and the cause. */
public final class BadFileException extends IOException {
  private static final long serialVersionUID = 1;

  public BadFileException(Path file, String cause) {
    super(file + ": " + cause);
  }

  public BadFileException(Path file, String cause, Throwable source) {
    super(file + ": " + cause, source);
  }

  /** A fault on one line of a text file, counted from 1. */
  public static BadFileException atLine(Path file, long line, String cause) {
    return new BadFileException(file, "line " + line + ": " + cause);
  }

  /** Words any failure to read or write a file for the person who gave it. */
  public static BadFileException explaining(Path file, Exception failure) {
    if (failure instanceof BadFileException explained) {
      return explained;
    }
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return explaining(file, unchecked.getCause());
    }
    return new BadFileException(file, causeOf(failure), failure);
  }

  private static String causeOf(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof EOFException || failure instanceof BufferUnderflowException) {
      return "the file ends too early; it may have been cut short";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    String detail = Objects.requireNonNullElse(failure.getMessage(), "unexpected content");
    return failure instanceof IOException || failure instanceof IllegalArgumentException
        ? detail
        : "it cannot be read and may be damaged (" + detail + ")";
  }
}

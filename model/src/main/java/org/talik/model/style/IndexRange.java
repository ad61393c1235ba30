package org.talik.model.style;

/** Indices from {@code first} to {@code last}, both included. */
public record IndexRange(int first, int last) {
  public int count() {
    return last - first + 1;
  }
}

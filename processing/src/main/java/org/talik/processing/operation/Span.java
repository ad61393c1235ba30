package org.talik.processing.operation;

import java.util.List;
import java.util.stream.IntStream;

/** The indices from {@code first} up to, but not including, {@code end}. */
public record Span(int first, int end) {
  public static Span at(int index) {
    return new Span(index, index + 1);
  }

  public int count() {
    return end - first;
  }

  public boolean holds(int index) {
    return index >= first && index < end;
  }

  /** Wider by a margin at each end, as far as the limits allow. */
  public Span grown(int margin, Span limits) {
    return new Span(
        (int) Math.max(limits.first, (long) first - margin),
        (int) Math.min(limits.end, (long) end + margin));
  }

  /** Cut into pieces of up to this many indices. */
  List<Span> pieces(int size) {
    return IntStream.iterate(first, at -> at < end, at -> at + size)
        .mapToObj(at -> new Span(at, Math.min(end, at + size)))
        .toList();
  }
}

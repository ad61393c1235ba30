package org.talik.processing.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What steps have found, such as velocities, for the later steps of the same flow. */
public final class Findings {
  private record Finding(int step, Object value) {}

  private final List<Finding> all = new ArrayList<>();

  synchronized void put(int step, Object value) {
    all.removeIf(old -> old.step() == step && old.value().getClass() == value.getClass());
    all.add(new Finding(step, value));
  }

  /** The last of a kind that was found before a step, counted from zero. */
  public synchronized <T> Optional<T> before(int step, Class<T> kind) {
    return all.stream()
        .filter(finding -> finding.step() < step && kind.isInstance(finding.value()))
        .max(Comparator.comparingInt(Finding::step))
        .map(finding -> kind.cast(finding.value()));
  }

  /** The last of a kind that any step found. */
  public <T> Optional<T> last(Class<T> kind) {
    return before(Integer.MAX_VALUE, kind);
  }

  /** Forgets what a step and those after it found. */
  public synchronized void forgetFrom(int step) {
    all.removeIf(finding -> finding.step() >= step);
  }
}

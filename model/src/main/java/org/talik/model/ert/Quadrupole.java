package org.talik.model.ert;

import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The electrodes of one reading, counted from 0. Current enters at A and leaves at B, and the
 * voltage is that of M less that of N.
 */
public record Quadrupole(int a, int b, int m, int n) {
  /** Stands for an electrode so far off that its distance does not matter. */
  public static final int REMOTE = -1;

  /** Its electrodes that are not remote. */
  public IntStream electrodes() {
    return IntStream.of(a, b, m, n).filter(electrode -> electrode != REMOTE);
  }

  /** The same electrodes with current and voltage exchanged, which reads the same resistance. */
  public Quadrupole reciprocal() {
    return new Quadrupole(m, n, a, b);
  }

  public Quadrupole renumbered(IntUnaryOperator number) {
    IntUnaryOperator kept = old -> old == REMOTE ? REMOTE : number.applyAsInt(old);
    return new Quadrupole(
        kept.applyAsInt(a), kept.applyAsInt(b), kept.applyAsInt(m), kept.applyAsInt(n));
  }

  /** Something given for a current electrode and a potential electrode. */
  @FunctionalInterface
  public interface Pairwise {
    double between(int current, int potential);
  }

  /** AM - AN - BM + BN, without the terms of remote electrodes. */
  public double superpose(Pairwise term) {
    return of(term, a, m) - of(term, a, n) - of(term, b, m) + of(term, b, n);
  }

  private static double of(Pairwise term, int current, int potential) {
    return current == REMOTE || potential == REMOTE ? 0 : term.between(current, potential);
  }

  /**
   * The signed factor, in metres, that turns resistance into the resistivity of a half-space. It is
   * NaN where an electrode is used twice or a half-space would give no voltage.
   */
  public double geometricFactor(Pairwise distance) {
    double sum = superpose((current, potential) -> 1 / distance.between(current, potential));
    double nearest = distances(distance).min().orElse(0);
    return Math.abs(sum) * nearest > 1e-10 ? 2 * Math.PI / sum : Double.NaN;
  }

  /** From each current electrode to each potential electrode. */
  public DoubleStream distances(Pairwise distance) {
    return IntStream.of(a, b)
        .filter(current -> current != REMOTE)
        .boxed()
        .flatMapToDouble(
            current ->
                IntStream.of(m, n)
                    .filter(potential -> potential != REMOTE)
                    .mapToDouble(potential -> distance.between(current, potential)));
  }

  /** Such as "1 4 2 3": counted from 1, with 0 for a remote electrode. */
  public String label() {
    return (a + 1) + " " + (b + 1) + " " + (m + 1) + " " + (n + 1);
  }
}

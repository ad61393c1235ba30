package org.talik.model.survey;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** A spread whose receivers are made when asked for, since a rolling survey has millions. */
final class Spread extends AbstractList<Receiver> implements RandomAccess {
  private final int size;
  private final IntFunction<Receiver> receiver;

  Spread(int size, IntFunction<Receiver> receiver) {
    this.size = size;
    this.receiver = receiver;
  }

  @Override
  public Receiver get(int index) {
    return receiver.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}

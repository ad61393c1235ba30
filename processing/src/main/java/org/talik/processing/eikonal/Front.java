package org.talik.processing.eikonal;

/** The nodes on a wavefront, earliest first: a heap of ints whose times may fall. */
final class Front {
  private final double[] times;
  private final int[] heap;

  /** Each node's place in the heap, from 1; 0 if it is not there. */
  private final int[] places;

  private int size;

  Front(double[] times) {
    this.times = times;
    heap = new int[times.length + 1];
    places = new int[times.length];
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Adds a node, or moves it up after its time fell. */
  void offer(int node) {
    int place = places[node] == 0 ? ++size : places[node];
    for (; place > 1 && times[heap[place / 2]] > times[node]; place /= 2) {
      put(heap[place / 2], place);
    }
    put(node, place);
  }

  int take() {
    int first = heap[1];
    int last = heap[size--];
    int place = 1;
    for (int child = 2; child <= size; child = 2 * place) {
      if (child < size && times[heap[child + 1]] < times[heap[child]]) {
        child++;
      }
      if (times[heap[child]] >= times[last]) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(last, place);
    places[first] = 0;
    return first;
  }

  private void put(int node, int place) {
    heap[place] = node;
    places[node] = place;
  }
}

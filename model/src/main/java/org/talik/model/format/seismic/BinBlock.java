package org.talik.model.format.seismic;

/** A rectangle of bins, by inline and crossline index. */
record BinBlock(int firstInline, int inlines, int firstCrossline, int crosslines) {
  int size() {
    return inlines * crosslines;
  }
}

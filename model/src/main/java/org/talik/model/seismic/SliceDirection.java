package org.talik.model.seismic;

/** The three ways of cutting a volume along its axes. */
public enum SliceDirection {
  /** One inline: columns are crosslines and rows are samples. */
  INLINE,
  /** One crossline: columns are inlines and rows are samples. */
  CROSSLINE,
  /** One time or depth: columns are inlines and rows are crosslines. */
  HORIZONTAL
}

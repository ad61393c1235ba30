package org.talik.model.style;

/** What the colours of a point cloud show. */
public enum CloudColouring {
  ELEVATION,
  INTENSITY,
  CLASS,
  PHOTO
}

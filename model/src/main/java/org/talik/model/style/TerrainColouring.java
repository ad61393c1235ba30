package org.talik.model.style;

/** What the colours of a terrain show. */
public enum TerrainColouring {
  ELEVATION,
  SLOPE,
  PLAIN,
  IMAGE
}

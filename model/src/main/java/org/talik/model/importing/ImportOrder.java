package org.talik.model.importing;

/** Files that arrive together go in in this order, so that each finds what it builds on. */
public enum ImportOrder {
  TERRAIN,
  POINTS,
  SEISMIC,
  WELL_HEADS,
  WELL_PATHS,
  WELL_LOGS,
  WELL_DETAILS,
  SECTIONS,
  SECTION_POSITIONS,
  IMAGES,
  COMPANIONS
}

package org.talik.app.surface;

/** A dialog of the Surfaces menu. Making one fails, with advice, if the project lacks its data. */
interface SurfaceDialog {
  void show();
}

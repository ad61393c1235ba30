package org.talik.model.style;

/** A style that can colour by value. */
public sealed interface ScaledStyle extends LayerStyle
    permits VolumeStyle, TraceStyle, CellStyle, TerrainStyle, CloudStyle, WellStyle, HorizonStyle {
  ColourScale scale();

  ScaledStyle withScale(ColourScale changed);
}

package org.talik.model.style;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** How a layer is drawn. Each kind of data has its own. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = VolumeStyle.class, name = "volume"),
  @JsonSubTypes.Type(value = TraceStyle.class, name = "traces"),
  @JsonSubTypes.Type(value = CellStyle.class, name = "cells"),
  @JsonSubTypes.Type(value = TerrainStyle.class, name = "terrain"),
  @JsonSubTypes.Type(value = CloudStyle.class, name = "points"),
  @JsonSubTypes.Type(value = ImageStyle.class, name = "image"),
  @JsonSubTypes.Type(value = WellStyle.class, name = "wells"),
  @JsonSubTypes.Type(value = HorizonStyle.class, name = "horizon"),
  @JsonSubTypes.Type(value = LineStyle.class, name = "line")
})
public sealed interface LayerStyle permits ScaledStyle, ImageStyle, LineStyle {}

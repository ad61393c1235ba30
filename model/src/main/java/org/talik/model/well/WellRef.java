package org.talik.model.well;

/** Names a well of a project: the id of its layer, and its name there. */
public record WellRef(String layerId, String name) {}

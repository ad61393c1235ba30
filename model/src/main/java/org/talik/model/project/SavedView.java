package org.talik.model.project;

/** A camera position and scene settings, kept under a name. */
public record SavedView(String name, SceneSettings scene) {}

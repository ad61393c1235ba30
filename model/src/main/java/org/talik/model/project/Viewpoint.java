package org.talik.model.project;

import org.talik.model.space.Point3;

/**
 * Where the scene is seen from.
 *
 * @param target the point looked at, in project coordinates
 * @param azimuth the direction looked in, in degrees clockwise from north
 * @param plunge degrees that the view points below the horizontal; 90 looks straight down
 * @param distance from the eye to the target in metres, in the exaggerated scene
 */
public record Viewpoint(Point3 target, double azimuth, double plunge, double distance) {}

package org.talik.app.figure;

import org.talik.app.story.Theatre;

/** Makes the off-screen views and tools that exports are drawn from, on the JavaFX thread. */
@FunctionalInterface
public interface Stages {
  Theatre open(double width, double height, boolean dark);
}

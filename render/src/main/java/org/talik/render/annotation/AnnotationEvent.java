package org.talik.render.annotation;

import javafx.event.Event;
import javafx.event.EventType;

/** Rises from a view to its window when an annotation is double-clicked. */
public final class AnnotationEvent extends Event {
  public static final EventType<AnnotationEvent> OPEN = new EventType<>("OPEN_ANNOTATION");

  private static final long serialVersionUID = 1;

  private final String annotationId;

  AnnotationEvent(String annotationId) {
    super(OPEN);
    this.annotationId = annotationId;
  }

  public String annotationId() {
    return annotationId;
  }
}

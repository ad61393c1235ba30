package org.talik.render.ink;

/** Which part of some words lies at the given point. They are always centred vertically. */
public enum Align {
  LEFT,
  CENTRE,
  RIGHT
}

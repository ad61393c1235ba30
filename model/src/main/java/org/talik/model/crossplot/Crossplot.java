package org.talik.model.crossplot;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.talik.model.data.Study;

/** Two logs, sections or volumes plotted against each other, and coloured by a third. */
@JsonTypeName("crossplot")
public record Crossplot(Variable x, Variable y, Variable colour, Scope scope, Line line)
    implements Study {
  /** The name of the tool that shows it, for a {@code ViewTab}. */
  public static final String TOOL = "crossplot";

  /** The line that is fitted. Projects hold these names. */
  public enum Line {
    NONE,
    /** Predicts y from x. */
    LEAST_SQUARES,
    /** The reduced major axis, which treats both alike. */
    MAJOR_AXIS
  }

  public static Crossplot of(Variable x, Variable y, Variable colour) {
    return new Crossplot(x, y, colour, Scope.DEFAULT, Line.LEAST_SQUARES);
  }

  @Override
  public String kind() {
    return "crossplot";
  }

  @Override
  public Shelf shelf() {
    return Shelf.CORRELATION;
  }

  @Override
  public String summary() {
    return y.name() + " against " + x.name();
  }

  /** Whether its samples lie along wells, rather than in cells or traces. */
  public boolean alongWells() {
    return x.needsWell() || y.needsWell() || colour.needsWell();
  }

  public Crossplot withAxes(Variable across, Variable up) {
    return new Crossplot(across, up, colour, scope, line);
  }

  public Crossplot withColour(Variable changed) {
    return new Crossplot(x, y, changed, scope, line);
  }

  public Crossplot withScope(Scope changed) {
    return new Crossplot(x, y, colour, changed, line);
  }

  public Crossplot withLine(Line changed) {
    return new Crossplot(x, y, colour, scope, changed);
  }
}

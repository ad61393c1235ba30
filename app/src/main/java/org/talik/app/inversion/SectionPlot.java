package org.talik.app.inversion;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import javafx.scene.paint.Color;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.section.CellLookup;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.processing.inversion.Constraints;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.layer.CellColours;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** A section of cells as a plot of elevation against distance, faded as in the scene. */
public final class SectionPlot {
  private static final Color FADED = Color.web("#c4c7cc");

  /** Neighbours overlap by this many pixels, or the background would show between them. */
  private static final double OVERLAP = 0.5;

  private SectionPlot() {}

  public static Plot of(CellSection section, CellStyle style) {
    CellColours colours = new CellColours(section, style);
    CellProperty property = section.property(style.property());
    DoubleSummaryStatistics along = Arrays.stream(section.distance()).summaryStatistics();
    List<Key> keys =
        colours.key().isEmpty()
            ? List.of()
            : List.of(new Key("Not constrained by the data", FADED));
    return Plot.of(
            Scale.linear("Distance (m)", along.getMin(), along.getMax()),
            Scale.around("Elevation (m)", Arrays.stream(section.elevation()), false),
            (ink, frame, theme) -> {
              for (int cell = 0; cell < section.cells().length; cell++) {
                if (!Double.isNaN(property.values()[cell])) {
                  int[] nodes = section.cells()[cell];
                  ink.fill(
                      grown(nodes, node -> frame.pixelX(section.distance()[node])),
                      grown(nodes, node -> frame.pixelY(section.elevation()[node])),
                      Ink.colour(colours.argb(cell)));
                }
              }
            })
        .withBar(new ColourBar(property.quantity().label(), style.scale()))
        .withKeys(theme -> keys);
  }

  /** Boundaries as lines, and logged values as a column in the section's colours. */
  public static Plot.Content constraints(Constraints constraints, ColourScale scale) {
    ColourBar colours = new ColourBar("", scale);
    return (ink, frame, theme) -> {
      constraints
          .boundaries()
          .forEach(line -> outline(ink, frame, line.distance(), line.elevation()));
      for (boolean rim : new boolean[] {true, false}) {
        for (Constraints.KnownValue known : constraints.knownValues()) {
          ink.disc(
              frame.pixelX(known.distance()),
              frame.pixelY(known.elevation()),
              rim ? 6 : 4.5,
              rim ? Color.BLACK : colours.colourOf(known.value()));
        }
      }
    };
  }

  /** A line that shows on any colour. */
  public static void outline(Ink ink, Frame frame, double[] distance, double[] elevation) {
    frame.curve(ink, distance, elevation, Nib.solid(Color.web("#ffffff", 0.7), 3));
    frame.curve(ink, distance, elevation, Nib.solid(Color.BLACK, 1.2));
  }

  /** Tells the value under the mouse. */
  public static ChartTool readout(CellSection section, CellStyle style, Consumer<String> tell) {
    CellLookup lookup = new CellLookup(section);
    CellColours colours = new CellColours(section, style);
    return new ChartTool() {
      @Override
      public void hover(Pointer pointer) {
        int cell = lookup.cellAt(pointer.x(), pointer.y());
        tell.accept(
            cell < 0
                ? Chart.HINT
                : String.format(
                    Locale.ROOT,
                    "%.1f m along, elevation %.1f m: %s",
                    pointer.x(),
                    pointer.y(),
                    colours.reading(cell)));
      }
    };
  }

  private static double[] grown(int[] nodes, IntToDoubleFunction pixel) {
    double[] corners = new double[nodes.length];
    double middle = 0;
    for (int i = 0; i < nodes.length; i++) {
      corners[i] = pixel.applyAsDouble(nodes[i]);
      middle += corners[i] / nodes.length;
    }
    for (int i = 0; i < nodes.length; i++) {
      corners[i] += OVERLAP * Math.signum(corners[i] - middle);
    }
    return corners;
  }
}

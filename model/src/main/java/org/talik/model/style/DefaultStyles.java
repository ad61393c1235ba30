package org.talik.model.style;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.talik.model.data.CellModel;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;

/** How data looks when it first arrives. */
public final class DefaultStyles {
  private static final ColourScale UNFITTED = new ColourScale("viridis", 0, 1, false, false);

  private static final int HORIZON_GREEN = 0x19C23F;
  private static final int FAULT_MAGENTA = 0xE02BD6;
  private static final int LINE_AMBER = 0xFFB224;

  private DefaultStyles() {}

  public static LayerStyle of(Dataset data) {
    if (data instanceof Volume volume) {
      List<Slice> slices =
          Arrays.stream(SliceDirection.values())
              .map(
                  direction ->
                      new Slice(
                          direction,
                          volume.sliceCount(direction)
                              * (direction == SliceDirection.HORIZONTAL ? 3 : 2)
                              / 4,
                          true))
              .toList();
      return fitted(data, new VolumeStyle(UNFITTED, slices));
    }
    if (data instanceof Traces) {
      return fitted(data, new TraceStyle(UNFITTED, 0));
    }
    if (data instanceof CellModel model) {
      return fitted(
          data, new CellStyle(UNFITTED, model.properties().get(0).quantity().name(), false, null));
    }
    if (data instanceof Surface) {
      return fitted(
          data, new TerrainStyle(UNFITTED, TerrainColouring.ELEVATION, true, 0, null, null));
    }
    if (data instanceof PointCloud cloud) {
      return fitted(
          data,
          new CloudStyle(
              UNFITTED,
              cloud.colours() == null ? CloudColouring.ELEVATION : CloudColouring.PHOTO,
              1,
              false));
    }
    if (data instanceof WellSet set) {
      return fitted(data, ofWells(set));
    }
    if (data instanceof Horizon) {
      return fitted(data, new HorizonStyle(UNFITTED, HORIZON_GREEN, HorizonStyle.LEVEL, 0));
    }
    if (data instanceof Fault || data instanceof MapLine) {
      return new LineStyle(data instanceof Fault ? FAULT_MAGENTA : LINE_AMBER);
    }
    return new ImageStyle();
  }

  /** The style with a scale that suits the values it colours. */
  public static ScaledStyle fitted(Dataset data, ScaledStyle style) {
    return ColouredValues.of(data, style)
        .map(values -> style.withScale(values.suggestedScale()))
        .orElse(style);
  }

  private static WellStyle ofWells(WellSet set) {
    List<String> curves =
        set.wells().stream().flatMap(well -> well.curves().stream()).map(LogCurve::name).toList();
    String curve =
        curves.stream()
            .filter(name -> name.matches("(?i)(EC|S|C)?GR|GAM.*"))
            .findFirst()
            .or(() -> curves.stream().findFirst())
            .orElse(null);
    String intervals =
        set.wells().stream()
            .flatMap(well -> well.intervalLogs().stream())
            .min(Comparator.comparing(IntervalLog::numeric))
            .map(IntervalLog::name)
            .orElse(null);
    return new WellStyle(UNFITTED, curve, intervals, true, true, 1, List.of());
  }
}

package org.talik.render.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellModel;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Study;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.style.VolumeStyle;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Viewing;

/**
 * Turns one layer into a drawing, off the JavaFX thread. A drawer serves one layer, one call at a
 * time, and remembers what it made so that it makes again only what has changed.
 */
public interface LayerDrawer {
  /** The parts of a volume before its slices are its captions, its box and its arbitrary line. */
  int FIRST_SLICE = 3;

  /**
   * What to draw.
   *
   * @param photo the picture that a terrain drapes
   */
  record Request(
      Layer layer, @Nullable Orthophoto photo, Viewing viewing, Surroundings surroundings) {
    public Request(Layer layer, @Nullable Orthophoto photo, Viewing viewing) {
      this(layer, photo, viewing, Surroundings.NONE);
    }
  }

  Drawing draw(Request request);

  /** Whether the last drawing was a quick one, which the same request would now complete. */
  default boolean hasMoreToDraw() {
    return false;
  }

  /**
   * How many drawers share a layer. Each slice has its own, since one that is slow to read must not
   * hold up the rest.
   */
  static int partsOf(Layer layer) {
    return layer.data() instanceof Volume && layer.style() instanceof VolumeStyle style
        ? FIRST_SLICE + style.slices().size()
        : 1;
  }

  /** A new drawer for one part, counted from zero, of this kind of data. */
  static LayerDrawer of(Dataset data, int part) {
    if (data instanceof Volume) {
      return switch (part) {
        case 0 -> new VolumeDrawer();
        case 1 -> new BoxDrawer();
        case 2 -> new CutDrawer();
        default -> new SliceDrawer(part - FIRST_SLICE);
      };
    }
    if (data instanceof Study) {
      // Its symbols are drawn flat over the scene, which only needs to make room for them.
      return request ->
          new Drawing(request.layer().extent(), List.of(), List.of(), List.of(), List.of());
    }
    if (data instanceof Horizon) {
      return new HorizonDrawer();
    }
    if (data instanceof Fault) {
      return new FaultDrawer();
    }
    if (data instanceof MapLine) {
      return new LineDrawer();
    }
    if (data instanceof Traces) {
      return new TraceDrawer();
    }
    if (data instanceof CellModel) {
      return new CellDrawer();
    }
    if (data instanceof Surface) {
      return new TerrainDrawer();
    }
    if (data instanceof PointCloud) {
      return new CloudDrawer();
    }
    if (data instanceof Orthophoto) {
      return new PhotoDrawer();
    }
    return data instanceof WellSet ? new WellDrawer() : request -> Drawing.NOTHING;
  }
}

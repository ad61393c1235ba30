package org.talik.render.section;

import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.SectionSettings;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ScaledStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.TraceStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.render.layer.SlicePlane;
import org.talik.render.workspace.Selection;

/** Something that the section view can show. */
public sealed interface Subject {
  Layer layer();

  /** Such as "Inline 120" or "Shot 12"; empty where the layer is shown whole. */
  String part();

  /** The same settings, showing this. */
  default SectionSettings shownIn(SectionSettings settings) {
    return settings.showing(layer().id(), 0);
  }

  default Selection selection() {
    return Selection.of(layer());
  }

  default String title() {
    return part().isEmpty() ? layer().name() : part() + " · " + layer().name();
  }

  /** How many slices or gathers there are to step through. */
  default int count() {
    return 1;
  }

  /** Which of them this is. */
  default int index() {
    return 0;
  }

  /** Puts another of them in this one's place. It takes the layer as edited, with no preview. */
  default Layer moved(Layer edited, int index) {
    return edited;
  }

  /** Whether it is made of traces that swing about zero, and so has a polarity. */
  default boolean signed() {
    return layer().style() instanceof ScaledStyle style
        && style.scale().min() < 0
        && style.scale().max() > 0;
  }

  /** Gain suits what is measured from zero, as amplitudes are, and not velocities or cells. */
  default boolean takesGain() {
    ColourScale scale = ((ScaledStyle) layer().style()).scale();
    return !(this instanceof OfCells)
        && !scale.logarithmic()
        && scale.max() > 0
        && scale.min() <= scale.max() / 10;
  }

  /** Whether it stands upright, as all but a time or depth slice do. */
  default boolean upright() {
    return true;
  }

  /** The slice at a position in a volume's style. */
  record OfSlice(Layer layer, int position) implements Subject {
    public Volume volume() {
      return (Volume) layer.data();
    }

    public Slice slice() {
      return ((VolumeStyle) layer.style()).slices().get(position);
    }

    SlicePlane plane() {
      return SlicePlane.of(volume(), layer.hanging(), slice());
    }

    @Override
    public String part() {
      return plane().label();
    }

    @Override
    public SectionSettings shownIn(SectionSettings settings) {
      return settings.showing(layer.id(), position);
    }

    @Override
    public Selection selection() {
      return new Selection(layer.id(), Integer.toString(position));
    }

    @Override
    public int count() {
      return volume().sliceCount(slice().direction());
    }

    @Override
    public int index() {
      return plane().index();
    }

    @Override
    public Layer moved(Layer edited, int index) {
      return edited.style() instanceof VolumeStyle style && position < style.slices().size()
          ? edited.withStyle(
              style.withSlice(position, style.slices().get(position).withIndex(index)))
          : edited;
    }

    @Override
    public boolean upright() {
      return slice().direction() != SliceDirection.HORIZONTAL;
    }
  }

  /** A volume cut along a map line. */
  record AlongLine(Layer layer, Layer line) implements Subject {
    @Override
    public String part() {
      return line.name();
    }

    @Override
    public SectionSettings shownIn(SectionSettings settings) {
      return settings.along(layer.id(), line.id());
    }
  }

  /** A 2D line, or the gather that a layer's style names. */
  record OfTraces(Layer layer) implements Subject {
    TraceGeometry geometry() {
      return ((Traces) layer.data()).geometry();
    }

    @Override
    public String part() {
      return count() > 1 ? geometry().gatherNames().get(index()) : "";
    }

    @Override
    public int count() {
      return geometry().gatherCount();
    }

    @Override
    public int index() {
      return Math.max(0, Math.min(count() - 1, ((TraceStyle) layer.style()).gather()));
    }

    @Override
    public Layer moved(Layer edited, int index) {
      return edited.style() instanceof TraceStyle style
          ? edited.withStyle(style.withGather(index))
          : edited;
    }
  }

  /** A section of cells. */
  record OfCells(Layer layer) implements Subject {
    @Override
    public String part() {
      return "";
    }

    @Override
    public boolean signed() {
      return false;
    }
  }
}

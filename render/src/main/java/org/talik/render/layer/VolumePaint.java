package org.talik.render.layer;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Panel;
import org.talik.model.style.Blend;
import org.talik.model.style.ColourScale;
import org.talik.model.style.VolumeStyle;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Legend;
import org.talik.render.mesh.Texture;
import org.talik.render.text.Figures;

/** The colours of a volume's sections, with those of a volume that is blended onto them. */
record VolumePaint(Volume volume, ColourScale scale, @Nullable Second second) {
  /** The volume that is blended on. */
  record Second(Volume volume, ColourScale scale, Blend blend) {}

  /** One section of each volume. */
  record Panels(Panel own, @Nullable Panel blended) {}

  /** A blend that cannot be shown is left out. */
  static VolumePaint of(LayerDrawer.Request request) {
    Volume volume = (Volume) request.layer().data();
    VolumeStyle style = (VolumeStyle) request.layer().style();
    Layer other = request.surroundings().blended();
    Blend blend = style.blend();
    return new VolumePaint(
        volume,
        style.scale(),
        blend != null
                && other != null
                && other.data() instanceof Volume data
                && other.style() instanceof VolumeStyle look
                && isAlike(volume, data)
            ? new Second(data, look.scale(), blend)
            : null);
  }

  /** A lattice that was fitted to a computed file's coordinates differs in its last digits. */
  private static boolean isAlike(Volume one, Volume other) {
    return one.grid().inlines().equals(other.grid().inlines())
        && one.grid().crosslines().equals(other.grid().crosslines())
        && one.axis().domain() == other.axis().domain()
        && one.axis().sampling().count() == other.axis().sampling().count()
        && Math.abs(one.axis().sampling().indexOf(other.axis().sampling().first())) < 0.1
        && Math.abs(one.axis().sampling().last() - other.axis().sampling().last())
            < 0.1 * one.axis().sampling().step();
  }

  @Nullable Volume blendedVolume() {
    return second == null ? null : second.volume();
  }

  List<Legend> legends() {
    Legend own = new Legend.Bar(volume.quantity().label(), scale);
    return second == null
        ? List.of(own)
        : List.of(own, new Legend.Bar(second.volume().quantity().label(), second.scale()));
  }

  /** The width and the height are those it is drawn with, in any one unit. */
  Texture texture(Panels panels, double width, double height) {
    Panel own = PanelTexture.fitted(panels.own(), volume.quantity(), width, height);
    ColourMap map = ColourMaps.byName(scale.map());
    IntBinaryOperator colour = (column, row) -> map.argb(scale, own.at(column, row));
    Second other = second;
    Panel blended = panels.blended();
    if (other == null || blended == null) {
      return Texture.painted(own.columns(), own.rows(), colour);
    }
    Panel over = PanelTexture.fitted(blended, other.volume().quantity(), width, height);
    ColourMap overMap = ColourMaps.byName(other.scale().map());
    return Texture.painted(
        own.columns(),
        own.rows(),
        (column, row) ->
            other
                .blend()
                .apply(
                    colour.applyAsInt(column, row),
                    overMap.argb(other.scale(), over.at(column, row))));
  }

  /** The values at a sample, such as "Amplitude -2130 · Coherence 0.8". */
  String reading(Panels panels, int column, int row) {
    String own = Figures.reading(volume.quantity(), panels.own().at(column, row));
    Panel blended = panels.blended();
    return second == null || blended == null
        ? own
        : own + " · " + Figures.reading(second.volume().quantity(), blended.at(column, row));
  }

  /** Such as "Inline 120, crossline 880". */
  static String bin(BinGrid grid, int inline, int crossline) {
    return "Inline "
        + grid.inlines().numberAt(inline)
        + ", crossline "
        + grid.crosslines().numberAt(crossline);
  }
}

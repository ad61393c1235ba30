package org.talik.model.format.terrain;

import java.util.List;
import java.util.stream.Stream;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;
import org.talik.model.project.Recipe;
import org.talik.model.table.TableUse;

/** Point clouds, elevation grids and orthophotos. */
public final class TerrainFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    List<Format> data =
        List.of(
            new LasCloudFormat(), new GeoTiffFormat(), new PictureFormat(), new AsciiGridFormat());
    return Stream.concat(data.stream(), Stream.of(new CompanionFormat(data))).toList();
  }

  @Override
  public List<Class<? extends Recipe>> recipes() {
    return List.of(TerrainRecipe.class, TerrainSource.class, XyzSource.class);
  }

  @Override
  public List<TableUse> tableUses() {
    return List.of(new XyzUse());
  }
}

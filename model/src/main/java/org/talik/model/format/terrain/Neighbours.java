package org.talik.model.format.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Orthophoto;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.task.Progress;

/**
 * Lets a file that names no coordinate system borrow that of terrain it was delivered with. The
 * sign is that the two overlap in their files' own coordinates, and would otherwise not meet.
 */
final class Neighbours {
  private Neighbours() {}

  /** Places data as {@link Placing#of} does, but with regard to the terrain already there. */
  static Placing placing(Project project, SourceFrame frame, Extent bounds) {
    Optional<Conversion> borrowed =
        project.layers().stream()
            .filter(layer -> frame.crs() == null && frame.horizontalUnit() == null)
            .flatMap(
                layer ->
                    TerrainRecipe.of(layer).map(TerrainRecipe::conversion).stream()
                        .filter(conversion -> brings(conversion, bounds, layer.extent())))
            .findFirst();
    if (borrowed.isEmpty()) {
      return Placing.of(withoutStrayPictures(project, frame, bounds), frame, bounds);
    }
    Conversion found = borrowed.get();
    LengthUnit vertical = Objects.requireNonNullElse(frame.verticalUnit(), found.verticalUnit());
    Conversion conversion =
        new Conversion(found.from(), found.to(), found.horizontalUnit(), vertical);
    List<String> assumptions = new ArrayList<>(List.of(borrowed(conversion)));
    if (vertical != LengthUnit.METRE) {
      assumptions.add("Heights converted from " + vertical.symbol() + ".");
    }
    return new Placing(project, conversion, assumptions, List.of());
  }

  private static String borrowed(Conversion conversion) {
    Crs system = conversion.from();
    return "The file names no coordinate system or unit. It is read like the terrain it overlaps, in "
        + (system != null && system.isGeographic()
            ? "degrees"
            : conversion.horizontalUnit().symbol())
        + ".";
  }

  /** The project without the pictures that data in this frame is about to draw to itself. */
  private static Project withoutStrayPictures(Project project, SourceFrame frame, Extent bounds) {
    if (project.layers().stream().noneMatch(Neighbours::isUnframedPicture)) {
      return project;
    }
    Conversion conversion = Placing.of(project, frame, bounds).conversion();
    Extent placed = conversion.convert(bounds);
    return project.withLayers(
        project.layers().stream().filter(layer -> !isStray(layer, conversion, placed)).toList());
  }

  /** Converts the pictures that came before their terrain and were taken to be in metres. */
  static Project gathering(Project project, Layer terrain) {
    Conversion conversion =
        TerrainRecipe.of(terrain).map(TerrainRecipe::conversion).orElse(Conversion.NONE);
    Extent placed = terrain.extent();
    return project.withLayers(
        project.layers().stream()
            .map(layer -> isStray(layer, conversion, placed) ? converted(layer, conversion) : layer)
            .toList());
  }

  private static Layer converted(Layer picture, Conversion conversion) {
    TerrainRecipe recipe = TerrainRecipe.of(picture).orElseThrow().withConversion(conversion);
    Stream<String> kept =
        picture.assumptions().stream()
            .filter(note -> !note.matches("The file (names|gives) no .*"));
    return picture
        .withData(recipe.apply(picture.data(), Progress.NONE))
        .withOrigin(new Origin(picture.origin().files(), recipe))
        .withAssumptions(Stream.concat(kept, Stream.of(borrowed(conversion))).toList());
  }

  private static boolean isStray(Layer layer, Conversion conversion, Extent terrain) {
    return isUnframedPicture(layer) && brings(conversion, layer.extent(), terrain);
  }

  private static boolean isUnframedPicture(Layer layer) {
    return layer.data() instanceof Orthophoto
        && TerrainRecipe.of(layer)
            .filter(recipe -> recipe.placement() == null && recipe.conversion().from() == null)
            .filter(recipe -> recipe.conversion().horizontalUnit() == LengthUnit.METRE)
            .isPresent();
  }

  private static boolean brings(Conversion conversion, Extent bounds, Extent terrain) {
    return !Draping.overlap(bounds, terrain)
        && Draping.overlap(conversion.convert(bounds), terrain);
  }
}

package org.talik.model.format.seismic;

import java.nio.file.Path;
import java.util.Objects;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/** Puts a cube's bins on the map. */
record CubePlacer(SeismicRecipe recipe, Path file, HeaderSample sample, Notes notes) {
  BinGrid place(BinIndex index) throws BadFileException {
    if (index.repeated() > 0) {
      notes.warnings.add(
          index.repeated()
              + " traces share a bin with an earlier one and are left out of the cube.");
    }
    if (index.unnumbered() > 0) {
      notes.warnings.add(index.unnumbered() + " traces have no line numbers and are left out.");
    }
    return new BinGrid(
        index.inlines(), index.crosslines(), lattice(index.inlines(), index.crosslines()));
  }

  private Lattice lattice(LineRange inlines, LineRange crosslines) throws BadFileException {
    Placement placement = recipe.placement();
    if (placement != null) {
      return placement.lattice(inlines.count(), crosslines.count());
    }
    BinGrid survey = recipe.survey();
    if (survey != null) {
      Point2 origin = survey.positionOf(inlines.first(), crosslines.first());
      Point2 nextInline = survey.positionOf(inlines.numberAt(1), crosslines.first());
      Point2 nextCrossline = survey.positionOf(inlines.first(), crosslines.numberAt(1));
      return new Lattice(
          origin.x(),
          origin.y(),
          nextInline.x() - origin.x(),
          nextInline.y() - origin.y(),
          nextCrossline.x() - origin.x(),
          nextCrossline.y() - origin.y());
    }
    return fitted(Objects.requireNonNull(recipe.layout().coordinates()), inlines, crosslines);
  }

  private Lattice fitted(CoordinateBytes bytes, LineRange inlines, LineRange crosslines)
      throws BadFileException {
    LatticeFit fit =
        LatticeFit.of(sample, recipe.layout().lines(), bytes, recipe.conversion().mapper())
            .orElseThrow(
                () ->
                    new BadFileException(
                        file,
                        "the coordinates at "
                            + bytes.label()
                            + " do not span an area, so they cannot place a cube. Choose other"
                            + " header bytes, or read it as a line or as gathers"));
    Lattice lattice = fit.indexed(inlines, crosslines);
    String bins = Notes.length(lattice.stepI()) + " by " + Notes.length(lattice.stepJ());
    String misfit = Notes.length(Math.max(0.01, fit.misfit()));
    notes.assumptions.add(
        "Bins of " + bins + " fit the trace coordinates to within " + misfit + ".");
    if (fit.misfit() > Math.min(lattice.stepI(), lattice.stepJ()) / 2) {
      notes.warnings.add(
          "Traces lie up to "
              + misfit
              + " from the regular bins they are drawn in, which is over half a bin; check the header bytes.");
    }
    if (fit.strays() > 0) {
      notes.warnings.add(
          fit.strays()
              + " traces have coordinates far from their bins; they go by their line numbers.");
    }
    notes.checkSpacing(Math.min(lattice.stepI(), lattice.stepJ()));
    return lattice;
  }
}

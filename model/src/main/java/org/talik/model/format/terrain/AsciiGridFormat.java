package org.talik.model.format.terrain;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.talik.model.crs.StatedFrame;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** ESRI ASCII grids. */
final class AsciiGridFormat implements Format {
  private static final Pattern SIZE_LINE =
      Pattern.compile("(?im)^[ \\t\"]*n(cols|rows)[ \\t\"=:;,]+\\d");

  @Override
  public String name() {
    return "ESRI ASCII grid";
  }

  @Override
  public boolean recognises(FileHead head) {
    String start = head.text().substring(0, Math.min(2000, head.text().length()));
    return head.isText() && SIZE_LINE.matcher(start).find();
  }

  @Override
  public GridSummary summarise(Path file, Progress progress) throws IOException {
    try (BufferedReader lines = TextFile.open(file)) {
      AsciiGrid grid = new AsciiGrid(file, lines);
      DoubleSummaryStatistics values = new DoubleSummaryStatistics();
      grid.read(1, (column, row, value) -> values.accept(value), progress);
      return GridSummary.of(grid.raster(), values, StatedFrame.beside(file), List.of());
    }
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    return TerrainSource.Kind.ASCII_GRID.source().propose(file, progress);
  }

  static Reading read(Path file, int cap, Progress progress) throws IOException {
    try (BufferedReader lines = TextFile.open(file)) {
      AsciiGrid grid = new AsciiGrid(file, lines);
      Raster whole = grid.raster();
      int stride = whole.strideFor(cap);
      GridBuilder builder = new GridBuilder(whole.every(stride));
      grid.read(stride, builder::set, progress);
      List<String> notes = new ArrayList<>(whole.reductionNote(whole.every(stride), cap, "cells"));
      notes.addAll(builder.notes());
      return new Reading(
          builder.build(file),
          Reading.Located.BY_FILE,
          StatedFrame.beside(file),
          "ESRI ASCII grid",
          whole.size("cells"),
          notes,
          List.of());
    }
  }
}

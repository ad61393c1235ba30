package org.talik.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Synthetic first breaks over 4 m of 500 m/s on 2000 m/s: 24 of use, and 3 at zero offset. */
public final class TwoLayerPicks {
  private TwoLayerPicks() {}

  public static Path write(Path folder) throws IOException {
    List<String> rows = new ArrayList<>(List.of("source_x_m,receiver_x_m,time_ms"));
    for (int shot = 0; shot <= 32; shot += 16) {
      for (int geophone = 0; geophone <= 32; geophone += 4) {
        int offset = Math.abs(geophone - shot);
        rows.add(shot + "," + geophone + "," + Math.min(2 * offset, 0.5 * offset + 15.49));
      }
    }
    return Files.write(folder.resolve("line.csv"), rows);
  }
}

package org.talik.app.importing;

import org.talik.app.document.Services;
import org.talik.model.catalogue.Formats;
import org.talik.model.format.horizon.HorizonDraft;

/** Imports a table or a grid as a horizon, where it would otherwise be taken for terrain. */
public final class HorizonImport {
  private HorizonImport() {}

  /** Asks for the file, and then for what its values are. */
  public static void start(Services services) {
    services
        .prompts()
        .existingFile("Import a horizon")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Reading " + file.getFileName(),
                        progress ->
                            HorizonDraft.insteadOf(Formats.propose(file, progress), progress),
                        draft -> new ImportFlow(services).review(draft)));
  }
}

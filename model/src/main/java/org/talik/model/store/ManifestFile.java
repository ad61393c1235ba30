package org.talik.model.store;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.file.TextFile;

/** Reads and writes the manifest, and refuses one that is damaged or too new. */
final class ManifestFile {
  static final String NAME = "talik-project.json";

  private ManifestFile() {}

  static Manifest read(Path folder) throws BadFileException {
    Path file = folder.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw new BadFileException(
          folder,
          Files.exists(folder)
              ? "this is not a Talik project: it has no " + NAME
              : "no such project");
    }
    return Formats.explained(file, () -> parse(file));
  }

  static void write(Path folder, Manifest manifest) throws IOException {
    byte[] json = ProjectJson.MANIFEST.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest);
    AtomicFile.write(folder.resolve(NAME), temporary -> Files.write(temporary, json));
  }

  private static Manifest parse(Path file) throws IOException {
    try {
      JsonNode tree = ProjectJson.MANIFEST.readTree(TextFile.decode(Files.readAllBytes(file)));
      int format = tree.path("format").asInt(0);
      if (format > Manifest.FORMAT) {
        throw new BadFileException(
            file,
            "it was saved by a newer Talik (project format "
                + format
                + "; this one reads up to "
                + Manifest.FORMAT
                + "). Update Talik to open it");
      }
      if (format < 1) {
        throw new BadFileException(file, "the manifest is damaged: it gives no format version");
      }
      requireKeys(file, tree, "name", "layers", "scene", "views", "layout");
      for (JsonNode layer : tree.path("layers")) {
        requireKeys(
            file, layer, "id", "name", "kind", "sources", "style", "hanging", "assumptions");
      }
      return ProjectJson.MANIFEST.treeToValue(tree, Manifest.class);
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String line =
          place == null || place.getLineNr() < 1 ? "" : "line " + place.getLineNr() + ": ";
      throw new BadFileException(
          file,
          line
              + "the manifest is damaged ("
              + e.getOriginalMessage().lines().findFirst().orElse("")
              + ")",
          e);
    }
  }

  private static void requireKeys(Path file, JsonNode node, String... keys)
      throws BadFileException {
    for (String key : keys) {
      if (!node.hasNonNull(key)) {
        throw new BadFileException(file, "the manifest is damaged: '" + key + "' is missing");
      }
    }
  }
}

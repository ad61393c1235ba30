package org.talik.render.export.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.talik.render.drawing.Piece;
import org.talik.render.export.scene.FlatMesh;
import org.talik.render.export.scene.PackedImage;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.Texture;

/** The meshes and images of a page. Each is kept once, however many steps show it. */
final class Stock {
  /**
   * Points, places, normals if it is lit, and the differences between successive indices, as 32-bit
   * words. Their first bytes come first, then their second and so on, which deflates far better;
   * then it is all in Base64.
   */
  record Mesh(int vertices, boolean lit, String data) {}

  private final Map<Mesh, Integer> meshes = new LinkedHashMap<>();
  private final Map<String, Integer> images = new LinkedHashMap<>();
  private final Map<Geometry, Integer> seenMeshes = new WeakHashMap<>();
  private final Map<Texture, Integer> seenTextures = new WeakHashMap<>();

  int mesh(Piece piece) {
    return seenMeshes.computeIfAbsent(
        piece.geometry(),
        seen -> meshes.computeIfAbsent(packed(FlatMesh.of(piece)), key -> meshes.size()));
  }

  int texture(Texture texture) {
    return seenTextures.computeIfAbsent(texture, seen -> image(PackedImage.of(texture)));
  }

  int image(PackedImage image) {
    return images.computeIfAbsent(image.dataUrl(), key -> images.size());
  }

  List<Mesh> meshes() {
    return List.copyOf(meshes.keySet());
  }

  List<String> images() {
    return List.copyOf(images.keySet());
  }

  private static Mesh packed(FlatMesh mesh) {
    int[] corners = mesh.corners();
    int[] steps =
        IntStream.range(0, corners.length)
            .map(k -> corners[k] - (k == 0 ? 0 : corners[k - 1]))
            .toArray();
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(mesh.points(), mesh.places(), mesh.normals())
        .forEach(values -> all.writeBytes(FlatMesh.bytes(values)));
    all.writeBytes(FlatMesh.bytes(steps));
    byte[] words = all.toByteArray();
    byte[] planes = new byte[words.length];
    for (int at = 0; at < words.length; at++) {
      planes[at % 4 * (words.length / 4) + at / 4] = words[at];
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(planes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Mesh(
        mesh.points().length / 3,
        mesh.normals().length > 0,
        Base64.getEncoder().encodeToString(packed.toByteArray()));
  }
}

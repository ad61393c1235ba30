package org.talik.render.export.scene;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.Study;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.render.colour.Argb;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Legend;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Texture;
import org.talik.render.scene.Stills;
import org.talik.render.text.Figures;

/**
 * The scene as binary glTF, in metres from a stated origin: x is east, y up and z south. The
 * exaggeration is the scale of the root node alone.
 */
public final class GlbFile {
  private static final String UNLIT = "KHR_materials_unlit";
  private static final int POINTS = 0;
  private static final int LINE_STRIP = 3;
  private static final int TRIANGLES = 4;
  private static final int LINEAR = 9729;
  private static final int MIPMAPPED = 9987;
  private static final int CLAMPED = 33071;

  private record Paint(int texture, boolean opaque) {}

  private final Gltf gltf = new Gltf();
  private final Map<Texture, Paint> paints = new HashMap<>();
  private final Point3 origin;

  private GlbFile(Point3 origin) {
    this.origin = origin;
  }

  /** Writes the visible layers, whole or not at all, and returns warnings. */
  public static List<String> write(Project project, Path file, Progress progress)
      throws IOException {
    try {
      Stills.Still still = new Stills().of(project, progress.stage(0, 0.5));
      Point3 centre = still.extent().centre();
      GlbFile glb = new GlbFile(new Point3(Math.rint(centre.x()), Math.rint(centre.y()), 0));
      glb.addScene(project, still.layers(), progress.stage(0.5, 1));
      if (!glb.gltf.root().has("meshes")) {
        throw new BadFileException(file, "the scene is empty; show a layer first");
      }
      AtomicFile.write(
          file,
          temporary -> {
            try (OutputStream out = Files.newOutputStream(temporary)) {
              glb.gltf.write(out);
            }
            progress.report(1);
          });
      return still.layers().stream()
          .filter(drawn -> FlatMesh.isThinned(drawn.drawing()))
          .map(drawn -> "'" + drawn.layer().name() + "' is large, and was written in less detail.")
          .toList();
    } catch (CancellationException e) {
      throw e;
    } catch (IllegalStateException e) {
      throw new IOException(e.getMessage(), e);
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private void addScene(Project project, List<DrawnLayer> layers, Progress progress) {
    boolean synthetic = layers.stream().anyMatch(drawn -> drawn.layer().synthetic());
    double exaggeration = project.scene().exaggeration();
    String name = project.name() + (synthetic ? " (includes synthetic data)" : "");
    ObjectNode about =
        gltf.root()
            .putObject("asset")
            .put("version", "2.0")
            .put("generator", "Talik")
            .putObject("extras");
    about
        .put("title", name)
        .put("synthetic", synthetic)
        .put("crs", Remarks.coordinates(project))
        .put("axes", "x east, y up, z south, in metres from the origin")
        .put("verticalExaggeration", exaggeration);
    about.putArray("origin").add(origin.x()).add(origin.y()).add(origin.z());
    gltf.root().put("scene", 0);
    gltf.add("scenes").put("name", name).putArray("nodes").add(0);
    ObjectNode top =
        gltf.add("nodes")
            .put(
                "name",
                name + (exaggeration == 1 ? "" : ", heights ×" + Figures.brief(exaggeration)));
    if (exaggeration != 1) {
      top.putArray("scale").add(1).add(exaggeration).add(1);
    }
    for (int k = 0; k < layers.size(); k++) {
      progress.report((double) k / layers.size());
      addLayer(project, top, layers.get(k));
    }
  }

  private void addLayer(Project project, ObjectNode top, DrawnLayer drawn) {
    Layer layer = drawn.layer();
    ObjectNode node =
        gltf.child(
            top,
            layer.name()
                + (layer.synthetic() ? " (synthetic)" : "")
                + (layer.positioned() ? "" : " (position unknown)"));
    ObjectNode about = node.putObject("extras").put("kind", layer.data().kind());
    Remarks.on(drawn).forEach(note -> about.withArrayProperty("notes").add(note.text()));
    drawn
        .drawing()
        .legends()
        .forEach(
            legend ->
                about
                    .withArrayProperty("legends")
                    .add(
                        legend instanceof Legend.Bar bar
                            ? bar.inWords() + ", " + bar.scale().map()
                            : legend.title()));
    FlatMesh.piecesOf(drawn.drawing()).forEach(piece -> addPiece(node, layer, piece));
    drawn
        .drawing()
        .markings()
        .forEach(marking -> place(gltf.child(node, marking.text()), marking.position()));
    if (layer.data() instanceof Study study) {
      study.symbols().forEach(symbol -> addSymbol(node, symbol));
    }
    if (layer.data() instanceof Annotations held) {
      for (Annotation mark : held.shownAmong(project, Annotation.Place.SCENE)) {
        addStroke(
            gltf.child(node, mark.words(Annotation.Place.SCENE)), mark.path(), true, mark.colour());
      }
    }
  }

  private void addSymbol(ObjectNode parent, Symbol symbol) {
    if (symbol instanceof Symbol.Tag tag) {
      place(gltf.child(parent, tag.text()), tag.point());
    } else if (symbol instanceof Symbol.Track track) {
      addStroke(gltf.child(parent, "Line"), track.points(), true, track.colour());
    } else if (symbol instanceof Symbol.Markers markers) {
      addStroke(gltf.child(parent, "Markers"), markers.points(), false, markers.colour());
    } else if (symbol instanceof Symbol.Hull hull) {
      addStroke(gltf.child(parent, "Region"), hull.points(), false, hull.colour());
    }
  }

  private void addStroke(ObjectNode node, List<Point3> all, boolean joined, int colour) {
    List<Point3> points = all.stream().filter(GlbFile::isKnown).toList();
    if (points.isEmpty()) {
      return;
    }
    Point3 first = points.get(0);
    float[] offsets = new float[3 * points.size()];
    for (int k = 0; k < points.size(); k++) {
      offsets[3 * k] = (float) (points.get(k).x() - first.x());
      offsets[3 * k + 1] = (float) (points.get(k).y() - first.y());
      offsets[3 * k + 2] = (float) (points.get(k).z() - first.z());
    }
    material(false)
        .withObjectProperty("pbrMetallicRoughness")
        .putArray("baseColorFactor")
        .add(linear(Argb.red(colour)))
        .add(linear(Argb.green(colour)))
        .add(linear(Argb.blue(colour)))
        .add(1);
    place(node, first);
    primitive(node, joined && points.size() > 1 ? LINE_STRIP : POINTS, offsets);
  }

  private void addPiece(ObjectNode parent, Layer layer, Piece piece) {
    Paint paint = paints.computeIfAbsent(piece.texture(), this::paint);
    ObjectNode material = material(piece.lit());
    material.put(
        "alphaMode",
        layer.opacity() < 1 || piece.seeThrough() ? "BLEND" : paint.opaque() ? "OPAQUE" : "MASK");
    ObjectNode surface = material.withObjectProperty("pbrMetallicRoughness");
    surface.putObject("baseColorTexture").put("index", paint.texture());
    surface.putArray("baseColorFactor").add(1).add(1).add(1).add(Math.min(1, layer.opacity()));
    ObjectNode node = gltf.child(parent, layer.name());
    place(node, piece.geometry().origin());
    if (piece.geometry().stretch() != 1) {
      node.putArray("scale").add(1).add(1 / piece.geometry().stretch()).add(1);
    }
    FlatMesh mesh = FlatMesh.of(piece);
    ObjectNode primitive =
        primitive(node, TRIANGLES, mesh.points()).put("indices", gltf.indices(mesh.corners()));
    ObjectNode attributes =
        primitive
            .withObjectProperty("attributes")
            .put("TEXCOORD_0", gltf.vectors(mesh.places(), 2));
    if (piece.lit()) {
      attributes.put("NORMAL", gltf.vectors(turned(mesh.normals()), 3));
    }
  }

  /** The node's mesh, in the material that was made last. */
  private ObjectNode primitive(ObjectNode node, int mode, float[] points) {
    ObjectNode primitive =
        gltf.add("meshes")
            .putArray("primitives")
            .addObject()
            .put("mode", mode)
            .put("material", gltf.last("materials"));
    primitive.putObject("attributes").put("POSITION", gltf.vectors(turned(points), 3));
    node.put("mesh", gltf.last("meshes"));
    return primitive;
  }

  private ObjectNode material(boolean lit) {
    ObjectNode material = gltf.add("materials").put("doubleSided", true);
    material.putObject("pbrMetallicRoughness").put("metallicFactor", 0);
    if (!lit) {
      material.putObject("extensions").putObject(UNLIT);
      gltf.root().putArray("extensionsUsed").add(UNLIT);
    }
    return material;
  }

  private Paint paint(Texture texture) {
    if (paints.isEmpty()) {
      gltf.add("samplers")
          .put("magFilter", LINEAR)
          .put("minFilter", MIPMAPPED)
          .put("wrapS", CLAMPED)
          .put("wrapT", CLAMPED);
    }
    PackedImage image = PackedImage.of(texture);
    gltf.add("images")
        .put("mimeType", image.mediaType())
        .put("bufferView", gltf.view(image.bytes()));
    gltf.add("textures").put("sampler", 0).put("source", gltf.last("images"));
    return new Paint(gltf.last("textures"), image.opaque());
  }

  private void place(ObjectNode node, Point3 point) {
    if (isKnown(point)) {
      node.putArray("translation")
          .add(point.x() - origin.x())
          .add(point.z() - origin.z())
          .add(origin.y() - point.y());
    }
  }

  private static boolean isKnown(Point3 point) {
    return Double.isFinite(point.x() + point.y() + point.z());
  }

  /** From east, north, up to east, up, south. */
  private static float[] turned(float[] vectors) {
    float[] turned = vectors.clone();
    for (int at = 0; at < vectors.length; at += 3) {
      turned[at + 1] = vectors[at + 2];
      turned[at + 2] = -vectors[at + 1];
    }
    return turned;
  }

  /** A colour factor is linear, where a texture is sRGB. */
  private static double linear(int channel) {
    double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.min(1, Math.pow((value + 0.055) / 1.055, 2.4));
  }
}

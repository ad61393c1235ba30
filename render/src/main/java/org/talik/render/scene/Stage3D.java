package org.talik.render.scene;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.PointLight;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Extent;
import org.talik.render.camera.Framing;
import org.talik.render.camera.Projection;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.Texture;

/**
 * The JavaFX 3D scene. Its camera never moves: each mesh is given its own transform into view
 * space, worked out in doubles, so that no large coordinate ever reaches the graphics card.
 */
final class Stage3D {
  /**
   * Each layer is drawn this fraction nearer than the one before, so that shared planes hold still.
   */
  static final double DEPTH_BIAS = 3e-5;

  private static final double TARGET_DEPTH = 1000;

  /** What a node stands for. A piece whose reader alone has changed keeps its node. */
  private record Role(
      Geometry geometry, Piece.Detail detail, boolean lit, Predicate<Projection> facing) {}

  /** All that the placing of the nodes depends on. */
  private record Aim(
      Viewpoint viewpoint,
      double exaggeration,
      boolean orthographic,
      double width,
      double height,
      boolean hurry) {}

  private static final class Actor {
    private final MeshView node;
    private final Affine transform = new Affine();
    private int rank;
    private boolean translucent;

    Actor(Piece piece) {
      node = new MeshView(piece.geometry().mesh());
      node.setCullFace(CullFace.NONE);
      node.getTransforms().add(transform);
    }
  }

  private final Group unlit = new Group();
  private final Group lit = new Group();
  private final Group translucent = new Group();
  private final Group world = new Group(unlit, lit, translucent);
  private final SubScene smooth = new SubScene(world, 1, 1, true, SceneAntialiasing.BALANCED);
  private final SubScene quick = new SubScene(new Group(), 1, 1, true, SceneAntialiasing.DISABLED);
  private final Group holder = new Group(smooth, quick);
  private Map<Role, Actor> actors = Map.of();
  private Map<Texture, PhongMaterial> materials = Map.of();
  private List<DrawnLayer> shown = List.of();
  private @Nullable Aim aimed;

  Stage3D() {
    AmbientLight exact = new AmbientLight(Color.WHITE);
    exact.getScope().addAll(unlit, translucent);
    // Together these give the side that faces the eye just its own colour.
    AmbientLight fill = new AmbientLight(Color.gray(0.52));
    // A DirectionalLight's strength would vary with the scale of each mesh's transform.
    PointLight headlamp = new PointLight(Color.gray(0.5));
    headlamp.setTranslateZ(-1e9);
    fill.getScope().add(lit);
    headlamp.getScope().add(lit);
    world.getChildren().addAll(exact, fill, headlamp);
    holder.setManaged(false);
    holder.setMouseTransparent(true);
  }

  Node node() {
    return holder;
  }

  /** Puts up the pieces of these layers, keeping those that are up already. */
  void show(List<DrawnLayer> layers) {
    if (layers.equals(shown)) {
      return;
    }
    shown = layers;
    aimed = null;
    Map<Role, Actor> cast = new LinkedHashMap<>();
    Map<Texture, PhongMaterial> paints = new HashMap<>();
    for (int rank = 0; rank < layers.size(); rank++) {
      double opacity = Math.min(1, layers.get(rank).layer().opacity());
      for (Piece piece : layers.get(rank).drawing().pieces()) {
        if (!piece.geometry().isEmpty()) {
          Role role = new Role(piece.geometry(), piece.detail(), piece.lit(), piece.facing());
          Actor actor = Objects.requireNonNullElseGet(actors.get(role), () -> new Actor(piece));
          PhongMaterial material =
              paints.computeIfAbsent(
                  piece.texture(),
                  texture ->
                      Objects.requireNonNullElseGet(materials.get(texture), PhongMaterial::new));
          material.setDiffuseMap(piece.texture().image());
          // The shader takes this colour as premultiplied.
          material.setDiffuseColor(Color.gray(opacity, opacity));
          actor.node.setMaterial(material);
          actor.rank = rank;
          actor.translucent = opacity < 1 || piece.seeThrough();
          cast.put(role, actor);
        }
      }
    }
    actors = cast;
    materials = paints;
    for (Group group : List.of(unlit, lit, translucent)) {
      Set<Node> wanted = new LinkedHashSet<>();
      cast.forEach(
          (role, actor) -> {
            if (group.equals(actor.translucent ? translucent : role.lit() ? lit : unlit)) {
              wanted.add(actor.node);
            }
          });
      group.getChildren().retainAll(wanted);
      group.getChildren().forEach(wanted::remove);
      group.getChildren().addAll(wanted);
    }
  }

  /** Places everything for a view. In a hurry it uses coarse meshes and no antialiasing. */
  void aim(Projection view, boolean hurry) {
    // Left alone, the 3D picture is reused under overlays that change.
    Aim aim =
        new Aim(
            view.viewpoint(),
            view.exaggeration(),
            view.orthographic(),
            view.width(),
            view.height(),
            hurry);
    if (aim.equals(aimed)) {
      return;
    }
    aimed = aim;
    Extent all =
        actors.keySet().stream()
            .map(role -> role.geometry().extent())
            .reduce(Extent.EMPTY, Extent::union);
    DoubleSummaryStatistics depths =
        Framing.corners(all.isEmpty() ? all.including(view.viewpoint().target()) : all).stream()
            .mapToDouble(corner -> view.toView(corner).getZ())
            .summaryStatistics();
    double slack = 0.02 * (depths.getMax() - depths.getMin() + view.viewpoint().distance());
    double near = Math.max(view.nearestDepth(), depths.getMin() - slack);
    double far = Math.max(near + slack, depths.getMax() + slack);
    prepare(hurry ? quick : smooth, hurry ? smooth : quick, view, near, far);
    actors.forEach(
        (role, actor) -> {
          actor.node.setVisible(
              role.detail() != (hurry ? Piece.Detail.FINE : Piece.Detail.COARSE)
                  && role.facing().test(view));
          if (!actor.node.isVisible()) {
            return;
          }
          place(actor, role.geometry(), view, near, far);
          Point3D middle = view.toView(role.geometry().extent().centre());
          actor.node.setViewOrder(
              !actor.translucent ? 0 : view.orthographic() ? middle.getZ() : middle.magnitude());
        });
  }

  private void prepare(SubScene active, SubScene idle, Projection view, double near, double far) {
    if (!active.getRoot().equals(world)) {
      idle.setRoot(new Group());
      active.setRoot(world);
    }
    idle.setVisible(false);
    active.setVisible(true);
    active.setWidth(view.width());
    active.setHeight(view.height());
    if (view.orthographic()) {
      active.setCamera(null);
      return;
    }
    PerspectiveCamera camera =
        active.getCamera() instanceof PerspectiveCamera own ? own : new PerspectiveCamera(true);
    camera.setFieldOfView(view.verticalFieldOfView());
    camera.setNearClip(near * TARGET_DEPTH / view.viewpoint().distance());
    camera.setFarClip(far * TARGET_DEPTH / view.viewpoint().distance());
    active.setCamera(camera);
  }

  private static void place(
      Actor actor, Geometry geometry, Projection view, double near, double far) {
    Point3D east = view.turned(1, 0, 0);
    Point3D north = view.turned(0, 1, 0);
    Point3D up = view.turned(0, 0, view.exaggeration() / geometry.stretch());
    Point3D origin = view.toView(geometry.origin());
    double bias = DEPTH_BIAS * actor.rank;
    double across = TARGET_DEPTH / view.viewpoint().distance() * (1 - bias);
    double deep = across;
    Point3D shift = Point3D.ZERO;
    if (view.orthographic()) {
      // The parallel camera works in pixels, and sees as deep as the view's longer side.
      across = 1 / view.pixelSize();
      deep = 0.98 * Math.max(view.width(), view.height()) / (far - near);
      shift =
          new Point3D(
              view.width() / 2,
              view.height() / 2,
              -deep * ((near + far) / 2 + bias * view.viewpoint().distance()));
    }
    actor.transform.setToTransform(
        across * east.getX(),
        across * north.getX(),
        across * up.getX(),
        across * origin.getX() + shift.getX(),
        across * east.getY(),
        across * north.getY(),
        across * up.getY(),
        across * origin.getY() + shift.getY(),
        deep * east.getZ(),
        deep * north.getZ(),
        deep * up.getZ(),
        deep * origin.getZ() + shift.getZ());
  }
}

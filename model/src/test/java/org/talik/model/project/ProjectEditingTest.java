package org.talik.model.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;

class ProjectEditingTest {
  private static Layer layer(String name, double x) {
    return Layer.of(
        name,
        new Surface(2, 2, new Lattice(x, 1000, 100, 0, 0, 100), new float[] {1, 2, 3, 4}),
        Origin.stored(List.of()));
  }

  @Test
  void undoAndRedoWalkTheEditsAndANewEditEndsRedo() {
    History history = new History(Project.empty("a"));
    history.commit("To b", Project.empty("b"));
    history.commit("Nothing", Project.empty("b"));
    history.commit("To c", Project.empty("c"));
    history.undo();
    assertEquals(Optional.of("To b"), history.undoLabel());
    history.redo();
    assertEquals("c", history.current().name());
    history.undo();
    history.commit("To d", Project.empty("d"));
    assertEquals(Optional.empty(), history.redoLabel());
  }

  @Test
  void anExtendedEditUndoesAsOne() {
    History history = new History(Project.empty("a"));
    history.commit("Import", Project.empty("b"));
    history.extend("Import", Project.empty("c"));
    history.undo();
    assertEquals("a", history.current().name());
  }

  @Test
  void backgroundWorkKeepsEditsMadeMeanwhile() {
    Layer old = layer("Old", 0);
    Layer gone = layer("Gone", 0);
    Project base = Project.empty("Site").adding(old).adding(gone);
    Project result =
        base.changing(old.id(), layer -> layer.withAssumptions(List.of("Read")))
            .adding(layer("New", 0));
    Project current =
        base.changing(old.id(), layer -> layer.withOpacity(0.5))
            .removing(gone.id())
            .withName("Renamed");

    Project merged = ProjectMerge.merge(base, result, current);

    assertEquals("Renamed", merged.name());
    assertEquals(List.of("Old", "New"), merged.layers().stream().map(Layer::name).toList());
    assertEquals(old.withOpacity(0.5).withAssumptions(List.of("Read")), merged.layers().get(0));
  }

  @Test
  void aTakenNameIsNumbered() {
    assertEquals(
        "Line (2)",
        Project.empty("Site")
            .adding(layer("Line", 0))
            .adding(layer("Line", 0))
            .layers()
            .get(1)
            .name());
  }

  @Test
  void theLocalOriginLiesOffThePlacedDataOnly() {
    Project project = Project.empty("Site").adding(layer("Adrift", -9000).withPositioned(false));
    assertEquals(new Point2(0, 0), project.localOrigin());
    assertEquals(new Point2(4978, 978), project.adding(layer("Placed", 5000)).localOrigin());
  }

  @Test
  void picksFollowTheVelocityOfTheLayerTheyLieOn() {
    TraceSamples silent =
        new TraceSamples() {
          @Override
          public float[] trace(int index) {
            return new float[2];
          }

          @Override
          public float[] typicalValues() {
            return trace(0);
          }
        };
    Traces traces =
        new Traces(
            new TraceGeometry(new double[] {0, 10}, new double[2], new int[] {0}, List.of("")),
            new VerticalAxis(Domain.TIME, new Sampling(2, 0, 1)),
            Quantity.AMPLITUDE,
            silent);
    Layer line = Layer.of("Line", traces, Origin.stored(List.of()));
    PickSet picks =
        PickSet.empty(Carriers.of(line).orElseThrow(), Carriers.stationsOf(traces).orElseThrow());
    picks.levels()[1] = 0.5f;
    PickSet loose = picks.withCarrier(new Carrier("", Domain.TIME, Hanging.DEFAULT));
    Project project =
        Project.empty("Site")
            .adding(line)
            .adding(
                Layer.of(
                    "Top",
                    new Horizon(EventType.PEAK, List.of(picks, loose)),
                    Origin.stored(List.of())));
    assertEquals(project, Carriers.rehung(project));

    Project faster =
        Carriers.rehung(
            project.changing(
                line.id(),
                layer -> layer.withHanging(new Hanging(100, VelocityModel.constant(3000)))));

    for (PickSet rehung : ((Horizon) faster.layers().get(1).data()).pickSets()) {
      assertEquals(new Point3(10, 0, -650), rehung.pointAt(1));
    }
  }
}

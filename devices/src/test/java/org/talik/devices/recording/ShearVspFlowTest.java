package org.talik.devices.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.model.data.Traces;
import org.talik.model.space.Point3;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Survey;
import org.talik.model.survey.VspLayout;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Presets;
import org.talik.processing.operation.Step;
import org.talik.processing.polarization.Envelope;
import org.talik.processing.vsp.IntervalVelocities;

/** The shear-vsp preset on the lower part of the synthetic landslide hole. */
class ShearVspFlowTest {
  @Test
  void itFindsTheClaysVelocityAndTheShaleBelowTheLastLevel() {
    Survey whole = PublishedSurveys.named("landslide/vsp").orElseThrow();
    VspLayout hole = (VspLayout) whole.layout();
    SeismicRecording recording =
        new SeismicRecording(
            whole
                .withLayout(new VspLayout(hole.hole(), 66, 102, 1, 1, hole.shots(), null, null))
                .withSettings(RecorderSettings.of(0.002, 0.6)),
            Catalogue.standard());
    List<Step> steps = Presets.named("shear-vsp").orElseThrow().steps();
    Traces upgoing =
        (Traces)
            new Flow(steps.subList(0, steps.size() - 1))
                .apply(
                    Traces.of(recording.shots().stream().map(recording::record).toList()),
                    Progress.NONE);

    double clay = Earth.of(whole).materialAt(new Point3(478386, 6232000, 360)).vs();
    assertEquals(clay, IntervalVelocities.of(upgoing.headers(), 5).velocities()[18], 0.03 * clay);
    double[] energy =
        Envelope.energy(
            new float[][] {
              ((Traces)
                      steps
                          .get(steps.size() - 1)
                          .with("depth-step", "1")
                          .apply(upgoing, Progress.NONE))
                  .samples()
                  .trace(0)
            });
    int strongest =
        IntStream.range(0, energy.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> energy[k]))
            .orElseThrow();
    assertEquals(445.3 - 322.5, strongest, 4);
  }
}

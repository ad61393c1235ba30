package org.talik.devices.recording;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.instrument.Sensor;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.SurveyStep;

/** One trace of a record: a component of a sensor, on a channel counted from 1. */
record Channel(int number, Receiver receiver, Sensor sensor, Component component) {
  /**
   * The headers that the crew would write. A planted sensor's azimuth is known, and so is its
   * polarity, from a tap test: two reversed horizontals are a half turn, and any other reversal is
   * given as the trace's axis. A sensor in a hole has no azimuth.
   */
  static TraceTable headers(
      List<Channel> channels, SurveyStep.Shot shot, double start, int stacks) {
    TraceTable table =
        TraceTable.empty(channels.size())
            .withSources(trace -> shot.source())
            .withReceivers(trace -> channels.get(trace).receiver.position());
    Map<TraceField, ToDoubleFunction<Channel>> fields = new EnumMap<>(TraceField.class);
    fields.put(TraceField.SHOT, channel -> shot.record());
    fields.put(TraceField.SOURCE_STATION, channel -> shot.point());
    fields.put(TraceField.SHOT_TIME, channel -> start + shot.time());
    fields.put(TraceField.FOLD, channel -> Math.max(1, stacks));
    fields.put(TraceField.CHANNEL, Channel::number);
    fields.put(TraceField.COMPONENT, channel -> channel.component.code());
    fields.put(
        TraceField.RECEIVER_STATION,
        channel -> channel.component.isAuxiliary() ? Double.NaN : channel.receiver.station());
    fields.put(
        TraceField.OFFSET,
        channel -> channel.receiver.position().onMap().distanceTo(shot.source().onMap()));
    fields.put(
        TraceField.MEASURED_DEPTH, channel -> channel.inHole(Receiver.InHole::measuredDepth));
    fields.put(TraceField.HOLE_AZIMUTH, channel -> channel.inHole(Receiver.InHole::azimuth));
    fields.put(
        TraceField.HOLE_INCLINATION, channel -> channel.inHole(Receiver.InHole::inclination));
    fields.put(TraceField.CHAIN_LEVEL, channel -> channel.inHole(Receiver.InHole::level));
    fields.put(TraceField.H1_AZIMUTH, Channel::knownAzimuth);
    fields.put(TraceField.AXIS_X, channel -> channel.reversedAxis().getX());
    fields.put(TraceField.AXIS_Y, channel -> channel.reversedAxis().getY());
    fields.put(TraceField.AXIS_Z, channel -> channel.reversedAxis().getZ());
    for (Map.Entry<TraceField, ToDoubleFunction<Channel>> field : fields.entrySet()) {
      table = table.with(field.getKey(), channels.stream().mapToDouble(field.getValue()).toArray());
    }
    return table;
  }

  private double inHole(ToDoubleFunction<Receiver.InHole> figure) {
    return receiver.inHole() == null ? Double.NaN : figure.applyAsDouble(receiver.inHole());
  }

  private boolean halfTurned() {
    return sensor.isReversed(Component.H1) && sensor.isReversed(Component.H2);
  }

  private double knownAzimuth() {
    return receiver.inHole() != null
            || component.isAuxiliary()
            || sensor.kind() != Sensor.Kind.THREE_COMPONENT
        ? Double.NaN
        : ((receiver.azimuth() + (halfTurned() ? 180 : 0)) % 360 + 360) % 360;
  }

  private Vector3D reversedAxis() {
    boolean turned = halfTurned() && (component == Component.H1 || component == Component.H2);
    return receiver.inHole() == null && sensor.isReversed(component) && !turned
        ? Truth.axis(ToolFrame.of(0, 0, receiver.azimuth()), component).negate()
        : Vector3D.NaN;
  }
}

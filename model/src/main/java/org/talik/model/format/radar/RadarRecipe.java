package org.talik.model.format.radar;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.file.FileNames;
import org.talik.model.project.Recipe;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * How to read a radar line again.
 *
 * @param separation of the antennas in metres; of a gather, at its first trace
 * @param track in project coordinates
 */
@JsonTypeName("radar")
record RadarRecipe(int channel, double separation, boolean gather, Track track) implements Recipe {
  @Override
  public Dataset read(Path file, Progress progress) throws IOException {
    return traces(RadarFile.read(file, channel));
  }

  Traces traces(RadarFile line) {
    int count = line.count();
    List<Point2> places = IntStream.range(0, count).mapToObj(track::at).toList();
    TraceTable headers =
        TraceTable.empty(count)
            .with(TraceField.SOURCE_X, k -> antenna(line, k, -1).x())
            .with(TraceField.SOURCE_Y, k -> antenna(line, k, -1).y())
            .with(TraceField.RECEIVER_X, k -> antenna(line, k, 1).x())
            .with(TraceField.RECEIVER_Y, k -> antenna(line, k, 1).y())
            .with(TraceField.SOURCE_Z, track::elevationAt)
            .with(TraceField.RECEIVER_Z, track::elevationAt)
            .with(TraceField.OFFSET, k -> separation + (gather ? line.travelled(k) : 0));
    return new Traces(
        new TraceGeometry(
            places.stream().mapToDouble(Point2::x).toArray(),
            places.stream().mapToDouble(Point2::y).toArray(),
            new int[] {0},
            List.of(FileNames.stem(line.file()))),
        new VerticalAxis(Domain.TIME, line.time()),
        Quantity.AMPLITUDE,
        SpreadSample.samples(count, line.store()::signal),
        headers);
  }

  /**
   * The transmitter is behind and the receiver ahead. Of a gather only the separation counts, so
   * its transmitter stays put.
   */
  private Point2 antenna(RadarFile line, int trace, int side) {
    int at = gather && side < 0 ? 0 : trace;
    Point2 behind = track.at(at - 2.0);
    Point2 ahead = track.at(at + 2.0);
    double heading = Math.atan2(ahead.y() - behind.y(), ahead.x() - behind.x());
    Point2 centre = track.at(Math.min(at, line.count() - 1));
    return new Point2(
        centre.x() + side * separation / 2 * Math.cos(heading),
        centre.y() + side * separation / 2 * Math.sin(heading));
  }
}

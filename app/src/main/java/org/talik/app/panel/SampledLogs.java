package org.talik.app.panel;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.task.Latest;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.LogSource;
import org.talik.model.panel.PanelLog;
import org.talik.model.panel.WellLog;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.processing.correlation.LayerSampler;

/**
 * Samples layers along a panel's holes behind the view, and keeps the logs while they are valid.
 */
final class SampledLogs {
  private record Key(WellRef well, LogSource source) {}

  /** All that a sampled log depends on. Data is compared by identity, which is quick. */
  private record Request(Key key, Well well, Layer layer) {
    @SuppressWarnings("ReferenceEquality")
    boolean isSameAs(Request other) {
      return well.head().equals(other.well.head())
          && well.positioned() == other.well.positioned()
          && well.totalDepth() == other.well.totalDepth()
          && well.trajectory() == other.well.trajectory()
          && well.timeDepth() == other.well.timeDepth()
          && layer == other.layer;
    }
  }

  private record Answer(Request request, @Nullable LogCurve curve, String remark) {}

  private final Latest latest;
  private final Runnable onReady;
  private final Consumer<String> onFailure;
  private final Map<Key, Answer> answers = new HashMap<>();

  SampledLogs(Services services, Runnable onReady) {
    latest = new Latest(services.tasks());
    onFailure = services.messages()::error;
    this.onReady = onReady;
  }

  /** Forgets what is out of date, and starts on what is missing. */
  void update(Project project, LogPanel panel) {
    List<Request> wanted = new ArrayList<>();
    panel.tracks().stream()
        .flatMap(track -> track.logs().stream())
        .map(PanelLog::source)
        .distinct()
        .forEach(
            source ->
                project
                    .layer(source.layerId())
                    .ifPresent(
                        layer ->
                            panel
                                .wells()
                                .forEach(
                                    ref ->
                                        Wells.find(project, ref)
                                            .ifPresent(
                                                well ->
                                                    wanted.add(
                                                        new Request(
                                                            new Key(ref, source), well, layer))))));
    answers
        .values()
        .removeIf(
            answer ->
                wanted.stream()
                    .noneMatch(
                        request ->
                            request.key().equals(answer.request().key())
                                && request.isSameAs(answer.request())));
    List<Request> missing =
        wanted.stream().filter(request -> !answers.containsKey(request.key())).toList();
    latest.cancel();
    if (!missing.isEmpty()) {
      latest.ask(
          progress -> missing.stream().map(request -> answer(request, progress)).toList(),
          done -> {
            done.forEach(answer -> answers.put(answer.request().key(), answer));
            onReady.run();
          },
          onFailure);
    }
  }

  void stop() {
    latest.cancel();
  }

  /** Empty while it is being read. */
  Optional<WellLog> logOf(Project project, WellRef well, PanelLog log) {
    if (project.layer(log.source().layerId()).isEmpty()) {
      return Optional.of(
          new WellLog(
              log,
              null,
              List.of(),
              "the layer that " + log.source().name() + " was sampled from has been removed."));
    }
    return Optional.ofNullable(answers.get(new Key(well, log.source())))
        .map(answer -> new WellLog(log, answer.curve(), List.of(), answer.remark()));
  }

  private static Answer answer(Request request, Progress progress) {
    LogSource source = request.key().source();
    try {
      LogCurve curve =
          LayerSampler.along(
              request.well(), request.layer(), source.name(), source.reach(), progress);
      return new Answer(request, curve, curve.derivation());
    } catch (IllegalArgumentException | UncheckedIOException refused) {
      return new Answer(request, null, String.valueOf(refused.getMessage()));
    }
  }
}

package org.talik.app.document;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.talik.app.task.RunningTask;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.VolumeSamples;

/** Builds a cache behind each volume that wants one, and stops when the volume goes. */
final class VolumeCaches {
  private final Services services;
  private final Supplier<Path> folder;
  private final IdentityHashMap<VolumeSamples, RunningTask> started = new IdentityHashMap<>();

  VolumeCaches(Services services, Supplier<Path> folder) {
    this.services = services;
    this.folder = folder;
  }

  void follow(Project project) {
    IdentityHashMap<VolumeSamples, String> present = new IdentityHashMap<>();
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Volume volume) {
        present.put(volume.samples(), layer.name());
      }
    }
    started.forEach(
        (samples, task) -> {
          if (!present.containsKey(samples)) {
            task.cancel();
          }
        });
    started.keySet().retainAll(present.keySet());
    present.forEach(
        (samples, name) -> {
          if (!started.containsKey(samples) && samples.needsCache()) {
            started.put(samples, build(samples, name, folder.get()));
          }
        });
  }

  private RunningTask build(VolumeSamples samples, String name, Path cache) {
    return services
        .tasks()
        .run(
            "Caching " + name,
            progress -> {
              samples.buildCache(cache, progress);
              return cache;
            },
            done -> {},
            cause ->
                services
                    .messages()
                    .warn("'" + name + "' has no cache, so its slices come more slowly. " + cause),
            () -> {});
  }
}

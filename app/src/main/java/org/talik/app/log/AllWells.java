package org.talik.app.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.talik.app.document.Services;
import org.talik.app.form.Numbers;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;

/** Runs one job in every well of a layer, and adds the results in one edit. */
final class AllWells {
  private AllWells() {}

  /** A well that lacks a log, or has it in another unit than the one previewed, is passed over. */
  static void add(
      Services services,
      String layerId,
      List<Well> all,
      LogTask.Job job,
      Outcome previewed,
      String curve) {
    Map<String, Outcome> made = new LinkedHashMap<>();
    services
        .tasks()
        .run(
            "Add " + curve + " to all wells",
            progress -> {
              List<String> passed = new ArrayList<>();
              for (int k = 0; k < all.size(); k++) {
                Well well = all.get(k);
                try {
                  Outcome one =
                      job.run(
                          well, progress.stage(k / (double) all.size(), (k + 1.0) / all.size()));
                  one.requireUnitsOf(previewed, well);
                  one.addedTo(well, curve);
                  made.put(well.name(), one);
                } catch (IllegalArgumentException lacking) {
                  String why = String.valueOf(lacking.getMessage());
                  passed.add(why.contains(well.name()) ? why : well.name() + ": " + why);
                }
              }
              return passed;
            },
            passed -> {
              services
                  .workspace()
                  .edit(
                      "Add " + curve,
                      project -> {
                        Project changed = project;
                        for (Map.Entry<String, Outcome> one : made.entrySet()) {
                          changed =
                              Wells.changing(
                                  changed,
                                  new WellRef(layerId, one.getKey()),
                                  well -> one.getValue().addedTo(well, curve));
                        }
                        return changed;
                      });
              String done =
                  "Added "
                      + curve
                      + " to "
                      + made.size()
                      + " of "
                      + Numbers.count(all.size(), "well")
                      + ". ";
              if (passed.isEmpty()) {
                services.messages().inform(done);
              } else {
                services
                    .messages()
                    .warn(
                        done
                            + passed.stream().limit(4).collect(Collectors.joining(" "))
                            + (passed.size() > 4 ? " And " + (passed.size() - 4) + " more." : ""));
              }
            });
  }
}

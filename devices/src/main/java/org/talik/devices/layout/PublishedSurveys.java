package org.talik.devices.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.talik.model.file.YamlFile;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Survey;

/** The published surveys of the demo sites, each over an earth model of its published results. */
public final class PublishedSurveys {
  private static final Index INDEX = YamlFile.asset("surveys/index.yaml", Index.class);

  private static final Map<String, Setting> SETTINGS = new ConcurrentHashMap<>();

  private PublishedSurveys() {}

  record Index(List<Site> sites) {}

  record Site(String name, List<String> surveys) {}

  public static List<String> sites() {
    return INDEX.sites().stream().map(Site::name).toList();
  }

  /** The names of a site's surveys, such as "hard-rock/n-43", its first seismic one first. */
  public static List<String> namesAt(String site) {
    return INDEX.sites().stream()
        .filter(known -> known.name().equalsIgnoreCase(site))
        .flatMap(known -> known.surveys().stream().map(survey -> known.name() + "/" + survey))
        .toList();
  }

  public static List<String> names() {
    return sites().stream().flatMap(site -> namesAt(site).stream()).toList();
  }

  /** A survey by its name, or a site's first by the site's, in any letter case. */
  public static Optional<Survey> named(String name) {
    return Stream.concat(namesAt(name).stream(), names().stream().filter(name::equalsIgnoreCase))
        .findFirst()
        .map(PublishedSurveys::load);
  }

  /** The surveys of a site share one ground and earth, which are kept in a file of their own. */
  private static Survey load(String name) {
    Setting setting =
        SETTINGS.computeIfAbsent(
            name.substring(0, name.indexOf('/')),
            site -> YamlFile.asset("surveys/" + site + "/site.yaml", Setting.class));
    Survey own = YamlFile.asset("surveys/" + name + ".yaml", Survey.class);
    return new Survey(
        own.name(),
        Stream.concat(setting.notes().stream(), own.notes().stream()).toList(),
        own.crs(),
        own.start(),
        own.layout(),
        own.equipment(),
        own.settings(),
        setting.ground(),
        own.earth() == null ? setting.earth() : own.earth(),
        own.seed());
  }

  record Setting(List<String> notes, Relief ground, EarthModel earth) {}
}

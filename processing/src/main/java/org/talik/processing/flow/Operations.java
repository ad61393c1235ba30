package org.talik.processing.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.talik.processing.attribute.Attributes;
import org.talik.processing.filter.Filters;
import org.talik.processing.firstbreak.FirstBreakPicker;
import org.talik.processing.headwave.HeadWaves;
import org.talik.processing.merge.MergeOperations;
import org.talik.processing.migration.Imaging;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Parameter;
import org.talik.processing.polarization.PolarizationFilter;
import org.talik.processing.radar.RadarOperations;
import org.talik.processing.reflection.ReflectionOperations;
import org.talik.processing.rotation.SensorAzimuth;
import org.talik.processing.vsp.VspOperations;

/** Every operation that a flow can name. A new one is listed here and nowhere else. */
public final class Operations {
  private static final List<OperationGroup> GROUPS = listed();
  private static final List<Operation<?>> ALL =
      GROUPS.stream().flatMap(group -> group.operations().stream()).toList();

  private Operations() {}

  private static List<OperationGroup> listed() {
    List<OperationGroup> groups = new ArrayList<>();
    groups.add(new OperationGroup("Attributes", Attributes.ALL));
    groups.add(new OperationGroup("Traces", Filters.EDITING));
    groups.add(new OperationGroup("Amplitude", Filters.AMPLITUDE));
    groups.add(new OperationGroup("Frequency", Filters.FREQUENCY));
    groups.add(new OperationGroup("Dip", Filters.DIP));
    groups.add(
        new OperationGroup(
            "Three components", List.of(SensorAzimuth.OPERATION, PolarizationFilter.OPERATION)));

    groups.add(new OperationGroup("First breaks", List.of(FirstBreakPicker.OPERATION)));
    groups.add(new OperationGroup("Merging recorders", MergeOperations.ALL));
    groups.add(new OperationGroup("VSP", VspOperations.ALL));
    groups.add(new OperationGroup("Reflection", ReflectionOperations.ALL));
    groups.add(new OperationGroup("Imaging", Imaging.ALL));
    groups.add(new OperationGroup("Radar", RadarOperations.ALL));
    groups.add(new OperationGroup("Head waves", HeadWaves.ALL));
    return List.copyOf(groups);
  }

  /** In the order to offer them. */
  public static List<OperationGroup> groups() {
    return GROUPS;
  }

  public static List<Operation<?>> all() {
    return ALL;
  }

  public static Optional<Operation<?>> named(String name) {
    return ALL.stream().filter(operation -> operation.name().equalsIgnoreCase(name)).findFirst();
  }

  /** The names, for a message. */
  public static String names() {
    return ALL.stream().map(Operation::name).collect(Collectors.joining(", "));
  }

  /** The manual's page on all operations, in Markdown. */
  public static String manual() {
    StringBuilder page =
        new StringBuilder(
            """
            # Operations

            These are the steps of a [flow](flows.md). Where two units are given, the
            first is for data in time and the second for data in depth. `talik run --list` prints this page.
            """);
    for (Operation<?> operation : ALL) {
      page.append("\n## " + operation.name() + "\n\n" + operation.description() + "\n");
      if (!operation.parameters().isEmpty()) {
        page.append("\n| parameter | default | unit | values | meaning |\n");
        page.append("| --- | --- | --- | --- | --- |\n");
      }
      for (Parameter parameter : operation.parameters()) {
        page.append(
            "| `%s` | %s | %s | %s | %s |\n"
                .formatted(
                    parameter.name(),
                    parameter.usual(),
                    parameter.unit().symbols(),
                    parameter.allowed(),
                    parameter.about()));
      }
    }
    return page.toString();
  }
}

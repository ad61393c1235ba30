package org.talik.app.converted;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.tie.WellPrompt;
import org.talik.app.tool.ToolKind;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.space.Sampling;
import org.talik.model.tie.Contact;
import org.talik.model.tie.LogChoice;
import org.talik.model.tie.OffsetModel;
import org.talik.model.tie.Registration;
import org.talik.model.tie.Spread;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.processing.tie.WellSeismic;
import org.talik.render.text.Ticks;

/** The commands for reflection coefficients, offset synthetics and PS sections. */
public final class ConvertedCommands {
  private static final Contact SHALE_ON_SAND =
      new Contact(new Contact.Rock(2400, 1100, 2250), new Contact.Rock(3200, 1800, 2300));
  private static final double USUAL_VP_VS = 2;
  private static final Pattern CONVERTED =
      Pattern.compile("(?i)(?<![a-z])(ps|p-s|psv|radial|converted)(?![a-z])");

  private ConvertedCommands() {}

  public static void install(Services services, CommandMenus menus) {
    ToolKind contact =
        new ToolKind(
            "contact",
            "Reflection coefficients",
            MaterialDesignA.ANGLE_ACUTE,
            false,
            layer -> layer.data() instanceof Contact,
            id -> new ContactView(services, id));
    ToolKind offsets =
        new ToolKind(
            "offset-synthetics",
            "Offset synthetics",
            MaterialDesignS.SINE_WAVE,
            false,
            layer -> layer.data() instanceof OffsetModel,
            id -> new OffsetView(services, id));
    ToolKind registration =
        new ToolKind(
            "pp-ps-registration",
            "PP and PS",
            MaterialDesignA.ARROW_COLLAPSE_VERTICAL,
            false,
            layer -> layer.data() instanceof Registration,
            id -> new RegistrationView(services, id));
    Stream.of(contact, offsets, registration).forEach(services.tools()::register);
    menus.addGroup(
        "Wells",
        new UserCommand(
                "zoeppritz",
                "Reflection against angle",
                () -> WellPrompt.open(services, contact, "Contact", SHALE_ON_SAND, List.of()))
            .icon(contact.icon()),
        new UserCommand(
                "offset-synthetics",
                "PP and PS offset synthetics…",
                () ->
                    WellPrompt.withWell(
                        services,
                        "Offset synthetics",
                        (ref, well) ->
                            WellPrompt.open(
                                services,
                                offsets,
                                "Synthetics at " + well.name(),
                                modelAt(ref, well),
                                List.of(ref.layerId()))))
            .icon(offsets.icon()),
        new UserCommand(
                "register-ps", "Squeeze PS to PP time", () -> register(services, registration))
            .icon(registration.icon()));
  }

  /** Offsets reach about as far as the well is deep; a shallow hole gets a sharper wavelet. */
  private static OffsetModel modelAt(WellRef ref, Well well) {
    double step = Ticks.stepAtLeast(well.totalDepth() / 30);
    return new OffsetModel(
        ref,
        LogChoice.suiting(well),
        LogUnits.find(well, LogUnits.Kind.SHEAR).map(LogCurve::name).orElse(""),
        USUAL_VP_VS,
        WaveletChoice.around(WaveletChoice.Kind.RICKER, well.totalDepth() < 400 ? 100 : 30),
        new Spread(15 * step, step, 50, true));
  }

  private static void register(Services services, ToolKind kind) {
    List<Layer> sections =
        services.workspace().project().layers().stream().filter(WellSeismic::accepts).toList();
    if (sections.size() < 2) {
      services
          .messages()
          .inform(
              "This needs a PP and a PS section in time. Import them, or add offset synthetics as traces.");
      return;
    }
    Layer ps =
        last(
                sections,
                layer ->
                    CONVERTED.matcher(layer.name()).find() && !layer.name().contains("PP time"))
            .orElse(sections.get(sections.size() - 1));
    List<Layer> others = sections.stream().filter(layer -> !layer.id().equals(ps.id())).toList();
    Layer pp = last(others, layer -> !CONVERTED.matcher(layer.name()).find()).orElse(others.get(0));
    Sampling time = WellSeismic.axisOf(pp).orElseThrow().sampling();
    int inline =
        Stream.of(pp, ps)
            .map(Layer::data)
            .filter(Volume.class::isInstance)
            .map(data -> ((Volume) data).grid().inlines())
            .mapToInt(lines -> lines.numberAt(lines.count() / 2))
            .findFirst()
            .orElse(0);
    WellPrompt.open(
        services,
        kind,
        "PP and PS",
        new Registration(
            pp.id(),
            ps.id(),
            inline,
            USUAL_VP_VS,
            4,
            time.first(),
            time.last() + time.step(),
            true),
        List.of(pp.id(), ps.id()));
  }

  private static Optional<Layer> last(List<Layer> layers, Predicate<Layer> wanted) {
    return layers.stream().filter(wanted).reduce((first, second) -> second);
  }
}

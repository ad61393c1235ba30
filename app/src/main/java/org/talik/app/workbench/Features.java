package org.talik.app.workbench;

import org.talik.app.attribute.AttributeCommands;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.converted.ConvertedCommands;
import org.talik.app.crossplot.CrossplotCommands;
import org.talik.app.diffractor.DiffractorCommands;
import org.talik.app.document.Services;
import org.talik.app.ert.ErtCommands;
import org.talik.app.export.ExportCommands;
import org.talik.app.figure.FigureCommands;
import org.talik.app.film.FilmCommand;
import org.talik.app.firstbreak.PickView;
import org.talik.app.flow.FlowCommands;
import org.talik.app.gather.GatherViewer;
import org.talik.app.headwave.HeadWaveCommands;
import org.talik.app.hodogram.HodogramCommands;
import org.talik.app.instrument.Instruments;
import org.talik.app.inversion.SectionExport;
import org.talik.app.line.MapLines;
import org.talik.app.log.LogCommands;
import org.talik.app.merge.MergeCommands;
import org.talik.app.panel.WellPanels;
import org.talik.app.radar.RadarCommands;
import org.talik.app.records.RecordCommands;
import org.talik.app.refraction.TimesView;
import org.talik.app.replay.ReplayCommands;
import org.talik.app.report.ReportCommand;
import org.talik.app.section.CompositeCommands;
import org.talik.app.surface.SurfaceCommands;
import org.talik.app.survey.SurveyCommands;
import org.talik.app.tie.TieCommands;
import org.talik.app.tomography.TomographyCommands;
import org.talik.app.velocity.VelocityCommands;
import org.talik.app.vsp.VspCommands;

/** Adds each subject's commands and tools to the workbench. */
final class Features {
  private Features() {}

  static void install(Services services, CommandMenus menus) {
    MapLines.install(services, menus);
    Instruments.install(services, menus);
    ReplayCommands.install(services, menus);

    CompositeCommands.install(services, menus);
    SurfaceCommands.install(services, menus);
    AttributeCommands.install(services, menus);
    GatherViewer.install(services, menus);
    PickView.install(services, menus);
    TimesView.install(services, menus);
    FlowCommands.install(services, menus);
    VelocityCommands.install(services, menus);
    RadarCommands.install(services, menus);
    HodogramCommands.install(services, menus);
    DiffractorCommands.install(services, menus);
    VspCommands.install(services, menus);
    SurveyCommands.install(services, menus);
    MergeCommands.install(services, menus);
    RecordCommands.install(services, menus);
    LogCommands.install(services, menus);
    CrossplotCommands.install(services, menus);
    WellPanels.install(services, menus);
    TieCommands.install(services, menus);
    ConvertedCommands.install(services, menus);
    TomographyCommands.install(services, menus);
    ErtCommands.install(services, menus);
    SectionExport.install(services, menus);
  }

  /** These come last in their menu, after the story that they are made from. */
  static void installExports(Services services, CommandMenus menus, UserCommand toolFigure) {
    FigureCommands.install(services, menus, toolFigure);
    menus.addGroup(
        "Present",
        ReportCommand.of(services, Showroom::offScreen),
        FilmCommand.of(services, Showroom::offScreen));
    HeadWaveCommands.install(services, menus);
    ExportCommands.install(services, menus, Showroom::offScreen);
  }
}

package org.talik.app.panel;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.panel.LogLook;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.LogSource;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.processing.correlation.TopMatcher;
import org.talik.processing.correlation.TopProposal;
import org.talik.render.text.Figures;
import org.talik.render.well.PanelBoard;
import org.talik.render.well.ProposedTop;
import org.talik.render.well.TopPick;

/** Finds a top in a panel's other wells, and lists what was found to accept or reject. */
final class Proposals {
  private final Services services;
  private final Bound<LogPanel> panel;
  private final PanelBoard board;
  private final TopActions tops;
  private final VBox list = new VBox(8);
  private final List<Finding> findings = new ArrayList<>();
  private @Nullable TopPick source;

  /**
   * @param proposal null where the logs do not place the top
   */
  private record Finding(WellRef well, @Nullable TopProposal proposal, String text) {}

  Proposals(Services services, Bound<LogPanel> panel, PanelBoard board, TopActions tops) {
    this.services = services;
    this.panel = panel;
    this.board = board;
    this.tops = tops;
    list.setId("proposals");
  }

  Node node() {
    return list;
  }

  /** Compares the curves and assays that the panel shows. */
  void ask(TopPick pick) {
    Project project = services.workspace().project();
    List<WellRef> others =
        panel.get().wells().stream()
            .filter(ref -> !ref.equals(pick.well()) && Wells.find(project, ref).isPresent())
            .toList();
    if (others.isEmpty()) {
      services
          .messages()
          .warn("Add another well to the panel, in which to look for " + pick.top().name() + ".");
      return;
    }
    List<String> curves =
        panel.get().tracks().stream()
            .flatMap(track -> track.logs().stream())
            .filter(
                log ->
                    EnumSet.of(LogSource.Kind.CURVE, LogSource.Kind.NUMBERS)
                            .contains(log.source().kind())
                        && log.look() != LogLook.POINTS)
            .map(log -> log.source().name())
            .distinct()
            .toList();
    services
        .tasks()
        .run(
            "Match the logs",
            progress -> {
              List<Finding> found = new ArrayList<>();
              for (WellRef other : others) {
                progress.report(found.size() / (double) others.size());
                found.add(find(project, pick, other, curves));
              }
              return found;
            },
            found -> {
              source = pick;
              findings.clear();
              findings.addAll(found);
              dropStale();
            });
  }

  /** Proposals go when the top that they were made from is moved or removed. */
  void dropStale() {
    TopPick from = source;
    if (from != null
        && Wells.find(services.workspace().project(), from.well())
            .filter(well -> well.tops().contains(from.top()))
            .isEmpty()) {
      findings.clear();
    }
    findings.removeIf(finding -> !panel.get().wells().contains(finding.well()));
    list.getChildren().setAll(findings.stream().map(this::rowOf).toList());
    board.showProposals(
        findings.stream()
            .flatMap(
                finding ->
                    Stream.ofNullable(finding.proposal())
                        .map(
                            proposal ->
                                new ProposedTop(
                                    new TopPick(finding.well(), proposal.top()),
                                    proposal.plausible(),
                                    proposal.top().name() + "? " + scoreOf(proposal))))
            .toList());
  }

  private static Finding find(Project project, TopPick pick, WellRef ref, List<String> curves) {
    Well target = Wells.find(project, ref).orElseThrow();
    String name = pick.top().name();
    try {
      TopProposal found =
          TopMatcher.propose(
              Wells.find(project, pick.well()).orElseThrow(), pick.top(), target, curves);
      String logs = String.join(", ", found.curves());
      double depth = found.top().measuredDepth();
      String verdict =
          found.isConvincing()
              ? "%s at %s m by %s; confidence %s."
                      .formatted(name, Figures.fixed(depth, 1), logs, scoreOf(found))
                  + target
                      .top(name)
                      .map(old -> " It is now at " + Figures.fixed(old.measuredDepth(), 1) + " m.")
                      .orElse("")
              : "no convincing match of %s for %s. The best, at %s m, scores %s. Pick it by eye, or show other logs."
                  .formatted(logs, name, Figures.fixed(depth, 1), scoreOf(found));
      return new Finding(
          ref,
          found.isConvincing() ? found : null,
          (verdict + " " + String.join(" ", found.remarks())).strip());
    } catch (IllegalArgumentException refused) {
      return new Finding(ref, null, "nothing to compare. " + refused.getMessage());
    }
  }

  private Node rowOf(Finding finding) {
    TopProposal proposal = finding.proposal();
    Notice notice =
        new Notice(
            proposal == null ? Notice.Level.WARNING : Notice.Level.INFO,
            finding.well().name() + ": " + finding.text());
    Runnable dismiss =
        () -> {
          findings.remove(finding);
          dropStale();
        };
    if (proposal == null) {
      Button close = Controls.removeButton("Dismiss");
      close.setOnAction(event -> dismiss.run());
      notice.getChildren().add(close);
      return notice;
    }
    Button accept =
        Controls.button(
            "Accept",
            () -> {
              dismiss.run();
              tops.place(finding.well(), proposal.top().name(), proposal.top().measuredDepth());
            });
    accept.setId("accept-top");
    accept.getStyleClass().add(Styles.ACCENT);
    HBox buttons = new HBox(6, accept, Controls.button("Reject", dismiss));
    buttons.setAlignment(Pos.CENTER_RIGHT);
    return new VBox(4, notice, buttons);
  }

  private static String scoreOf(TopProposal proposal) {
    return Figures.fixed(Math.floor(100 * proposal.confidence()) / 100, 2);
  }
}

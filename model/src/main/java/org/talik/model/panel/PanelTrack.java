package org.talik.model.panel;

import java.util.List;

/**
 * Logs that share a column.
 *
 * @param width in pixels, before the panel is fitted to its window
 */
public record PanelTrack(List<PanelLog> logs, double width) {
  public PanelTrack {
    logs = List.copyOf(logs);
  }

  /** A track of a width that suits its first log. */
  public static PanelTrack of(PanelLog... logs) {
    return new PanelTrack(
        List.of(logs),
        switch (logs[0].look()) {
          case MARKS -> 40;
          case PATTERNS -> 68;
          case BARS, WIGGLE -> 76;
          default -> 100;
        });
  }

  public PanelTrack withLogs(List<PanelLog> changed) {
    return new PanelTrack(changed, width);
  }

  public PanelTrack withWidth(double changed) {
    return new PanelTrack(logs, changed);
  }
}

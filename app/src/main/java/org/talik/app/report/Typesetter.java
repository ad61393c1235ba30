package org.talik.app.report;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.talik.app.figure.FigurePage;
import org.talik.app.figure.FigureSpec;
import org.talik.app.figure.Prose;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.figure.Stamp;
import org.talik.render.export.pdf.PdfFile;

/** Lays headings, paragraphs and tables on pages, and starts a new page when one is full. */
final class Typesetter {
  private static final double PADDING = 5;
  private static final int RULE = 0xFFC5CCD6;
  private static final int BAND = 0xFFEDF1F6;
  private static final Prose CELL = Prose.body(false).sized(11);
  private static final Prose HEAD = Prose.heading(false).sized(11);

  /** A column of a table, with its share of the width. Numbers are set to the right. */
  record Column(String title, double share, boolean numeric) {}

  private final Project project;
  private final FigureSpec spec;
  private final PdfFile pdf;
  private final double margin;
  private final List<Stamp> stamps = new ArrayList<>();
  private int pages;
  private double y;

  Typesetter(Project project, FigureSpec spec, PdfFile pdf) {
    this.project = project;
    this.spec = spec;
    this.pdf = pdf;
    margin = FigurePage.marginOf(spec);
    y = margin;
  }

  double width() {
    return spec.width() - 2 * margin;
  }

  void figure(FigurePage page, Progress progress) throws IOException {
    endPage();
    pdf.add(page.draw(spec, nextNumber(), progress));
  }

  void space(double height) {
    y += stamps.isEmpty() ? 0 : height;
  }

  void drop(double height) {
    y += height;
  }

  void heading(String text, Prose style) throws IOException {
    space(style.size());
    // A heading is not left alone at the foot of a page.
    need(style.leading() + 4 * style.size());
    paragraph(text, style, 0);
    space(style.size() / 4);
  }

  void paragraph(String text, Prose style, double indent) throws IOException {
    for (String line : style.wrap(text, width() - indent)) {
      need(style.leading());
      stamps.addAll(style.lines(List.of(line), margin + indent, y));
      y += style.leading();
    }
  }

  void bullet(String text) throws IOException {
    need(CELL.leading());
    stamps.add(CELL.line("•", margin + 4, y));
    paragraph(text, CELL, 18);
  }

  void rule() {
    stamps.add(
        new Stamp.Line(
            new Line2D.Double(margin, y, margin + width(), y), RULE, 0.8, List.of(), false));
  }

  /** A table, whose titles are repeated on each page that it runs on to. */
  void table(List<Column> columns, List<List<String>> rows) throws IOException {
    List<List<String>> titles =
        wrapped(columns, columns.stream().map(Column::title).toList(), HEAD);
    boolean titled = false;
    for (List<String> row : rows) {
      List<List<String>> cells = wrapped(columns, row, CELL);
      if (need(heightOf(cells) + (titled ? 0 : heightOf(titles))) || !titled) {
        stamps.add(
            new Stamp.Fill(Stamp.box(new Rectangle2D(margin, y, width(), heightOf(titles))), BAND));
        row(columns, titles, HEAD);
        titled = true;
      }
      row(columns, cells, CELL);
    }
    space(8);
  }

  void endPage() throws IOException {
    if (!stamps.isEmpty()) {
      stamps.addAll(
          FigurePage.foot(
              project,
              nextNumber(),
              new Rectangle2D(margin, 0, width(), spec.height() - margin),
              false));
      pdf.add(new Figure(spec.width(), spec.height(), stamps));
      stamps.clear();
    }
    y = margin;
  }

  private String nextNumber() {
    pages++;
    return "Page " + pages + "  ·  ";
  }

  /** Whether it had to start a new page. */
  private boolean need(double height) throws IOException {
    boolean full = y + height > spec.height() - margin - 28;
    if (full) {
      endPage();
    }
    return full;
  }

  private List<List<String>> wrapped(List<Column> columns, List<String> cells, Prose style) {
    int most = (int) (spec.height() / 2 / style.leading());
    return IntStream.range(0, columns.size())
        .mapToObj(k -> style.wrap(cells.get(k), widthOf(columns, k) - 2 * PADDING, most))
        .toList();
  }

  private double widthOf(List<Column> columns, int index) {
    return width() * columns.get(index).share() / columns.stream().mapToDouble(Column::share).sum();
  }

  private static double heightOf(List<List<String>> cells) {
    return 2 * PADDING + CELL.leading() * cells.stream().mapToInt(List::size).max().orElse(1);
  }

  private void row(List<Column> columns, List<List<String>> cells, Prose style) {
    double left = margin;
    for (int k = 0; k < columns.size(); k++) {
      double top = y + PADDING;
      for (String line : cells.get(k)) {
        stamps.addAll(
            style.lines(
                List.of(line),
                columns.get(k).numeric()
                    ? left + widthOf(columns, k) - PADDING - style.width(line)
                    : left + PADDING,
                top));
        top += style.leading();
      }
      left += widthOf(columns, k);
    }
    y += heightOf(cells);
    rule();
  }
}

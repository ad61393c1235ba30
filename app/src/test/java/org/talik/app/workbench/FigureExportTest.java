package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jcodec.api.FrameGrab;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.model.Picture;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.app.figure.FigureFile;
import org.talik.app.figure.FigurePage;
import org.talik.app.figure.FigureSpec;
import org.talik.app.figure.Stages;
import org.talik.app.film.StoryFilm;
import org.talik.app.picture.PictureSize;
import org.talik.app.report.PdfReport;
import org.talik.model.data.Horizon;
import org.talik.model.data.Volume;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.ShotsAndHoles;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.panel.LogPanel;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point3;
import org.talik.model.story.Story;
import org.talik.model.task.Progress;

class FigureExportTest extends WindowTest {
  private static final String TITLE = "Côté Ωμέγα Жук";
  private static final String CAPTION = "</script><b> & =1+1";
  private static final Stages STAGES = Showroom::offScreen;

  @Test
  void figuresTheReportAndTheFilmHoldWhatTheyShould() throws Exception {
    importFiles(SampleSite.cube(folder), SampleSite.log(folder));
    acceptDialogs();
    Project project = storyOf(project());
    aMapFromTheDialogIsTrueToItsScale();
    anSvgHoldsTextAsTextAndAPngItsResolution(project);
    theReportReadsBack(project);
    aCancelledOrFailedExportKeepsTheEarlierFile(project);
    theFilmShowsTheStory(project);
  }

  private static Project storyOf(Project imported) {
    Project project =
        imported.withLayers(
            imported.layers().stream()
                .map(
                    layer ->
                        layer.withSynthetic(true).withAssumptions(List.of("Gain of 地 applied")))
                .toList());
    Layer panel = Layer.stored("Panel", LogPanel.of(project, Wells.all(project)));
    Point3 place = new Point3(SampleSite.EAST + 100, SampleSite.NORTH + 50, -80);
    Location located =
        new Location(
            place,
            new Point3(2.5, 3.5, 7.25),
            Location.Shape.ARC,
            List.of(),
            List.of(place),
            new double[9],
            List.of(4),
            0.0012,
            3,
            WaveSpeeds.constant(6000, 3500));
    project =
        project
            .adding(panel)
            .adding(
                Layer.stored(
                        "Ore",
                        new DiffractorStudy(
                            List.of(),
                            ShotsAndHoles.NONE,
                            WaveSpeeds.constant(6000, 3500),
                            List.of(new Diffractor("Lens", "", place, List.of(), located)),
                            List.of(),
                            List.of()))
                    .withVisible(false));
    Layer cube =
        project.layers().stream()
            .filter(layer -> layer.data() instanceof Volume)
            .findFirst()
            .orElseThrow();
    PickSet picks =
        PickSet.empty(
            new Carrier(cube.id(), Domain.TIME, cube.hanging()),
            new GridStations(((Volume) cube.data()).grid()));
    System.arraycopy(new float[] {0.040f, 0.044f, 0.052f, 0.048f}, 0, picks.levels(), 0, 4);
    System.arraycopy(new float[] {0.9f, 0.3f, 0.8f, 1}, 0, picks.confidence(), 0, 4);
    picks.flags()[3] = PickSet.DRAWN;
    project =
        project.adding(
            Layer.stored("Top", new Horizon(EventType.PEAK, List.of(picks))).withSynthetic(true));
    ViewTab tab = new ViewTab("well-panel", panel.id(), false);
    return project.withViews(
        List.of(
            Story.capture(
                project.withLayout(project.layout().withViews(false, true, false)), TITLE, CAPTION),
            Story.capture(
                project.withLayout(project.layout().withTab(tab).withFrontTab(tab.key())),
                "Logs",
                "word ".repeat(400) + "last")));
  }

  private void aMapFromTheDialogIsTrueToItsScale() throws IOException {
    Path file = folder.resolve("map.pdf");
    choose(file);
    menu("Present", "map-figure");
    await(this::dialogIsOpen);
    interact(() -> lookup("#figure-scale").queryAs(TextField.class).setText("1:5,000"));
    acceptDialogs();
    await(() -> Files.exists(file));
    // Each grid label starts a fixed way from its line, so their spacing is the grid's.
    TreeMap<Integer, Float> eastings = new TreeMap<>();
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void writeString(String text, List<TextPosition> letters) {
            if (text.matches("\\d{6} E")) {
              eastings.put(Integer.valueOf(text.substring(0, 6)), letters.get(0).getXDirAdj());
            }
          }
        };
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      reader.getText(pdf);
      assertTrue(new PDFTextStripper().getText(pdf).contains("Scale 1:5,000"));
    }
    double onPaper =
        (eastings.lastEntry().getValue() - eastings.firstEntry().getValue()) * 0.0254 / 72;
    assertEquals(5000, (eastings.lastKey() - eastings.firstKey()) / onPaper, 25);
  }

  private void anSvgHoldsTextAsTextAndAPngItsResolution(Project project) throws Exception {
    FigurePage page = FigurePage.of(project, project.views().get(0), STAGES);
    Path svg = folder.resolve("section.svg");
    FigureFile.write(
        page, FigureSpec.ofPage("180x120").withDpi(96), FigureFile.Type.SVG, svg, Progress.NONE);
    var root =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(svg.toFile())
            .getDocumentElement();
    assertEquals("180mm", root.getAttribute("width"));
    assertEquals(0, root.getElementsByTagName("b").getLength());
    Stream.of(TITLE, CAPTION, "Synthetic data", "Horizontal scale 1:")
        .forEach(words -> assertTrue(root.getTextContent().contains(words), words));

    Path png = folder.resolve("section.png");
    FigureFile.write(
        page,
        FigureSpec.ofPixels("901x603", OptionalDouble.of(127)),
        FigureFile.Type.PNG,
        png,
        Progress.NONE);
    BufferedImage image = ImageIO.read(png.toFile());
    assertEquals(
        List.of(901, 603, -1), List.of(image.getWidth(), image.getHeight(), image.getRGB(2, 2)));
    byte[] bytes = Files.readAllBytes(png);
    assertEquals(
        5000,
        ByteBuffer.wrap(bytes)
            .getInt(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4),
        "pixels to a metre");
  }

  private void theReportReadsBack(Project project) throws IOException {
    Path file = folder.resolve("report.pdf");
    PdfReport.write(project, FigureSpec.DEFAULT.withDpi(48), STAGES, file, Progress.NONE);
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      String text = new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
      Stream.of(
              TITLE,
              CAPTION,
              "Location map",
              "Vertical scale 1:",
              "word last",
              "500100.0 ± 2.5",
              "8 of 9",
              "4 40.0 to 52.0 ms",
              "0.80 33 % 25 %",
              "Ambiguous",
              "Gain of ? applied",
              "Read from " + project.layers().get(0).origin().files().get(0).getFileName(),
              "Page " + pdf.getNumberOfPages())
          .forEach(words -> assertTrue(text.contains(words), words + " in " + text));
      assertEquals(400, Pattern.compile("word ").matcher(text).results().count());
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        PDFTextStripper one = new PDFTextStripper();
        one.setStartPage(page);
        one.setEndPage(page);
        assertTrue(one.getText(pdf).contains("Synthetic data"), "page " + page);
      }
    }
  }

  private void aCancelledOrFailedExportKeepsTheEarlierFile(Project project) throws IOException {
    Path file =
        Files.writeString(Files.createDirectory(folder.resolve("kept")).resolve("out"), "earlier");
    FigurePage page = FigurePage.of(project, project.views().get(0), STAGES);
    FigureSpec small = FigureSpec.DEFAULT.withDpi(24);
    assertThrows(
        CancellationException.class,
        () -> FigureFile.write(page, small, FigureFile.Type.PDF, file, cancelledAt(1)));
    assertThrows(
        CancellationException.class,
        () ->
            StoryFilm.write(
                project, new PictureSize(320, 180), false, STAGES, file, cancelledAt(0.01)));
    assertTrue(
        assertThrows(
                IOException.class,
                () ->
                    FigureFile.write(
                        page, small.withScale(10), FigureFile.Type.PNG, file, Progress.NONE))
            .getMessage()
            .contains("Choose a smaller scale"));
    assertEquals("earlier", Files.readString(file));
    try (Stream<Path> left = Files.list(file.getParent())) {
      assertEquals(List.of(file), left.toList());
    }
  }

  private void theFilmShowsTheStory(Project project) throws Exception {
    Path file = folder.resolve("story.mp4");
    StoryFilm.write(
        project.withViews(project.views().subList(0, 1)),
        new PictureSize(320, 180),
        false,
        STAGES,
        file,
        Progress.NONE);
    try (var channel = NIOUtils.readableChannel(file.toFile())) {
      FrameGrab film = FrameGrab.createFrameGrab(channel);
      assertEquals(2 + 4, film.getVideoTrack().getMeta().getTotalDuration(), 0.1);
      assertEquals(235, film.getNativeFrame().getPlaneData(0)[0] + 128, 2, "the white of the card");
      Picture view = film.seekToSecondPrecise(4).getNativeFrame();
      byte[] luma = view.getPlaneData(0);
      assertTrue(
          IntStream.range(0, 320 * 140).filter(at -> luma[at] + 128 < 200).count() > 1000,
          "the section");
    }
  }

  private static Progress cancelledAt(double limit) {
    return fraction -> {
      if (fraction >= limit) {
        throw new CancellationException();
      }
    };
  }
}

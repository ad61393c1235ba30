package org.talik.processing.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talik.model.file.BadFileException;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;

class FlowTest {
  private static final String FLOW =
      """
      # Strength, smoothed twice.
      - envelope
      - operation: rms
        window: 12.5
      - {window: 8, operation: rms}
      """;
  private static final List<String> LINES = List.of("envelope", "rms window=12.5", "rms window=8");

  @TempDir Path folder;

  private Flow read(byte[] bytes) throws IOException {
    return Flow.read(Files.write(folder.resolve("flow.yaml"), bytes));
  }

  private Flow read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void readsEachWayOfWritingAStep() throws IOException {
    assertEquals(LINES, read(FLOW).lines());
  }

  @Test
  void encodingLetterCaseAndDecimalMarkDoNotMatter() throws IOException {
    String text = FLOW.toUpperCase(Locale.ROOT).replace("12.5", "12,5").replace("\n", "\r\n");
    assertEquals(LINES, read(text.getBytes(StandardCharsets.UTF_16)).lines());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "- envelope/- operation: rms/  window: -4|line 3: step 2 (rms): window must be a number from 0 up (ms or m), not '-4'",
        "- operation: rms/  windw: 4|line 2: step 1 (rms): there is no parameter 'windw'; it has window",
        "- operation: dip/  radius: 1.5|radius must be a whole number from 1 to 5",
        "- operation: dip/  component: up|component must be one of magnitude, azimuth, inline, crossline",
        "- operation: rms/  window: 1,500|not '1,500'",
        "- operation: rms/  window: .nan|not '.nan'",
        "- operation: rms/  window:|line 2: step 1 (rms): window must be",
        "- operation: rms/  window: [1, 2]|line 2: step 1: window takes one value",
        "- operation: rms/  operation: dip|line 2: step 1: operation is given twice",
        "- rms/- envelop|line 2: step 2: there is no operation 'envelop'; there are envelope,",
        "- window: 4|line 1: step 1: it names no operation",
        "operation: rms|line 1: a flow is a YAML list",
        "[]|it has no steps",
        "# nothing|a flow is a YAML list",
        "- rms/---/- dip|line 3: a second YAML document",
        "- operation: rms/ window: 4|it is not valid YAML"
      })
  void aFaultIsNamedByFileLineStepAndParameter(String text, String expected) {
    String message =
        assertThrows(BadFileException.class, () -> read(text.replace('/', '\n'))).getMessage();
    assertTrue(message.contains("flow.yaml: ") && message.contains(expected), message);
  }

  @Test
  void damageGivesAFlowOrAMessage() throws IOException {
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes = FLOW.getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        assertFalse(
            read(Arrays.copyOf(bytes, 20 + random.nextInt(bytes.length - 19))).steps().isEmpty());
      } catch (BadFileException e) {
        refused++;
      }
    }
    assertTrue(refused > 100);
  }

  @Test
  void aSettingMustMeanExactlyOneStep() throws IOException {
    Flow flow = read(FLOW + "- dip\n");
    assertEquals("rms window=20", flow.with("3.window", "2e1").lines().get(2));
    assertEquals("3", flow.with("radius", "3").steps().get(3).value("radius"));
    assertEquals("9", flow.with("dip.window", "9").steps().get(3).value("window"));
    for (String name : List.of("window", "rms.window", "5.window", "1.window", "gain")) {
      assertThrows(IllegalArgumentException.class, () -> flow.with(name, "1"), name);
    }
  }

  @Test
  void everyOperationHasASoundNameAndDefaults() {
    for (Operation<?> operation : Operations.all()) {
      assertTrue(operation.name().matches("[a-z]+(-[a-z]+)*"));
      assertSame(operation, Operations.named(operation.name()).orElseThrow());
      for (Parameter parameter : operation.parameters()) {
        assertNotEquals(FlowReader.OPERATION, parameter.name());
        Step step = operation.step().with(parameter.name(), parameter.usual());
        assertEquals(parameter.usual(), step.value(parameter.name()));
      }
    }
  }

  @Test
  void theManualIsWhatTheDeclarationsGive() throws IOException {
    assertEquals(
        Operations.manual().lines().toList(),
        Files.readAllLines(Path.of("../docs/operations.md")),
        "Run ./talik run --list > docs/operations.md");
  }
}

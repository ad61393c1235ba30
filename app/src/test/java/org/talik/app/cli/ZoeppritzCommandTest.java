package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ZoeppritzCommandTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(String upper, String lower, String angle) {
    out.reset();
    return TalikCommand.run(
        new String[] {"zoeppritz", "--upper", upper, "--lower", lower, "--angle", angle, "--json"},
        out,
        err);
  }

  @Test
  void printsTheCoefficientsAndTheCriticalAngle() throws IOException {
    assertEquals(0, run("260,168,2.21", "3100,2030,2.0", "3"));
    JsonNode result = new ObjectMapper().readTree(out.toByteArray());
    assertArrayEquals(
        new double[] {0.81953, -0.11826, 0.156432, -0.132113},
        Stream.of("rpp", "rps", "tpp", "tps")
            .mapToDouble(key -> result.get(key).asDouble())
            .toArray(),
        1e-5);
    assertEquals(4.81, result.get("critical_deg").asDouble(), 0.005);
    assertEquals(0, run("3100,2030,2.0", "260,168,2.21", "3"));
    assertTrue(new ObjectMapper().readTree(out.toByteArray()).get("critical_deg").isNull());
  }

  @Test
  void impossibleMediaAndAnglesAreBadUsage() {
    assertEquals(2, run("168,260,2.21", "3100,2030,2.0", "3"));
    assertTrue(err.toString(StandardCharsets.UTF_8).contains("--upper 168,260,2.21"));
    assertEquals(2, run("260,168", "3100,2030,2.0", "3"));
    assertEquals(2, run("260,168,2.21", "3100,2030,2.0", "91"));
    assertEquals(0, out.size());
  }
}

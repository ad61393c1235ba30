package org.talik.render.export.scene;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A glTF 2.0 document and its one buffer, as they are built up. */
final class Gltf {
  private static final int FLOAT = 5126;
  private static final int UNSIGNED_INT = 5125;
  private static final int VERTICES = 34962;
  private static final int INDICES = 34963;
  private static final int MAGIC = 0x46546C67;
  private static final int JSON_CHUNK = 0x4E4F534A;
  private static final int BINARY_CHUNK = 0x004E4942;

  private final ObjectMapper mapper = new ObjectMapper();
  private final ObjectNode root = mapper.createObjectNode();
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

  ObjectNode root() {
    return root;
  }

  /** A new last member of one of the document's lists. */
  ObjectNode add(String list) {
    return root.withArrayProperty(list).addObject();
  }

  int last(String list) {
    return root.get(list).size() - 1;
  }

  ObjectNode child(ObjectNode parent, String name) {
    ObjectNode node = add("nodes").put("name", name);
    parent.withArrayProperty("children").add(last("nodes"));
    return node;
  }

  int view(byte[] bytes) {
    add("bufferViews")
        .put("buffer", 0)
        .put("byteOffset", buffer.size())
        .put("byteLength", bytes.length);
    buffer.writeBytes(bytes);
    buffer.writeBytes(new byte[-bytes.length & 3]);
    return last("bufferViews");
  }

  int vectors(float[] values, int size) {
    ObjectNode accessor =
        accessor(FlatMesh.bytes(values), VERTICES)
            .put("componentType", FLOAT)
            .put("count", values.length / size)
            .put("type", "VEC" + size);
    ArrayNode low = accessor.putArray("min");
    ArrayNode high = accessor.putArray("max");
    for (int axis = 0; axis < size; axis++) {
      int first = axis;
      DoubleSummaryStatistics range =
          IntStream.range(0, values.length / size)
              .mapToDouble(k -> values[size * k + first])
              .summaryStatistics();
      low.add(range.getMin());
      high.add(range.getMax());
    }
    return last("accessors");
  }

  int indices(int[] values) {
    accessor(FlatMesh.bytes(values), INDICES)
        .put("componentType", UNSIGNED_INT)
        .put("count", values.length)
        .put("type", "SCALAR");
    return last("accessors");
  }

  void write(OutputStream out) throws IOException {
    root.putArray("buffers").addObject().put("byteLength", buffer.size());
    byte[] json = mapper.writeValueAsBytes(root);
    int padding = -json.length & 3;
    out.write(
        FlatMesh.bytes(
            new int[] {
              MAGIC,
              2,
              28 + json.length + padding + buffer.size(),
              json.length + padding,
              JSON_CHUNK
            }));
    out.write(json);
    out.write(" ".repeat(padding).getBytes(StandardCharsets.US_ASCII));
    out.write(FlatMesh.bytes(new int[] {buffer.size(), BINARY_CHUNK}));
    buffer.writeTo(out);
  }

  private ObjectNode accessor(byte[] bytes, int target) {
    int view = view(bytes);
    ((ObjectNode) root.get("bufferViews").get(view)).put("target", target);
    return add("accessors").put("bufferView", view);
  }
}

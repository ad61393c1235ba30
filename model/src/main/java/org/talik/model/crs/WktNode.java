package org.talik.model.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One bracketed element of well-known text: its keyword, plain values and nested elements. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"([^\"]*+(?:\"\"[^\"]*+)*+)\"|(\\w++)\\s*+[\\[(]|([\\])])|([^\\s,\\[\\]()\"]++)");
  private static final int MAX_DEPTH = 32;

  /** A nameless root that holds the text's elements; ESRI writes a compound system as two. */
  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    open.push(new WktNode("", new ArrayList<>(), new ArrayList<>()));
    for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < MAX_DEPTH; ) {
      if (token.group(2) != null) {
        WktNode child =
            new WktNode(
                token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
        open.element().children.add(child);
        open.push(child);
      } else if (token.group(3) == null) {
        open.element().values.add(token.group(token.group(1) == null ? 4 : 1));
      } else if (open.size() > 1) {
        open.pop();
      }
    }
    if (open.size() > 1) {
      throw new IllegalArgumentException("its WKT ends inside " + open.element().keyword);
    }
    return open.element();
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    try {
      return Double.parseDouble(index < values.size() ? values.get(index) : "");
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("its WKT lacks a number in " + keyword, e);
    }
  }

  /** The elements directly inside this one whose keyword matches a pattern. */
  Stream<WktNode> all(String keywords) {
    return children.stream().filter(child -> child.keyword.matches(keywords));
  }

  Optional<WktNode> child(String keywords) {
    return all(keywords).findFirst();
  }

  /** The first matching element at any depth, in the order of the text. */
  Optional<WktNode> find(String keywords) {
    return children.stream()
        .flatMap(
            child ->
                child.keyword.matches(keywords) ? Stream.of(child) : child.find(keywords).stream())
        .findFirst();
  }

  Optional<Integer> epsg() {
    return all("AUTHORITY|ID")
        .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.values.size() > 1)
        .map(id -> (int) id.number(1))
        .findFirst();
  }

  /** The size of this element's unit in metres or radians. WKT 2 may put it on the axes. */
  Optional<Double> unit() {
    return child(".*UNIT")
        .map(unit -> unit.number(1))
        .or(() -> child("AXIS").flatMap(WktNode::unit));
  }
}

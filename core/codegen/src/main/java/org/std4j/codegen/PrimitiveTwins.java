package org.std4j.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Copies a class written for {@code float} to the other primitive types. The model is ordinary
 * source, so it is compiled and linted; {@code float} serves because, unlike {@code int}, nothing
 * else in such a class has that type. A model names its twins in a comment: {@code // Twins: int
 * long}.
 */
final class PrimitiveTwins {
  private static final Pattern TWINS = Pattern.compile("// Twins: ([a-z ]+)\n");

  private PrimitiveTwins() {}

  /** Returns the twins of every model under {@code root}, by their relative paths. */
  static Map<Path, String> under(Path root) throws IOException {
    List<Path> models;
    try (Stream<Path> files = Files.walk(root)) {
      models = files.filter(file -> file.getFileName().toString().startsWith("Float")).toList();
    }
    Map<Path, String> twins = new HashMap<>();
    for (Path model : models) {
      Matcher marker = TWINS.matcher(Files.readString(model));
      if (marker.find()) {
        List<Primitive> types = Primitive.listOf(marker.group(1));
        String text = marker.replaceFirst("");
        for (Primitive type : types) {
          twins.put(Path.of(retype(root.relativize(model).toString(), type)), retype(text, type));
        }
      }
    }
    return twins;
  }

  private static String retype(String text, Primitive type) {
    return text.replaceAll("\\bFloat\\b", type.box())
        .replace("Float", type.prefix())
        .replaceAll("\\bfloat\\b", type.keyword());
  }
}

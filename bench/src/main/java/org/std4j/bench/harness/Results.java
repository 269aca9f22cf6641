package org.std4j.bench.harness;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.std4j.bench.Comparison;

/**
 * The kept results: a JSON file for each platform, such as {@code jdk17.json} or {@code cpp.json}.
 */
final class Results {
  static final String CPP = "cpp";
  private static final String JDK = "jdk";

  private final Map<String, Map<String, Result>> byPlatform = new TreeMap<>();

  static String platform(int jdk) {
    return JDK + jdk;
  }

  /** Reads the results in a folder, less those of contenders that no longer exist. */
  static Results read(Path folder, List<Comparison> comparisons) throws IOException {
    Set<String> known = new HashSet<>();
    comparisons.forEach(
        each -> each.contenders().forEach(c -> known.add(key(each.name(), c.name()))));
    var results = new Results();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder, "{cpp,jdk[0-9][0-9]}.json")) {
        for (Path file : files) {
          results.readFile(file, known);
        }
      }
    }
    return results;
  }

  /** Writes one result a line, so that a filtered run changes its own lines only. */
  void write(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String platform : byPlatform.keySet()) {
      String json =
          on(platform).stream()
              .map(result -> result.json().toString())
              .collect(Collectors.joining(",\n", "[\n", "\n]\n"));
      // An interrupted run must not leave half a file in place of the kept one.
      Path draft = Files.writeString(folder.resolve(platform + ".tmp"), json);
      Files.move(draft, folder.resolve(platform + ".json"), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  void put(String platform, Result result) {
    byPlatform
        .computeIfAbsent(platform, unused -> new TreeMap<>())
        .put(key(result.comparison(), result.contender()), result);
  }

  Optional<Result> find(String platform, Comparison comparison, String contender) {
    return Optional.ofNullable(
        byPlatform.getOrDefault(platform, Map.of()).get(key(comparison.name(), contender)));
  }

  Collection<Result> on(String platform) {
    return byPlatform.getOrDefault(platform, Map.of()).values();
  }

  /** Returns the JDK releases that have results, oldest first. */
  List<Integer> jdks() {
    return byPlatform.keySet().stream()
        .filter(platform -> platform.startsWith(JDK))
        .map(platform -> Integer.valueOf(platform.substring(JDK.length())))
        .toList();
  }

  private void readFile(Path file, Set<String> known) throws IOException {
    String platform = file.getFileName().toString().replace(".json", "");
    try {
      for (JsonElement element : JsonParser.parseString(Files.readString(file)).getAsJsonArray()) {
        if (!element.getAsJsonObject().has("params")) {
          throw new JsonParseException("a result has no params");
        }
        var result = new Result(element.getAsJsonObject());
        if (known.contains(key(result.comparison(), result.contender()))) {
          put(platform, result);
        }
      }
    } catch (JsonParseException | IllegalStateException e) {
      throw new IOException(file + " is not a list of results: restore or delete it", e);
    }
  }

  private static String key(String comparison, String contender) {
    return comparison + ":" + contender;
  }
}

package org.std4j.algorithms.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;

/**
 * The cases that src/test/cpp printed: the committed ones, or those in the file that the property
 * {@code std4j.cases} names.
 */
public final class Cases {
  private static final Map<String, List<String>> LINES = load();

  private Cases() {}

  public static Set<String> names() {
    return LINES.keySet();
  }

  public static List<Case> of(Algorithm algorithm) {
    return LINES.get(algorithm.name()).stream().map(Cases::parse).toList();
  }

  private static Map<String, List<String>> load() {
    String path = System.getProperty("std4j.cases");
    try (InputStream file =
            path == null
                ? Cases.class.getResourceAsStream("cases.txt.gz")
                : Files.newInputStream(Path.of(path));
        var text = new BufferedReader(new InputStreamReader(new GZIPInputStream(file), UTF_8))) {
      return text.lines()
          .filter(line -> !line.startsWith("#"))
          .collect(Collectors.groupingBy(line -> line.substring(0, line.indexOf('|'))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Case parse(String line) {
    String[] fields = line.split("\\|", -1);
    int[] scalars = codes(fields[1]);
    int[] a = codes(fields[2]);
    int[] b = codes(fields[3]);
    Outcome expected =
        new Outcome(
            numbers(fields[4]).toArray(),
            fields[5].equals("=") ? a : codes(fields[5]),
            fields[6].equals("=") ? b : codes(fields[6]),
            codes(fields[7]),
            codes(fields[8]));
    return new Case(scalars[0], scalars[1], scalars[2], a, b, expected);
  }

  private static int[] codes(String field) {
    return numbers(field).mapToInt(Math::toIntExact).toArray();
  }

  private static LongStream numbers(String field) {
    return field.isEmpty()
        ? LongStream.empty()
        : Arrays.stream(field.split(" ", -1)).mapToLong(Long::parseLong);
  }
}

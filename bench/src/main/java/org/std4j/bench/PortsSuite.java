package org.std4j.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.std4j.examples.ports.Ports;

/** The three programs of {@code docs/examples} against the C++ that they were ported from. */
final class PortsSuite {
  private static final int WORDS_PER_FILE = 500;
  private static final int VOCABULARY = 5_000;

  private PortsSuite() {}

  static List<Comparison> comparisons() {
    return List.of(
        port("kd-tree", "k-d tree, per point", 20_000, PortsSuite::pointsAndQueries),
        port("inverted-index", "inverted index, per word", 50_000, PortsSuite::filesAndQueries),
        port("order-book", "order book, per command", 20_000, PortsSuite::orders));
  }

  /** A whole program pollutes its own profiles. */
  private static Comparison port(String name, String title, int size, IntFunction<String> input) {
    return new Comparison("ports/" + name, title, size)
        .clean()
        .scheduled(new Schedule(1, 16, 6, 250))
        .std4j(n -> running(name, input.apply(n)))
        .twin("the C++ original", Target.NONE, "ports", name, input);
  }

  private static Work running(String name, String input) {
    var program = requireNonNull(Ports.PROGRAMS.get(name));
    return () -> {
      var printed = new StringWriter();
      program.accept(new StringReader(input), new PrintWriter(printed));
      return printed.toString();
    };
  }

  private static String pointsAndQueries(int n) {
    var random = new Random(1);
    var text = new StringBuilder(n + "\n");
    for (int i = 0; i < n + n / 10; i++) {
      text.append(i < n ? "" : i % 2 == 0 ? "nearest 10 " : "within 700 10 ");
      random.ints(3, 0, 10_000).forEach(coordinate -> text.append(coordinate).append(' '));
      text.append('\n');
    }
    return text.toString();
  }

  private static String filesAndQueries(int n) {
    var random = new Random(2);
    // Ranks that are uniform in their logarithm follow Zipf's law, as words do.
    Supplier<String> word = () -> "Word" + (int) Math.pow(VOCABULARY, random.nextDouble());
    var text = new StringBuilder();
    try {
      Path folder = Files.createTempDirectory("std4j-ports");
      folder.toFile().deleteOnExit();
      for (int i = 0; i < n / WORDS_PER_FILE; i++) {
        String words = Stream.generate(word).limit(WORDS_PER_FILE).collect(Collectors.joining(" "));
        Path file = Files.writeString(folder.resolve(i + ".txt"), words);
        file.toFile().deleteOnExit();
        text.append("add ").append(file).append('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (int i = 0; i < n / 100; i++) {
      text.append("find ( %s OR %s ) AND NOT %s\n".formatted(word.get(), word.get(), word.get()));
    }
    return text + "top 20\n";
  }

  private static String orders(int n) {
    var random = new Random(3);
    var text = new StringBuilder();
    for (int i = 1; i <= n; i++) {
      String trader = "trader" + random.nextInt(20);
      int price = 1_000 + random.nextInt(100);
      int quantity = 1 + random.nextInt(100);
      if (i % 200 == 0) {
        text.append("pull " + trader);
      } else if (i % 20 == 0) {
        text.append(i % 40 == 0 ? "depth 5" : "volume " + price + " " + (price + 10));
      } else if (random.nextBoolean()) {
        text.append("buy " + trader + " " + (price - 20) + " " + quantity);
      } else {
        text.append("sell " + trader + " " + (price + 20) + " " + quantity);
      }
      text.append('\n');
    }
    return text.toString();
  }
}

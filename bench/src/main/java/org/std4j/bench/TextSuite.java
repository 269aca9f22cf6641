package org.std4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.std4j.algorithms.Std.accumulate;
import static org.std4j.algorithms.Std.istream;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Scanner;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Reading whitespace-separated integers from UTF-8 bytes in memory. */
final class TextSuite {
  private static final int PER_LINE = 10;
  private static final byte[] OTHER_TEXT = text(200);

  private TextSuite() {}

  static List<Comparison> comparisons() {
    return List.of(
        new Comparison("text/ints", "`istream`, integers", Sizes.USUAL)
            .std4j(n -> reading(n, TextSuite::byIstream, TextSuite::otherIstreams))
            .peer(
                "`Scanner`",
                Target.timesAsFast(5),
                n -> reading(n, TextSuite::byScanner, TextSuite::otherScanners))
            .peer(
                "`StreamTokenizer`",
                Target.NONE,
                n -> reading(n, TextSuite::byTokenizer, Pollution::none)));
  }

  private static Work reading(int n, ToLongFunction<InputStream> sum, Runnable pollution) {
    return new Scanning<>(
        List.of(text(n)),
        n,
        (bytes, out) -> sum.applyAsLong(new ByteArrayInputStream(bytes)),
        pollution);
  }

  /** The numbers have from one to ten digits, and half are negative. */
  private static byte[] text(int n) {
    var random = new SplittableRandom(n);
    var text = new StringBuilder();
    for (int i = 1; i <= n; i++) {
      text.append(random.nextInt() >> random.nextInt(Integer.SIZE - 1))
          .append(i % PER_LINE == 0 ? '\n' : ' ');
    }
    return text.toString().getBytes(UTF_8);
  }

  private static long byIstream(InputStream bytes) {
    try (var in = istream(bytes, Integer::parseInt)) {
      return accumulate(in, 0L);
    }
  }

  private static long byScanner(InputStream bytes) {
    try (var in = new Scanner(bytes, UTF_8)) {
      long sum = 0;
      while (in.hasNextInt()) {
        sum += in.nextInt();
      }
      return sum;
    }
  }

  private static long byTokenizer(InputStream bytes) {
    try (var reader = new BufferedReader(new InputStreamReader(bytes, UTF_8))) {
      var in = new StreamTokenizer(reader);
      long sum = 0;
      while (in.nextToken() == StreamTokenizer.TT_NUMBER) {
        sum += (long) in.nval;
      }
      return sum;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void otherIstreams() {
    for (var parser :
        List.<Function<String, Number>>of(Long::valueOf, Double::valueOf, String::length)) {
      try (var in = istream(new ByteArrayInputStream(OTHER_TEXT), parser)) {
        Pollution.consume(accumulate(in, 0.0));
      }
    }
  }

  private static void otherScanners() {
    for (var parser :
        List.<Function<Scanner, Object>>of(Scanner::nextLong, Scanner::nextDouble, Scanner::next)) {
      try (var in = new Scanner(new ByteArrayInputStream(OTHER_TEXT), UTF_8)) {
        while (in.hasNext()) {
          Pollution.consume(parser.apply(in));
        }
      }
    }
  }
}

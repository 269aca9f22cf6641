package org.std4j.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.TextStreams.istream;
import static org.std4j.adapters.TextStreams.istreamLines;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.InputMismatchException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the tokenizer against regular expressions, on random texts in reads of every size. */
class TokenizerFuzzTest {
  private static final List<String> ATOMS =
      List.of(
          "a", "7", "é", "語", "😀", "\u00A0", "\u2028", " ", "\t", "\f", "\u000B", "\n", "\r",
          "\r\n");
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
  private static final Pattern WORD = Pattern.compile("\\S+");

  private final Random random = new Random(4);

  @Test
  void shortTextsSurviveASplitAtEveryOffset() {
    for (int round = 0; round < 120; round++) {
      String text = text(random.nextInt(12), 1);
      byte[] bytes = encode(text);
      for (int split = 1; split <= Math.max(bytes.length, 1); split++) {
        int first = split;
        check(
            text,
            () -> {
              var reads = new AtomicInteger();
              return new Trickle(bytes, () -> reads.getAndIncrement() == 0 ? first : bytes.length);
            });
      }
      check(text, () -> new Trickle(bytes, () -> 1));
    }
  }

  @Test
  void tokensAndLinesLongerThanTheBufferSurviveAnyReads() {
    for (int round = 0; round < 30; round++) {
      String text = text(40, 9000);
      byte[] bytes = encode(text);
      check(text, () -> inRandomReads(bytes));
    }
  }

  @Test
  void aBadTokenIsReportedWhereItStarts() {
    for (int round = 0; round < 300; round++) {
      String before = text(random.nextInt(30), round % 10 == 0 ? 9000 : 1) + " ";
      String bad = "!" + "😀".repeat(round % 20 == 0 ? 7000 : 1);
      byte[] bytes = encode(before + bad + "\n");
      Function<String, Object> parser = w -> w.startsWith("!") ? Integer.valueOf(w) : w;
      assertThatThrownBy(() -> istream(inRandomReads(bytes), parser).stream().toList())
          .isInstanceOf(InputMismatchException.class)
          .hasMessageContaining(placeAfter(before) + ":");
    }
  }

  @Test
  void aBadByteIsReportedWhereItIs() {
    for (int round = 0; round < 300; round++) {
      String before = text(random.nextInt(30), round % 10 == 0 ? 9000 : 1) + " ";
      byte[] bytes = (before + "? more").getBytes(UTF_8);
      bytes[before.getBytes(UTF_8).length] = (byte) 0xE9;
      var in =
          round % 2 == 0
              ? istreamLines(inRandomReads(bytes))
              : istream(inRandomReads(bytes), w -> w);
      assertThatThrownBy(() -> in.stream().toList())
          .isInstanceOf(InputMismatchException.class)
          .hasMessageFindingMatch(placeAfter(before) + "\\b");
    }
  }

  private static void check(String text, Supplier<InputStream> source) {
    assertThat(istream(source.get(), w -> w).stream().toList())
        .isEqualTo(WORD.matcher(text).results().map(MatchResult::group).toList());
    assertThat(istreamLines(source.get()).stream().toList()).isEqualTo(text.lines().toList());
  }

  private static String placeAfter(String text) {
    List<String> lines = (text + "^").lines().toList();
    return "line " + lines.size() + ", column " + lines.get(lines.size() - 1).codePoints().count();
  }

  private InputStream inRandomReads(byte[] bytes) {
    int most = 1 << random.nextInt(2, 15);
    return new Trickle(bytes, () -> random.nextInt(most));
  }

  private String text(int atoms, int longestRun) {
    var text = new StringBuilder();
    for (int i = 0; i < atoms; i++) {
      int run = random.nextInt(8) == 0 ? 1 + random.nextInt(longestRun) : 1;
      text.append(ATOMS.get(random.nextInt(ATOMS.size())).repeat(run));
    }
    return text.toString();
  }

  private byte[] encode(String text) {
    return random.nextInt(3) == 0
        ? text.getBytes(UTF_8)
        : ("\uFEFF" + text)
            .getBytes(Charset.forName(ENCODINGS.get(random.nextInt(ENCODINGS.size()))));
  }
}

package org.std4j.adapters;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.std4j.adapters.TextStreams.istream;
import static org.std4j.adapters.TextStreams.istreamLines;
import static org.std4j.core.Iterators.iteratorCategory;
import static org.std4j.core.Iterators.next;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.InputMismatchException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.std4j.core.IteratorCategory;
import org.std4j.core.IteratorLaws;

class IstreamTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @TempDir Path folder;

  private static IstreamRange<Integer> numbers(String text) {
    return istream(new StringReader(text), Integer::parseInt);
  }

  private static <T> List<T> all(IstreamRange<T> range) {
    try (range) {
      return range.stream().toList();
    }
  }

  private static void assertMismatch(IstreamRange<?> range, String... parts) {
    assertThatThrownBy(() -> all(range))
        .isInstanceOf(InputMismatchException.class)
        .hasMessageContainingAll(parts);
  }

  private Path file(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("in.txt"), text.getBytes(charset));
  }

  @Test
  void tokensAndLinesKeepTheLaws() {
    var tokens = numbers(" 1 2\n3 ");
    IteratorLaws.check(tokens.begin(), tokens.end());
    var lines = istreamLines(new StringReader("a\n\nb"));
    IteratorLaws.check(lines.begin(), lines.end());
    assertThat(iteratorCategory(lines.begin())).isEqualTo(IteratorCategory.INPUT);
  }

  @Test
  void everyWayOfSavingGivesTheSameTokensAndLines() throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String last : List.of("", end)) {
        String text = "café au" + end + end + "lait" + last;
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
          Path marked = file("\uFEFF" + text, charset);
          assertThat(all(istream(marked, w -> w))).containsExactly("café", "au", "lait");
          assertThat(all(istreamLines(marked))).containsExactly("café au", "", "lait");
        }
        assertThat(all(istreamLines(file(text, UTF_8)))).containsExactly("café au", "", "lait");
      }
    }
  }

  @Test
  void aReaderLosesItsMarkToo() {
    assertThat(all(numbers("\uFEFF1 2"))).containsExactly(1, 2);
    assertThat(all(numbers("\uFEFF"))).isEmpty();
  }

  @Test
  void aLegacyFileIsRefusedUntilItsCharsetIsGiven() throws IOException {
    Path file = file("one\ntwo café €5", WINDOWS);
    assertMismatch(
        istream(file, w -> w), "in.txt, line 2, column 8", "\"caf\"", "0xE9", "pass the Charset");
    assertThat(all(istream(file, WINDOWS, w -> w))).containsExactly("one", "two", "café", "€5");
    assertThat(all(istreamLines(file, WINDOWS))).containsExactly("one", "two café €5");
  }

  @Test
  void unmarkedUtf16IsRefusedUntilItsCharsetIsGiven() throws IOException {
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      Path file = file("1 22", charset);
      assertMismatch(istream(file, w -> w), "line 1, column", "UTF-16", "pass the Charset");
      assertThat(all(istream(Files.newInputStream(file), charset, Integer::parseInt)))
          .containsExactly(1, 22);
    }
  }

  @Test
  void aStatedCharsetAdmitsNuls() throws IOException {
    assertThat(all(istreamLines(Files.newInputStream(file("a\0b", UTF_8)), UTF_8)))
        .containsExactly("a\0b");
  }

  @Test
  void aMarkOutranksTheStatedCharset() throws IOException {
    assertThat(all(istreamLines(file("\uFEFFcafé", UTF_8), WINDOWS))).containsExactly("café");
  }

  @Test
  void aCharacterCutOffByTheEndIsRefused() {
    byte[] bytes = "\uFEFFab".getBytes(UTF_16LE);
    assertMismatch(
        istreamLines(new ByteArrayInputStream(bytes, 0, 5)), "column 2", "UTF-16LE", "mark");
  }

  @Test
  void aReaderThatCannotDecodeIsAMismatch() throws IOException {
    assertMismatch(istreamLines(Files.newBufferedReader(file("café x", WINDOWS))), "Charset");
  }

  @Test
  void aBadTokenIsNeverTheEndAndFailsEachTime() {
    var in = numbers("1\n  2x 3");
    var bad = in.begin().next();
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(bad).isNotEqualTo(in.end());
      assertThatThrownBy(bad::get)
          .isInstanceOf(InputMismatchException.class)
          .hasMessageStartingWith("the input, line 2, column 3: cannot parse \"2x\"")
          .hasCauseInstanceOf(NumberFormatException.class);
      assertThatThrownBy(bad::next).isInstanceOf(InputMismatchException.class);
    }
  }

  @Test
  void aMessageIsShortAndShowsInvisibleCharacters() {
    assertMismatch(numbers("1\u00A0000"), "\"1<U+00A0>000\"");
    assertThat(catchThrowable(() -> all(numbers("9".repeat(100_000)))).getMessage())
        .hasSizeLessThan(300);
  }

  @Test
  void aBadDateIsAMismatchAndOtherFailuresPassUnwrapped() {
    assertMismatch(istream(new StringReader("2024-02-30"), LocalDate::parse), "column 1");
    var in = istream(new StringReader("0"), w -> 1 / Integer.parseInt(w));
    assertThatThrownBy(() -> all(in)).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aReadErrorIsNeverTheEndNorCutsATokenShort() {
    var between = istream(Trickle.thenFailing("1 "), Integer::parseInt);
    var second = between.begin().next();
    assertThat(second).isNotEqualTo(between.end());
    assertThatThrownBy(second::get)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("cannot read the input, line 1, column 3: cable cut");
    var within = istream(Trickle.thenFailing("12"), Integer::parseInt);
    assertThatThrownBy(within.begin()::get).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aFileThatCannotBeOpenedIsNamedWithTheCause() {
    assertThatThrownBy(() -> istreamLines(folder.resolve("absent")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageEndingWith("absent: no such file");
    assertThatThrownBy(() -> istreamLines(folder)).hasMessageEndingWith("it is a directory");
  }

  @Test
  void anInteractiveSourceIsNotReadAheadOfNeed() {
    var typed = Trickle.thenFailing("1\n2 3\n4\n");
    var in = istream(typed, Integer::parseInt);
    var first = in.begin();
    assertThat(typed.bytesRead()).isZero();
    assertThat(first.get()).isEqualTo(1);
    assertThat(typed.bytesRead()).isEqualTo(2);
    assertThat(next(first, 3)).isEqualTo(in.begin());
    assertThat(typed.bytesRead()).isEqualTo(6);
    assertThat(in.begin().get()).isEqualTo(4);
    assertThat(istreamLines(Trickle.thenFailing("a\r")).begin().get()).isEqualTo("a");
  }

  @Test
  void theLimitIsExactAndAdjustable() {
    assertThat(all(numbers("123 456").maxTokenLength(3))).containsExactly(123, 456);
    assertMismatch(numbers("123 4567").maxTokenLength(3), "column 5", "\"4567\"", "maxTokenLength");
    String longLine = "x".repeat(20_000);
    assertThat(all(istreamLines(new StringReader(longLine)).maxTokenLength(20_000)))
        .containsExactly(longLine);
    assertMismatch(
        istreamLines(new StringReader("\n" + longLine)).maxTokenLength(19_999),
        "line 2, column 1:");
    assertThatThrownBy(() -> numbers("").maxTokenLength(0))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void closingClosesTheSourceAndIsNotTheEnd() {
    var reader = new StringReader("1 2");
    var in = istream(reader, Integer::parseInt);
    var second = in.begin().next();
    in.close();
    assertThatThrownBy(reader::read).isInstanceOf(IOException.class);
    assertThat(second).isNotEqualTo(in.end());
    assertThatThrownBy(second::get)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("close()");
  }
}

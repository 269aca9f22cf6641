package org.std4j.adapters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.TextStreams.ostreamIterator;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.std4j.core.OutputIterator;

class OstreamIteratorTest {
  /** Counts its flushes, and is full after {@code room} bytes. */
  private static final class Disk extends OutputStream {
    private int room;
    private int flushes;

    Disk(int room) {
      this.room = room;
    }

    @Override
    public void write(int b) throws IOException {
      if (--room < 0) {
        throw new IOException("disk full");
      }
    }

    @Override
    public void flush() {
      flushes++;
    }
  }

  private static void writeDigits(Appendable destination, int count) {
    OutputIterator<Integer> out = ostreamIterator(destination, " ");
    for (int i = 0; i < count; i++, out = out.next()) {
      out.set(i % 10);
    }
  }

  @Test
  void theDelimiterFollowsEachElement() {
    var text = new StringBuilder();
    writeDigits(text, 3);
    ostreamIterator(text, ";").set(null);
    ostreamIterator(text, "", Integer::toHexString).set(255);
    assertThat(text).hasToString("0 1 2 null;ff");
  }

  @Test
  void aWritersErrorIsThrownWithItsCause() {
    var writer = new OutputStreamWriter(new Disk(5), UTF_8);
    assertThatThrownBy(() -> writeDigits(writer, 10_000))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageEndingWith("disk full");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "100, 5000"})
  void aPrintersHiddenErrorIsThrown(int room, int count) {
    assertThatThrownBy(() -> writeDigits(new PrintStream(new Disk(room), false, UTF_8), count))
        .isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(() -> writeDigits(new PrintWriter(new Disk(room), false, UTF_8), count))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aPrinterIsFlushedOncePerBufferAndNotPerElement() {
    var disk = new Disk(Integer.MAX_VALUE);
    writeDigits(new PrintWriter(disk, false, UTF_8), 40_000);
    assertThat(disk.flushes).isBetween(1, 11);
  }
}

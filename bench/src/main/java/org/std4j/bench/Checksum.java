package org.std4j.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/** Reduces an answer to 64 bits, in the same way as {@code twin::checksum} does in C++. */
public final class Checksum {
  private static final long MULTIPLIER = 1_000_003;

  private Checksum() {}

  /** Runs the work once and returns the checksum of its answer. */
  public static long ofFirstRun(Work work) {
    work.prepare();
    return of(work.answer(work.run()));
  }

  /**
   * Returns the checksum of an {@code Integer}, {@code Long}, {@code Double} or text, or of an
   * array or {@code Iterable} of such things, in which order matters.
   */
  public static long of(Object answer) {
    if (answer instanceof Integer || answer instanceof Long) {
      return ((Number) answer).longValue();
    } else if (answer instanceof Double number) {
      return Double.doubleToLongBits(number);
    } else if (answer instanceof CharSequence text) {
      return of(text.toString().getBytes(UTF_8));
    } else if (answer instanceof byte[] bytes) {
      return fold(IntStream.range(0, bytes.length).mapToLong(i -> Byte.toUnsignedLong(bytes[i])));
    } else if (answer instanceof int[] numbers) {
      return fold(Arrays.stream(numbers).asLongStream());
    } else if (answer instanceof long[] numbers) {
      return fold(Arrays.stream(numbers));
    } else if (answer instanceof double[] numbers) {
      return fold(Arrays.stream(numbers).mapToLong(Double::doubleToLongBits));
    } else if (answer instanceof Object[] parts) {
      return of(Arrays.asList(parts));
    } else if (answer instanceof Iterable<?> parts) {
      return fold(StreamSupport.stream(parts.spliterator(), false).mapToLong(Checksum::of));
    }
    throw new IllegalArgumentException(
        "no checksum for a "
            + answer.getClass().getName()
            + ": override Work.answer to return numbers or text");
  }

  private static long fold(LongStream parts) {
    return parts.reduce(1, (sum, part) -> sum * MULTIPLIER + part);
  }
}

package org.std4j.algorithms.harness;

import java.util.Arrays;

/** All that a call leaves behind. A position in {@code result} is its offset in its sequence. */
@SuppressWarnings("ArrayRecordComponent") // The three methods that would go wrong are overridden.
public record Outcome(long[] result, int[] a, int[] b, int[] out, int[] out2) {
  private static final int SHOWN = 70;

  Outcome withA(int[] codes) {
    return new Outcome(result, codes, b, out, out2);
  }

  Outcome withB(int[] codes) {
    return new Outcome(result, a, codes, out, out2);
  }

  Outcome withOut(int[] codes) {
    return new Outcome(result, a, b, codes, out2);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Outcome that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  private Object[] parts() {
    return new Object[] {result, a, b, out, out2};
  }

  @Override
  public String toString() {
    return "result %s, a %s, b %s, out %s, out2 %s"
        .formatted(Arrays.toString(result), brief(a), brief(b), brief(out), brief(out2));
  }

  static String brief(int[] codes) {
    return codes.length <= SHOWN
        ? Arrays.toString(codes)
        : Arrays.toString(Arrays.copyOf(codes, SHOWN)) + " of " + codes.length;
  }
}

package org.std4j.algorithms.harness;

import java.util.Arrays;
import java.util.IntSummaryStatistics;

/**
 * The arguments of one call, as codes.
 *
 * @param grain elements are ordered, and equal, by their code divided by this and rounded down
 * @param k a count, or the offset of a middle position
 * @param expected libstdc++'s answer, or null if the case was made here
 */
@SuppressWarnings("ArrayRecordComponent") // Cases are never compared or changed.
public record Case(int grain, int k, int value, int[] a, int[] b, Outcome expected) {
  /** Returns a case without an answer. */
  public static Case of(int[] a, int[] b, int k, int value) {
    return new Case(1, k, value, a, b, null);
  }

  public int n() {
    return a.length;
  }

  public int n2() {
    return b.length;
  }

  int keyOf(int code) {
    return Callbacks.keyOf(code, grain);
  }

  /** Returns the least and the greatest code that it holds or writes. */
  IntSummaryStatistics span() {
    IntSummaryStatistics span = new IntSummaryStatistics();
    span.accept(value);
    for (int[] codes : new int[][] {a, b, expected == null ? a : expected.a()}) {
      Arrays.stream(codes).forEach(span);
    }
    return span;
  }

  @Override
  public String toString() {
    return "grain %d, k %d, value %d, a %s, b %s"
        .formatted(grain, k, value, Outcome.brief(a), Outcome.brief(b));
  }
}

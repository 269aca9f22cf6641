package org.std4j.algorithms.harness;

import java.util.function.ToDoubleFunction;

/** How often something may happen in a call. */
public record Bound(ToDoubleFunction<Case> limit, boolean exact) {
  static final Bound NONE = atMost(input -> Double.POSITIVE_INFINITY);

  static Bound exactly(ToDoubleFunction<Case> limit) {
    return new Bound(limit, true);
  }

  static Bound atMost(ToDoubleFunction<Case> limit) {
    return new Bound(limit, false);
  }

  public static double log2(double n) {
    // The last term keeps a power of two from being rounded to just below its logarithm.
    return n <= 1 ? 0 : Math.log(n) / Math.log(2) + 1e-9;
  }

  /** Fails unless {@code count} meets this bound. A negative limit is read as 0. */
  public void check(String counted, long count, Case input) {
    double allowed = Math.max(0, limit.applyAsDouble(input));
    if (exact ? count != (long) allowed : count > allowed) {
      throw new AssertionError(
          "%d %s, but the bound is %s %d"
              .formatted(count, counted, exact ? "exactly" : "at most", (long) allowed));
    }
  }
}

package org.std4j.bench;

import java.util.SplittableRandom;

/** The order of an input's keys. */
enum Order {
  RANDOM("random"),
  SORTED("sorted"),
  REVERSED("reversed"),
  FEW_DISTINCT("16 distinct keys"),
  ORGAN_PIPE("organ pipe"),
  NEARLY_SORTED("nearly sorted");

  private static final int DISTINCT_KEYS = 16;

  /** In nearly sorted input, one key in this many is replaced by a random one. */
  private static final int STRAY_ONE_IN = 100;

  private final String title;

  Order(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /**
   * Returns {@code n} keys, none negative. Nothing is sorted here, which would warm a contender.
   */
  int[] keys(int n, int seed) {
    var random = new SplittableRandom(seed);
    int[] keys = new int[n];
    int gap = Integer.MAX_VALUE / n;
    for (int i = 0; i < n; i++) {
      int rank =
          switch (this) {
            case RANDOM, FEW_DISTINCT -> random.nextInt(n);
            case SORTED -> i;
            case REVERSED -> n - 1 - i;
            case ORGAN_PIPE -> Math.min(i, n - 1 - i);
            case NEARLY_SORTED -> random.nextInt(STRAY_ONE_IN) == 0 ? random.nextInt(n) : i;
          };
      keys[i] =
          this == FEW_DISTINCT ? rank % DISTINCT_KEYS * gap : rank * gap + random.nextInt(gap);
    }
    return keys;
  }
}

package org.std4j.algorithms.harness;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The patterns of input that sorts are known to treat specially, or to stumble on. */
public enum Shape {
  SCATTERED,
  FEW_DISTINCT,
  CONSTANT,
  ASCENDING,
  DESCENDING,
  DESCENDING_WITH_TIES,
  ALMOST_ASCENDING,
  SMALLEST_LAST,
  PIPE_ORGAN,
  SAWTOOTH,
  INTERLEAVED_HALVES;

  /** Returns n numbers from 0 to n, the same on every call. */
  public int[] make(int n) {
    RandomGenerator random = new SplittableRandom(n);
    int[] numbers = new int[n];
    Arrays.setAll(
        numbers,
        i ->
            switch (this) {
              case SCATTERED -> random.nextInt(n);
              case FEW_DISTINCT -> random.nextInt(Math.min(n, 4));
              case CONSTANT -> n / 2;
              case ASCENDING -> i;
              case DESCENDING -> n - i;
              case DESCENDING_WITH_TIES -> (n - i) / 3;
              case ALMOST_ASCENDING -> random.nextInt(50) == 0 ? random.nextInt(n) : i;
              case SMALLEST_LAST -> (i + 1) % n;
              case PIPE_ORGAN -> Math.min(i, n - i);
              case SAWTOOTH -> i % (n / 7 + 1);
              case INTERLEAVED_HALVES -> i < n / 2 ? 2 * i + 1 : 2 * (i - n / 2);
            });
    return numbers;
  }
}

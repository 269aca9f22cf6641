package org.std4j.algorithms.harness;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the standard leaves open in a result. Both answers are brought to a form that drops just
 * that much, and then must be equal.
 */
enum Freedom {
  NONE,
  /** Only the sign of the result counts. */
  MAGNITUDE,
  /** The slots that a shift to the right leaves behind may hold anything. */
  HEAD,
  /** The range is sorted, with ties in any order. */
  TIES,
  /** The first k are sorted; ties may fall on either side, and the rest are in any order. */
  SORTED_PREFIX,
  /** As {@link #SORTED_PREFIX}, copied to the second range. */
  SORTED_COPY,
  /** Each side of offset k is in any order, and ties may fall on either. */
  SIDES_OF_NTH,
  /** Each side of the returned position is in any order. */
  GROUPS,
  /** Any heap will do. */
  HEAP,
  /** Any heap will do, followed by the old top. */
  POPPED_HEAP,
  /** Any permutation will do. */
  ORDER,
  /** Any of the elements will do, in their order. */
  SUBSEQUENCE,
  /** Any of the elements will do, in any order. */
  SUBSET;

  Outcome normalize(Outcome outcome, Case input) {
    int[] a = outcome.a();
    int n = a.length;
    int k = input.k();
    return switch (this) {
      case NONE -> outcome;
      case MAGNITUDE ->
          new Outcome(
              new long[] {Long.signum(outcome.result()[0])},
              a,
              outcome.b(),
              outcome.out(),
              outcome.out2());
      case HEAD -> outcome.withA(Arrays.copyOfRange(a, k < n ? k : 0, n));
      case TIES -> outcome.withA(join(keys(a, 0, n, input), sorted(a)));
      case SORTED_PREFIX -> outcome.withA(join(keys(a, 0, k, input), sorted(a)));
      case SORTED_COPY -> {
        int[] b = outcome.b();
        int copied = Math.min(n, b.length);
        yield outcome.withB(
            join(
                keys(b, 0, copied, input),
                Arrays.copyOfRange(b, copied, b.length),
                truth(isSubsequence(sorted(Arrays.copyOf(b, copied)), sorted(input.a())))));
      }
      case SIDES_OF_NTH ->
          outcome.withA(
              join(sorted(keys(a, 0, k, input)), keys(a, k, Math.min(k + 1, n), input), sorted(a)));
      case GROUPS -> {
        int split = (int) outcome.result()[0];
        yield outcome.withA(
            join(sorted(Arrays.copyOf(a, split)), sorted(Arrays.copyOfRange(a, split, n))));
      }
      case HEAP -> outcome.withA(join(truth(isHeap(keys(a, 0, n, input))), sorted(a)));
      case POPPED_HEAP ->
          outcome.withA(
              join(truth(isHeap(keys(a, 0, n - 1, input))), new int[] {a[n - 1]}, sorted(a)));
      case ORDER -> outcome.withA(sorted(a));
      case SUBSEQUENCE -> outcome.withOut(truth(isSubsequence(outcome.out(), input.a())));
      case SUBSET ->
          outcome.withOut(truth(isSubsequence(sorted(outcome.out()), sorted(input.a()))));
    };
  }

  private static int[] keys(int[] codes, int from, int to, Case input) {
    int[] keys = Arrays.copyOfRange(codes, from, to);
    Arrays.setAll(keys, i -> input.keyOf(keys[i]));
    return keys;
  }

  private static int[] sorted(int[] codes) {
    int[] copy = codes.clone();
    Arrays.sort(copy);
    return copy;
  }

  private static int[] join(int[]... parts) {
    return Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
  }

  private static int[] truth(boolean holds) {
    return new int[] {holds ? 1 : 0};
  }

  private static boolean isHeap(int[] keys) {
    return IntStream.range(1, keys.length).allMatch(i -> keys[(i - 1) / 2] >= keys[i]);
  }

  private static boolean isSubsequence(int[] part, int[] whole) {
    int found = 0;
    for (int code : whole) {
      if (found < part.length && part[found] == code) {
        found++;
      }
    }
    return found == part.length;
  }
}

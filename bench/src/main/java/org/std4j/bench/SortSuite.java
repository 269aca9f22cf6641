package org.std4j.bench;

import java.util.Arrays;
import java.util.List;

/** Sorting. */
final class SortSuite {
  private SortSuite() {}

  static List<Comparison> comparisons() {
    return List.of(
        new Comparison("sort/ints", "`sort`, `int[]`", 100_000)
            .peer(
                "`Arrays.sort`",
                Target.timesAsFast(2).fromJdk(22, 1),
                n ->
                    new Reordering<>(
                        Kind.INTS,
                        n,
                        Order.RANDOM,
                        Arrays::sort,
                        () -> Arrays.sort(Order.RANDOM.keys(300, 0))))
            .twin("`std::sort`", Target.timesAsFast(2), "sort", "sort-ints", Kind.INTS::text));
  }
}

package org.std4j.bench;

import java.util.List;

/** The first call in a fresh JVM, which loads classes and starts in the interpreter. */
final class ColdSuite {
  private static final int NANOS_PER_MILLI = 1_000_000;

  private ColdSuite() {}

  static List<Comparison> comparisons() {
    List<Comparison> all =
        List.of(
            ScanSuite.onList("cold/1k", ListScans.counting(), 1_000, Target.NONE),
            Sorts.objects("cold/1k/sort", Kind.ITEMS, 1_000, Order.RANDOM, Target.NONE),
            Sorts.objects("cold/100k/sort", Kind.ITEMS, Sizes.USUAL, Order.RANDOM, Target.NONE));
    all.forEach(each -> each.clean().scheduled(Schedule.COLD).heap(64).per(NANOS_PER_MILLI));
    return all;
  }
}

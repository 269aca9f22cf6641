package org.std4j.bench;

import java.util.ArrayList;
import java.util.List;

/** Sixteen elements, where the cost of a call outweighs that of the elements. */
final class TinySuite {
  private static final Target WITHIN_TWICE = Target.costAtMost(2);

  private TinySuite() {}

  static List<Comparison> comparisons() {
    var all = new ArrayList<Comparison>();
    ListScans.all()
        .forEach(scans -> all.add(ScanSuite.onList("tiny/list", scans, Sizes.TINY, WITHIN_TWICE)));
    IntScans.all()
        .forEach(scans -> all.add(ScanSuite.onInts("tiny/ints", scans, Sizes.TINY, WITHIN_TWICE)));
    all.add(Sorts.objects("tiny/sort/objects", Kind.ITEMS, Sizes.TINY, Order.RANDOM, WITHIN_TWICE));
    all.add(Sorts.ints("tiny/sort/ints", Sizes.TINY, Order.RANDOM, WITHIN_TWICE));
    return all;
  }
}

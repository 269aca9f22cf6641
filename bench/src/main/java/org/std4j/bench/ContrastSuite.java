package org.std4j.bench;

import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.end;

import java.util.ArrayList;
import java.util.List;
import org.std4j.bench.Scanning.Scan;

/** The same work under other conditions, and loops that users write with iterators. */
final class ContrastSuite {

  private ContrastSuite() {}

  static List<Comparison> comparisons() {
    var all = new ArrayList<Comparison>();
    List<Comparison> clean = samples("contrast/clean");
    ScanSuite.withStream(clean.get(0), ListScans.counting(), Target.NONE);
    clean.forEach(each -> all.add(each.clean()));
    samples("contrast/shared").forEach(each -> all.add(each.jvmOption("-Dstd4j.specialize=false")));
    all.add(
        ownLoop(
            "list",
            "`ArrayList`",
            Kind.INTEGER_LIST,
            ListScans.summing(),
            (in, out) -> {
              long sum = 0;
              for (var it = begin(in); !it.equals(end(in)); it = it.next()) {
                sum += it.get();
              }
              return sum;
            }));
    all.add(
        ownLoop(
            "ints",
            "`int[]`",
            Kind.INTS,
            IntScans.summing(),
            (in, out) -> {
              long sum = 0;
              for (var it = begin(in); !it.equals(end(in)); it = it.next()) {
                sum += it.get();
              }
              return sum;
            }));
    return all;
  }

  private static List<Comparison> samples(String prefix) {
    return List.of(
        ScanSuite.onList(prefix + "/list", ListScans.counting(), Sizes.USUAL, Target.NONE),
        ScanSuite.onInts(prefix + "/ints", IntScans.counting(), Sizes.USUAL, Target.NONE),
        Sorts.objects(prefix + "/sort", Kind.ITEMS, Sizes.USUAL, Order.RANDOM, Target.NONE));
  }

  private static <S> Comparison ownLoop(
      String name, String storage, Kind<S> kind, Scans<S> sums, Scan<S> stepping) {
    return new Comparison(
            "contrast/own-loop/" + name, "a sum by `it = it.next()`, " + storage, Sizes.USUAL)
        .measuring(Comparison.Measure.TIME_AND_ALLOCATION)
        .std4j(n -> sums.work(kind, n, stepping, Pollution::iteratorLoops))
        .peer(ScanSuite.LOOP, Target.NONE, n -> sums.work(kind, n, sums.loop(), Pollution::none));
  }
}

package org.std4j.bench;

import java.util.ArrayList;
import java.util.List;

/** The algorithms that make one pass, beside a hand-written loop and a stream. */
final class ScanSuite {
  static final String LOOP = "loop";

  private static final Target NEAR_A_LOOP = Target.costAtMost(1.5);

  private ScanSuite() {}

  static List<Comparison> comparisons() {
    var all = new ArrayList<Comparison>();
    for (Scans<ArrayList<Integer>> scans : ListScans.all()) {
      all.add(
          withStream(
              onList("scan/list", scans, Sizes.USUAL, NEAR_A_LOOP), scans, Target.timesAsFast(2)));
    }
    for (Scans<int[]> scans : IntScans.all()) {
      all.add(
          onInts("scan/ints", scans, Sizes.USUAL, NEAR_A_LOOP)
              .peer(
                  "`IntStream`",
                  Target.NONE,
                  n -> scans.work(Kind.INTS, n, scans.stream(), Pollution::intStreams)));
    }
    addBulkCopies(all);
    return all;
  }

  /** Nobody who knows the JDK copies with a loop, so {@code copy} also meets its bulk methods. */
  private static void addBulkCopies(List<Comparison> all) {
    Scanning.Scan<ArrayList<Integer>> addAll =
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          result.addAll(in);
          return out.keep(result);
        };
    Scanning.Scan<int[]> arraycopy =
        (in, out) -> {
          System.arraycopy(in, 0, out.array, 0, in.length);
          return out.wrote(in.length);
        };
    Catalog.find(all, "scan/list/copy")
        .peer(
            "`addAll`",
            Target.NONE,
            n -> ListScans.copying().work(Kind.INTEGER_LIST, n, addAll, Pollution::none));
    Catalog.find(all, "scan/ints/copy")
        .peer(
            "`System.arraycopy`",
            Target.NONE,
            n -> IntScans.copying().work(Kind.INTS, n, arraycopy, Pollution::none));
  }

  /** Returns std4j against a loop, under the name {@code prefix/algorithm}. */
  static Comparison onList(
      String prefix, Scans<ArrayList<Integer>> scans, int size, Target target) {
    return againstLoop(prefix, "`ArrayList`", Kind.INTEGER_LIST, scans, size, target);
  }

  /** Returns std4j against a loop, under the name {@code prefix/algorithm}. */
  static Comparison onInts(String prefix, Scans<int[]> scans, int size, Target target) {
    return againstLoop(prefix, "`int[]`", Kind.INTS, scans, size, target);
  }

  static Comparison withStream(
      Comparison comparison, Scans<ArrayList<Integer>> scans, Target target) {
    return comparison.peer(
        "`Stream`",
        target,
        n -> scans.work(Kind.INTEGER_LIST, n, scans.stream(), Pollution::streams));
  }

  private static <S> Comparison againstLoop(
      String prefix, String storage, Kind<S> kind, Scans<S> scans, int size, Target target) {
    return Sizes.comparison(prefix + "/" + scans.name(), "`" + scans.name() + "`, " + storage, size)
        .std4j(n -> scans.work(kind, n, scans.std4j(), Pollution::std4jScans))
        .peer(LOOP, target, n -> scans.work(kind, n, scans.loop(), Pollution::none));
  }
}

package org.std4j.algorithms.harness;

import static org.std4j.algorithms.harness.Bound.atMost;
import static org.std4j.algorithms.harness.Bound.exactly;
import static org.std4j.algorithms.harness.Bound.log2;
import static org.std4j.algorithms.harness.Category.BIDIRECTIONAL;
import static org.std4j.algorithms.harness.Category.FORWARD;
import static org.std4j.algorithms.harness.Category.INPUT;
import static org.std4j.algorithms.harness.Category.OUTPUT;
import static org.std4j.algorithms.harness.Category.RANDOM_ACCESS;
import static org.std4j.algorithms.harness.Category.WRITABLE_BIDIRECTIONAL;
import static org.std4j.algorithms.harness.Category.WRITABLE_FORWARD;
import static org.std4j.algorithms.harness.Category.WRITABLE_RANDOM_ACCESS;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Every algorithm with its signature, the weakest iterators that it takes, and the bounds of the
 * C++23 standard. The tests are driven by this table, and the names match generate_cases.cpp.
 */
public final class Catalog {
  private static final Bound N = exactly(Case::n);
  private static final Bound AT_MOST_N = atMost(Case::n);
  private static final Bound N_MINUS_ONE = exactly(c -> c.n() - 1);
  private static final Bound BELOW_N = atMost(c -> c.n() - 1);
  private static final Bound K = exactly(Case::k);
  private static final Bound SHORTER = exactly(c -> Math.min(c.n(), c.n2()));
  private static final Bound AT_MOST_SHORTER = atMost(SHORTER.limit());
  private static final Bound EACH_PAIR = atMost(c -> 1.0 * c.n() * c.n2());
  private static final Bound N_SWAPS = atMost(c -> 2.0 * c.n());

  private static final List<Algorithm> ROWS = new ArrayList<>();

  static {
    finding();
    matching("", "same?");
    matching("/asymmetric", "atMost");
    comparing();
    copying();
    removing();
    reordering();
    partitioning();
    sorting();
    binarySearch("", "first last value order?");
    binarySearch("By", "first last key keyOf keyOrder?");
    merging();
    heaps();
    minMax();
    folds();
    scans("", "out", INPUT, OUTPUT);
    scans("/inPlace", "ownFirst", WRITABLE_FORWARD);
    sums("int", Element.INT, EnumSet.of(Element.INT));
    sums("long", Element.LONG, EnumSet.of(Element.BYTE, Element.SHORT, Element.INT, Element.LONG));
    sums(
        "double",
        Element.DOUBLE,
        EnumSet.complementOf(EnumSet.of(Element.ITEM, Element.CHAR, Element.BOOLEAN)));
    integers();
    row("midpoint/positions", "middle last", RANDOM_ACCESS);
    row("midpoint/positions/reversed", "last middle", RANDOM_ACCESS);
  }

  private Catalog() {}

  public static Stream<Algorithm> all() {
    return ROWS.stream();
  }

  /** Returns the rows with these names, which are separated by white space. */
  public static Stream<Algorithm> named(String names) {
    return Stream.of(names.strip().split("\\s+")).map(Catalog::get);
  }

  public static Algorithm get(String name) {
    return all().filter(row -> row.name().equals(name)).findAny().orElseThrow();
  }

  @CanIgnoreReturnValue
  private static Algorithm row(String name, String signature, Category... needs) {
    Algorithm row = new Algorithm(name, signature, needs);
    ROWS.add(row);
    return row;
  }

  private static void finding() {
    for (String name : List.of("allOf", "anyOf", "noneOf", "findIf", "findIfNot")) {
      row(name, "first last pred", INPUT).calls(AT_MOST_N);
    }
    row("forEach", "first last visit", INPUT).calls(N);
    row("forEachN", "first count visit", INPUT).calls(K);
    row("find", "first last sought", INPUT).calls(AT_MOST_N);
    row("contains", "first last sought", INPUT).calls(AT_MOST_N);
    row("count", "first last sought", INPUT).calls(N);
    row("countIf", "first last pred", INPUT).calls(N);
    row("findLast", "first last sought", FORWARD).calls(AT_MOST_N);
    row("findLastIf", "first last pred", FORWARD).calls(AT_MOST_N);
    row("findLastIfNot", "first last pred", FORWARD).calls(AT_MOST_N);
    row("findAll", "first last pred", FORWARD).calls(N);
  }

  private static void matching(String variant, String match) {
    String two = "first last first2 last2 " + match;
    row("adjacentFind" + variant, "first last " + match, FORWARD)
        .calls(exactly(c -> Math.min(c.expected().result()[0] + 1, c.n() - 1)));
    for (String name : List.of("mismatch", "equal")) {
      row(name + variant, two, INPUT, INPUT).calls(AT_MOST_SHORTER);
      row(name + "/open" + variant, "first last first2 " + match, INPUT, INPUT).calls(AT_MOST_N);
    }
    row("search" + variant, two, FORWARD, FORWARD).calls(EACH_PAIR);
    row("searchN" + variant, "first last count value " + match, FORWARD).calls(AT_MOST_N);
    row("findEnd" + variant, two, FORWARD, FORWARD)
        .calls(atMost(c -> c.n2() * (c.n() - c.n2() + 1.0)));
    row("findFirstOf" + variant, two, INPUT, FORWARD).calls(EACH_PAIR);
    row("containsSubrange" + variant, two, FORWARD, FORWARD).calls(EACH_PAIR);
    row("startsWith" + variant, two, INPUT, INPUT).calls(AT_MOST_SHORTER);
    row("endsWith" + variant, two, FORWARD, FORWARD)
        .calls(atMost(c -> c.n2() > c.n() ? 0 : c.n2()));
  }

  private static void comparing() {
    Bound quadratic = atMost(c -> 3.0 * c.n() * c.n() + c.n());
    row("isPermutation", "first last first2 last2 same?", FORWARD, FORWARD).calls(quadratic);
    row("isPermutation/open", "first last first2 same?", FORWARD, FORWARD).calls(quadratic);
    row("lexicographicalCompare", "first last first2 last2 order?", INPUT, INPUT)
        .calls(atMost(c -> 2.0 * Math.min(c.n(), c.n2())));
    row("lexicographicalCompareThreeWay", "first last first2 last2 threeWay?", INPUT, INPUT)
        .calls(AT_MOST_SHORTER)
        .freeIn(Freedom.MAGNITUDE);
  }

  private static void copying() {
    row("copy", "first last out", INPUT, OUTPUT);
    row("copy/leftward", "middle last ownFirst", WRITABLE_FORWARD)
        .writes(exactly(c -> c.n() - c.k()));
    row("copyN", "first count out", INPUT, OUTPUT);
    row("copyIf", "first last out pred", INPUT, OUTPUT).calls(N);
    row("copyBackward", "first last outEnd", BIDIRECTIONAL, WRITABLE_BIDIRECTIONAL);
    row("copyBackward/rightward", "first middle ownLast", WRITABLE_BIDIRECTIONAL).writes(K);
    Bound writeAndVacate = exactly(c -> 2.0 * c.n());
    row("move", "first last out", WRITABLE_FORWARD, OUTPUT).writes(writeAndVacate);
    row("moveBackward", "first last outEnd", WRITABLE_BIDIRECTIONAL, WRITABLE_BIDIRECTIONAL)
        .writes(writeAndVacate);
    Bound swaps = exactly(c -> 2.0 * Math.min(c.n(), c.n2()));
    row("swapRanges", "first last first2 last2", WRITABLE_FORWARD, WRITABLE_FORWARD).writes(swaps);
    row("swapRanges/open", "first last first2", WRITABLE_FORWARD, WRITABLE_FORWARD).writes(swaps);
    row("iterSwap", "middle first2", WRITABLE_FORWARD, WRITABLE_FORWARD).writes(exactly(c -> 2));
    row("transform", "first last out scramble", INPUT, OUTPUT).calls(N);
    row("transform/inPlace", "first last ownFirst scramble", WRITABLE_FORWARD).calls(N).writes(N);
    row("transform/binary", "first last first2 last2 out mix", INPUT, INPUT, OUTPUT).calls(SHORTER);
    row("transform/binary/open", "first last first2 out mix", INPUT, INPUT, OUTPUT).calls(N);
    row("transform/binary/inPlace", "first last first2 ownFirst mix", WRITABLE_FORWARD, INPUT)
        .calls(N)
        .writes(N);
    row("fill", "first last value", WRITABLE_FORWARD).writes(N);
    row("fillN", "out count value", OUTPUT);
    row("generate", "first last generate", WRITABLE_FORWARD).calls(N).writes(N);
    row("generateN", "out count generate", OUTPUT).calls(K);
    row("replace", "first last sought newValue", WRITABLE_FORWARD)
        .calls(N)
        .writes(
            exactly(
                c -> Arrays.stream(c.a()).filter(x -> c.keyOf(x) == c.keyOf(c.value())).count()));
    row("replaceIf", "first last pred newValue", WRITABLE_FORWARD)
        .calls(N)
        .writes(
            exactly(
                c -> Arrays.stream(c.a()).filter(x -> c.keyOf(x) < c.keyOf(c.value())).count()));
    row("replaceCopy", "first last out sought newValue", INPUT, OUTPUT).calls(N);
    row("replaceCopyIf", "first last out pred newValue", INPUT, OUTPUT).calls(N);
  }

  private static void removing() {
    row("remove", "first last sought", WRITABLE_FORWARD).calls(N).writes(AT_MOST_N);
    row("removeIf", "first last pred", WRITABLE_FORWARD).calls(N).writes(AT_MOST_N);
    row("removeCopy", "first last out sought", INPUT, OUTPUT).calls(N);
    row("removeCopyIf", "first last out pred", INPUT, OUTPUT).calls(N);
    row("unique", "first last same?", WRITABLE_FORWARD).calls(N_MINUS_ONE).writes(AT_MOST_N);
    row("uniqueCopy", "first last out same?", INPUT, OUTPUT).calls(N_MINUS_ONE);
  }

  private static void reordering() {
    row("reverse", "first last", WRITABLE_BIDIRECTIONAL).writes(exactly(c -> c.n() - c.n() % 2));
    row("reverseCopy", "first last out", BIDIRECTIONAL, OUTPUT);
    row("rotate", "first middle last", WRITABLE_FORWARD).writes(N_SWAPS);
    row("rotateCopy", "first middle last out", FORWARD, OUTPUT);
    row("shiftLeft", "first last count", WRITABLE_FORWARD)
        .writes(atMost(c -> c.k() == 0 ? 0 : c.n() - c.k()));
    row("shiftRight", "first last count", WRITABLE_FORWARD)
        .writes(atMost(c -> c.k() == 0 ? 0 : 2.0 * (c.n() - c.k())))
        .freeIn(Freedom.HEAD);
    row("shuffle", "first last random", WRITABLE_RANDOM_ACCESS)
        .writes(atMost(c -> 2.0 * (c.n() - 1)))
        .freeIn(Freedom.ORDER);
    row("sample", "first last out count random", FORWARD, OUTPUT).freeIn(Freedom.SUBSEQUENCE);
    row("sample/reservoir", "first last out count random", INPUT, WRITABLE_RANDOM_ACCESS)
        .writes(AT_MOST_N)
        .freeIn(Freedom.SUBSET);
    for (String name : List.of("nextPermutation", "prevPermutation")) {
      row(name, "first last order?", WRITABLE_BIDIRECTIONAL)
          .calls(atMost(c -> 2.0 * c.n()))
          .writes(atMost(c -> c.n() + c.n() % 2));
    }
  }

  private static void partitioning() {
    row("isPartitioned", "first last pred", INPUT).calls(AT_MOST_N);
    row("partition", "first last pred", WRITABLE_FORWARD)
        .calls(N)
        .writes(N_SWAPS)
        .freeIn(Freedom.GROUPS);
    row("stablePartition", "first last pred", WRITABLE_BIDIRECTIONAL).calls(N).writes(N_SWAPS);
    row("partitionCopy", "first last out out2 pred", INPUT, OUTPUT, OUTPUT).calls(N);
    row("partitionPoint", "first last pred", FORWARD).calls(atMost(c -> log2(c.n()) + 1));
  }

  private static void sorting() {
    Bound guaranteed = atMost(c -> 6.0 * c.n() * log2(c.n()));
    row("sort", "first last order?", WRITABLE_RANDOM_ACCESS).calls(guaranteed).freeIn(Freedom.TIES);
    row("stableSort", "first last order?", WRITABLE_RANDOM_ACCESS)
        .calls(atMost(c -> c.n() * log2(c.n())));
    row("nthElement", "first middle last order?", WRITABLE_RANDOM_ACCESS)
        .calls(guaranteed)
        .freeIn(Freedom.SIDES_OF_NTH);
    // The standard says "approximately n log m".
    row("partialSort", "first middle last order?", WRITABLE_RANDOM_ACCESS)
        .calls(atMost(c -> 2.0 * c.n() * (log2(c.k()) + 1)))
        .freeIn(Freedom.SORTED_PREFIX);
    row("partialSortCopy", "first last first2 last2 order?", INPUT, WRITABLE_RANDOM_ACCESS)
        .calls(atMost(c -> 2.0 * c.n() * (log2(Math.min(c.n(), c.n2())) + 1)))
        .writes(Bound.NONE)
        .freeIn(Freedom.SORTED_COPY);
    row("isSorted", "first last order?", FORWARD).calls(BELOW_N);
    row("isSortedUntil", "first last order?", FORWARD).calls(BELOW_N);
  }

  private static void binarySearch(String by, String signature) {
    row("lowerBound" + by, signature, FORWARD).calls(atMost(c -> log2(c.n()) + 1));
    row("upperBound" + by, signature, FORWARD).calls(atMost(c -> log2(c.n()) + 1));
    row("equalRange" + by, signature, FORWARD).calls(atMost(c -> 2 * log2(c.n()) + 2));
    row("binarySearch" + by, signature, FORWARD).calls(atMost(c -> log2(c.n()) + 2));
  }

  private static void merging() {
    String two = "first last first2 last2 out order?";
    Bound twiceEach = atMost(c -> 2.0 * (c.n() + c.n2()) - 1);
    row("merge", two, INPUT, INPUT, OUTPUT).calls(atMost(c -> c.n() + c.n2() - 1));
    row("inplaceMerge", "first middle last order?", WRITABLE_BIDIRECTIONAL).calls(BELOW_N);
    row("includes", "first last first2 last2 order?", INPUT, INPUT).calls(twiceEach);
    for (String name : List.of("Union", "Intersection", "Difference", "SymmetricDifference")) {
      row("set" + name, two, INPUT, INPUT, OUTPUT).calls(twiceEach);
    }
  }

  private static void heaps() {
    String heap = "first last order?";
    row("pushHeap", heap, WRITABLE_RANDOM_ACCESS)
        .calls(atMost(c -> log2(c.n())))
        .freeIn(Freedom.HEAP);
    row("popHeap", heap, WRITABLE_RANDOM_ACCESS)
        .calls(atMost(c -> 2 * log2(c.n())))
        .freeIn(Freedom.POPPED_HEAP);
    row("makeHeap", heap, WRITABLE_RANDOM_ACCESS)
        .calls(atMost(c -> 3.0 * c.n()))
        .freeIn(Freedom.HEAP);
    row("sortHeap", heap, WRITABLE_RANDOM_ACCESS)
        .calls(atMost(c -> 2.0 * c.n() * log2(c.n())))
        .freeIn(Freedom.TIES);
    row("isHeap", heap, RANDOM_ACCESS).calls(BELOW_N);
    row("isHeapUntil", heap, RANDOM_ACCESS).calls(BELOW_N);
  }

  private static void minMax() {
    for (String name : List.of("min", "max")) {
      row(name, "x y order?").calls(exactly(c -> 1));
      row(name + "/list", "range order?", INPUT).calls(N_MINUS_ONE);
      row(name + "Element", "first last order?", FORWARD).calls(N_MINUS_ONE);
    }
    row("minmax", "x y order?").calls(exactly(c -> 1));
    row("minmax/list", "range order?", INPUT).calls(atMost(c -> 1.5 * c.n()));
    row("minmaxElement", "first last order?", FORWARD).calls(atMost(c -> 1.5 * (c.n() - 1)));
    // Without a comparator it also checks its limits, for a third comparison.
    row("clamp", "x y z order").calls(atMost(c -> 2));
    row("clamp/natural", "x y z").calls(atMost(c -> 3));
  }

  private static void folds() {
    Bound twiceN = exactly(c -> 2.0 * c.n());
    row("accumulate", "first last value mix", INPUT).calls(N);
    row("reduce", "first last value add", INPUT).calls(N);
    row("innerProduct", "first last first2 last2 value compose mix", INPUT, INPUT)
        .calls(exactly(c -> 2.0 * Math.min(c.n(), c.n2())));
    row("innerProduct/open", "first last first2 value compose mix", INPUT, INPUT).calls(twiceN);
    row("transformReduce", "first last value add scramble", INPUT).calls(twiceN);
    row("transformReduce/binary/open", "first last first2 value add mix", INPUT, INPUT)
        .calls(twiceN);
    row("iota", "first last value scramble", WRITABLE_FORWARD).calls(AT_MOST_N).writes(N);
    row("foldLeft", "first last value mix", INPUT).calls(N);
    row("foldLeftFirst", "first last mix", INPUT).calls(N_MINUS_ONE);
    row("foldRight", "first last value mix", BIDIRECTIONAL).calls(N);
    row("foldRightLast", "first last mix", BIDIRECTIONAL).calls(N_MINUS_ONE);
  }

  private static void scans(String variant, String destination, Category... needs) {
    BiFunction<String, String, Algorithm> scan =
        (name, rest) ->
            row(name + variant, "first last " + destination + " " + rest, needs).writes(N);
    Bound twiceN = atMost(c -> 2.0 * c.n());
    scan.apply("partialSum", "mix").calls(N_MINUS_ONE);
    scan.apply("adjacentDifference", "mix").calls(N_MINUS_ONE);
    scan.apply("exclusiveScan", "value compose").calls(AT_MOST_N);
    scan.apply("inclusiveScan", "compose").calls(AT_MOST_N);
    scan.apply("inclusiveScan/init", "compose value").calls(AT_MOST_N);
    scan.apply("transformExclusiveScan", "value compose scramble").calls(twiceN);
    scan.apply("transformInclusiveScan", "compose scramble").calls(twiceN);
    scan.apply("transformInclusiveScan/init", "compose scramble value").calls(twiceN);
  }

  private static void sums(String type, Element own, Set<Element> summed) {
    String init = " " + type + "Value";
    row("accumulate/" + type, "first last" + init, INPUT).only(summed);
    row("reduce/" + type, "first last" + init, INPUT).only(summed);
    row("innerProduct/" + type, "first last first2 last2" + init, INPUT, INPUT).only(summed);
    row("innerProduct/open/" + type, "first last first2" + init, INPUT, INPUT).only(summed);
    row("transformReduce/open/" + type, "first last first2" + init, INPUT, INPUT).only(summed);
    row("iota/" + type, "first last" + init, WRITABLE_FORWARD).only(EnumSet.of(own)).writes(N);
  }

  private static void integers() {
    for (String name : List.of("gcd", "lcm", "midpoint")) {
      row(name + "/int", "intX intY");
      row(name + "/long", "longX longY");
    }
  }
}

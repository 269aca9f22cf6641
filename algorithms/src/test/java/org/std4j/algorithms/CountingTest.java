package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.std4j.algorithms.harness.Algorithm;
import org.std4j.algorithms.harness.Argument;
import org.std4j.algorithms.harness.Bound;
import org.std4j.algorithms.harness.Call;
import org.std4j.algorithms.harness.Case;
import org.std4j.algorithms.harness.Cases;
import org.std4j.algorithms.harness.Catalog;
import org.std4j.algorithms.harness.Category;
import org.std4j.algorithms.harness.Kind;
import org.std4j.algorithms.harness.Kinds;
import org.std4j.algorithms.harness.Setup;
import org.std4j.algorithms.harness.Shape;

/** Callbacks and writes stay within the standard's bounds. */
class CountingTest {
  @ParameterizedTest
  @MethodSource("org.std4j.algorithms.harness.Catalog#all")
  void meetsItsBounds(Algorithm algorithm) {
    RandomGenerator random = new SplittableRandom(1);
    for (Case input : Cases.of(algorithm)) {
      for (Setup setup : Setup.forEachKind(algorithm, input, random)) {
        if (setup.kinds().stream()
            .anyMatch(kind -> kind.is(Kind.Trait.KEYED) || kind.is(Kind.Trait.STARVED))) {
          continue;
        }
        boolean metered = setup.kinds().stream().allMatch(CountingTest::countsOnlyTheAlgorithm);
        // A sample of the rest is enough, since the cases outnumber the paths by far.
        if (metered || random.nextInt(4) == 0) {
          setup.test(input, call -> count(setup, call, metered));
        }
      }
    }
  }

  private static boolean countsOnlyTheAlgorithm(Kind kind) {
    return kind.is(Kind.Trait.METERED) && !kind.is(Kind.Trait.MOVING);
  }

  private static void count(Setup setup, Call call, boolean metered) {
    call.run();
    if (setup.isCounted()) {
      setup.algorithm().callBound().check("calls", call.callbacks().calls(), call.input());
    }
    if (metered) {
      setup.algorithm().writeBound().check("writes", call.meter().writes(), call.input());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"equal", "isPermutation"})
  void randomAccessRangesOfDifferentLengthsAreNotCompared(String name) {
    Setup.testEach(
        Catalog.get(name),
        input -> input.n() != input.n2() && Math.min(input.n(), input.n2()) > 0,
        (setup, call) -> {
          assertThat(call.run()).isEqualTo(false);
          if (setup.kinds().stream()
              .allMatch(kind -> kind.offers().meets(Category.RANDOM_ACCESS))) {
            assertThat(call.callbacks().calls()).isZero();
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"isPermutation", "isPermutation/open"})
  void equalRangesArePermutationsAfterOnePass(String name) {
    Setup.testEach(
        Catalog.get(name),
        input -> input.n() > 2 && Arrays.equals(input.a(), input.b()),
        (setup, call) -> {
          assertThat(call.run()).isEqualTo(true);
          if (setup.isCounted()) {
            assertThat(call.callbacks().calls()).isEqualTo(call.input().n());
          }
        });
  }

  @Test
  void partitionOfABidirectionalRangeSwapsAtMostHalfOfIt() {
    Algorithm partition = Catalog.get("partition");
    for (Kind kind : Setup.leadingKinds(partition)) {
      if (kind.is(Kind.Trait.METERED) && kind.offers().meets(Category.BIDIRECTIONAL)) {
        assertWrites(partition, kind, Case::n);
      }
    }
  }

  @Test
  void shiftRightOfABidirectionalRangeAssignsInsteadOfSwapping() {
    assertWrites(
        Catalog.get("shiftRight"),
        Kinds.wrapper(Category.WRITABLE_BIDIRECTIONAL),
        c -> c.n() - c.k());
  }

  private static void assertWrites(Algorithm algorithm, Kind kind, ToDoubleFunction<Case> limit) {
    Setup setup = Setup.on(kind, algorithm).get(0);
    for (Case input : Cases.of(algorithm)) {
      setup.test(
          input,
          call -> {
            call.run();
            new Bound(limit, false).check("writes", call.meter().writes(), input);
          });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sort", "stableSort", "nthElement", "partialSort", "partialSortCopy", "makeHeap"})
  void meetsItsBoundOnLongPatternedInput(String name) {
    Algorithm algorithm = Catalog.get(name);
    for (Shape shape : Shape.values()) {
      for (int k : algorithm.takes(Argument.MIDDLE) ? new int[] {3, 2500} : new int[] {300}) {
        Case input = Case.of(shape.make(5000), new int[k], k, 0);
        for (Kind kind : List.of(Kinds.INT_ARRAY, Kinds.OBJECT_ARRAY)) {
          Setup setup = Setup.on(kind, algorithm).get(0);
          setup.test(input, call -> count(setup, call, false));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"stablePartition, 0", "inplaceMerge, 1", "stableSort, 2"})
  void withoutScratchSpaceTheWeakerBoundHolds(String name, int logarithms) {
    Algorithm algorithm = Catalog.get(name);
    Bound bound = new Bound(c -> c.n() * Math.pow(Bound.log2(c.n()), logarithms), logarithms == 0);
    Setup setup = Setup.on(Kinds.STARVED, algorithm).get(0);
    for (Case input : Cases.of(algorithm)) {
      setup.test(
          input,
          call -> {
            call.run();
            bound.check("calls", call.callbacks().calls(), input);
          });
    }
  }

  @ParameterizedTest
  @EnumSource
  void selectionIsLinear(Shape shape) {
    for (int k : new int[] {0, 2000, 10_000, 19_999}) {
      assertThat(comparisons("nthElement", shape, 20_000, k)).allMatch(calls -> calls < 8 * 20_000);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sort, ASCENDING, 3",
    "sort, DESCENDING, 4",
    "sort, CONSTANT, 3",
    "sort, FEW_DISTINCT, 6",
    "stableSort, ASCENDING, 2",
    "stableSort, CONSTANT, 2"
  })
  void easyPatternsAreSortedInLinearTime(String name, Shape shape, int perElement) {
    assertThat(comparisons(name, shape, 20_000, 0))
        .allMatch(calls -> calls <= perElement * 20_000L);
  }

  @ParameterizedTest
  @EnumSource
  void noCommonPatternMakesSortFallFarBehind(Shape shape) {
    assertThat(comparisons("sort", shape, 20_000, 0))
        .allMatch(calls -> calls < 1.5 * 20_000 * Bound.log2(20_000));
  }

  /** Returns the comparisons made on primitives and on objects. */
  private static List<Long> comparisons(String name, Shape shape, int n, int k) {
    List<Long> counts = new ArrayList<>();
    for (Kind kind : List.of(Kinds.INT_ARRAY, Kinds.OBJECT_ARRAY)) {
      Call call =
          Setup.on(kind, Catalog.get(name))
              .get(0)
              .newCall(Case.of(shape.make(n), new int[0], k, 0));
      call.run();
      counts.add(call.callbacks().calls());
    }
    return counts;
  }
}

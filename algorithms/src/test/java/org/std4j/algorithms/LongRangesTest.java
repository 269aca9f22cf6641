package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.greater;
import static org.std4j.algorithms.Std.isHeap;
import static org.std4j.algorithms.Std.longs;
import static org.std4j.algorithms.Std.lowerBound;
import static org.std4j.algorithms.Std.partialSort;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.sort;
import static org.std4j.algorithms.Std.stableSort;
import static org.std4j.algorithms.Std.upperBoundBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.std4j.algorithms.harness.Case;
import org.std4j.algorithms.harness.Catalog;
import org.std4j.algorithms.harness.Element;
import org.std4j.algorithms.harness.Kind;
import org.std4j.algorithms.harness.Kinds;
import org.std4j.algorithms.harness.Setup;
import org.std4j.algorithms.harness.Shape;

/** Ranges too long for the committed cases, and for the sorts' scratch space, against the JDK. */
class LongRangesTest {
  private static final int N = 70_000;

  /** Numbers tie in groups of eight. */
  private static final Comparator<Integer> COARSE = Comparator.comparingInt(x -> x / 8);

  @ParameterizedTest
  @EnumSource
  void primitivesAreSorted(Shape shape) {
    int[] expected = Arrays.stream(shape.make(N)).sorted().toArray();
    int[] natural = shape.make(N);
    int[] ordered = shape.make(N);
    sort(range(natural));
    sort(range(ordered), Integer::compare);
    assertThat(natural).isEqualTo(expected);
    assertThat(ordered).isEqualTo(expected);
  }

  /** Each type has a sort of its own, and goes to the JDK's on input with long runs. */
  @ParameterizedTest
  @EnumSource
  void everyPrimitiveTypeIsSorted(Shape shape) {
    int[] numbers = Arrays.stream(shape.make(500)).map(x -> x / 4).toArray();
    int[] expected = Arrays.stream(numbers).sorted().toArray();
    for (Kind kind : Kinds.ALL) {
      if (kind.is(Kind.Trait.UNBOXED) && kind.only() != Element.BOOLEAN) {
        for (Setup setup : Setup.on(kind, Catalog.get("sort"))) {
          setup.test(
              Case.of(numbers, new int[0], 0, 0),
              call -> {
                call.run();
                assertThat(call.state().a()).isEqualTo(expected);
              });
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void objectsAreSortedStably(Shape shape) {
    List<Integer> list = new ArrayList<>(range(shape.make(N)).stream().toList());
    List<Integer> expected = list.stream().sorted(COARSE).toList();
    stableSort(range(list), COARSE);
    assertThat(list).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void theSmallestAreSelected(Shape shape) {
    int[] expected = Arrays.stream(shape.make(N)).sorted().toArray();
    for (int count : new int[] {100, N / 3}) {
      int[] numbers = shape.make(N);
      partialSort(range(numbers), begin(numbers).plus(count), Integer::compare);
      Arrays.sort(numbers, count, N);
      assertThat(numbers).isEqualTo(expected);
    }
  }

  @Test
  void aFailureBetweenTwoPartsOfASortLosesNoElement() {
    int[] expected = Arrays.stream(Shape.SCATTERED.make(N)).sorted().toArray();
    for (int failing : new int[] {N / 2, 3 * N, 12 * N}) {
      int[] numbers = Shape.SCATTERED.make(N);
      AtomicInteger calls = new AtomicInteger(failing);
      assertThatThrownBy(
              () ->
                  sort(
                      range(numbers), (a, b) -> a.compareTo(b) * (N / calls.decrementAndGet() + 1)))
          .isInstanceOf(ArithmeticException.class);
      Arrays.sort(numbers);
      assertThat(numbers).isEqualTo(expected);
    }
  }

  @Test
  void positionsBeyondTheRangeOfAnIntAreSearched() {
    var numbers = longs(0, 1L << 40);
    assertThat(lowerBound(numbers, 5_000_000_000L).get()).isEqualTo(5_000_000_000L);
    assertThat(upperBoundBy(numbers, -2L, x -> -(x >> 32), greater()).get()).isEqualTo(3L << 32);
    assertThatThrownBy(() -> isHeap(numbers))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("1099511627776 elements");
  }
}

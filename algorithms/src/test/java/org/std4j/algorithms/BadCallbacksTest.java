package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.std4j.algorithms.harness.Algorithm;
import org.std4j.algorithms.harness.Argument;
import org.std4j.algorithms.harness.Bound;
import org.std4j.algorithms.harness.Call;
import org.std4j.algorithms.harness.Case;
import org.std4j.algorithms.harness.Catalog;
import org.std4j.algorithms.harness.Kind;
import org.std4j.algorithms.harness.Kinds;
import org.std4j.algorithms.harness.Setup;
import org.std4j.algorithms.harness.Shape;

/** What a callback throws reaches the caller, and neither that nor a lie loses an element. */
class BadCallbacksTest {

  /** Up to this many calls, a failure is tried at every one. */
  private static final int ALL_CALLS = 400;

  static Stream<Algorithm> withCallback() {
    return Catalog.all()
        .filter(a -> a.forms().stream().anyMatch(f -> f.hasCallback() || f.natural()));
  }

  static Stream<Algorithm> permuting() {
    return Catalog.named(
        """
        sort stableSort partialSort nthElement pushHeap popHeap makeHeap sortHeap partition
        stablePartition inplaceMerge nextPermutation prevPermutation
        """);
  }

  @ParameterizedTest
  @MethodSource("withCallback")
  void whatItThrowsIsNotWrapped(Algorithm algorithm) {
    Setup.testEach(
        algorithm,
        input ->
            input.n() > 2
                && input.k() > 0
                && (!algorithm.takes(Argument.FIRST2)
                    || input.n2() == input.n()
                    || (input.n2() > 0 && input.n2() < input.n())),
        (setup, call) -> {
          call.run();
          long calls = call.callbacks().calls();
          for (long failing : calls == 0 ? new long[0] : new long[] {0, calls - 1}) {
            failAt(failing, setup.newCall(call.input()));
          }
        });
  }

  @ParameterizedTest
  @MethodSource("permuting")
  void aFailureAtAnyCallLosesNoElement(Algorithm algorithm) {
    for (Kind kind : Setup.leadingKinds(algorithm)) {
      failThroughout(algorithm, kind, 12, Shape.SCATTERED, ALL_CALLS);
      failThroughout(algorithm, kind, 100, Shape.SCATTERED, 10);
    }
    for (Kind kind : mainKinds(algorithm)) {
      failThroughout(algorithm, kind, 70, Shape.SCATTERED, ALL_CALLS);
      for (Shape shape : Shape.values()) {
        failThroughout(algorithm, kind, 200, shape, 12);
      }
      failThroughout(algorithm, kind, 4500, Shape.SCATTERED, 5);
    }
  }

  private static void failThroughout(
      Algorithm algorithm, Kind kind, int n, Shape shape, int tries) {
    Case input = inputFor(algorithm, shape.make(n));
    for (Setup setup : firstForm(algorithm, kind)) {
      Call undisturbed = setup.newCall(input);
      undisturbed.run();
      long calls = undisturbed.callbacks().calls();
      for (long failing = calls - 1; failing >= 0; failing -= calls / tries + 1) {
        long number = failing;
        setup.test(input, call -> assertKeepsItsElements(call, () -> failAt(number, call)));
      }
    }
  }

  private static void failAt(long number, Call call) {
    RuntimeException failure = new IllegalStateException("from the callback");
    call.callbacks()
        .during(
            number,
            () -> {
              throw failure;
            });
    assertThat(catchThrowable(call::run)).as("failure at call %d", number).isSameAs(failure);
  }

  @ParameterizedTest
  @MethodSource("permuting")
  void aLiarLosesNoElementAndTheCallEnds(Algorithm algorithm) {
    RandomGenerator random = new SplittableRandom(1);
    List<IntUnaryOperator> liars =
        List.of(
            sign -> -1,
            sign -> 1,
            sign -> sign == 0 ? -1 : sign,
            sign -> random.nextInt(3) - 1,
            sign -> random.nextInt(20) == 0 ? 1 : -1,
            sign -> random.nextInt(20) == 0 ? -sign : sign);
    for (Kind kind : Setup.leadingKinds(algorithm)) {
      int[] sizes =
          mainKinds(algorithm).contains(kind)
              ? new int[] {2, 3, 9, 20, 33, 70, 130, 300, 4500}
              : new int[] {7, 150};
      for (Setup setup : firstForm(algorithm, kind)) {
        for (int n : sizes) {
          for (IntUnaryOperator liar : liars) {
            Case input =
                inputFor(
                    algorithm,
                    (random.nextBoolean() ? Shape.SCATTERED : Shape.FEW_DISTINCT).make(n));
            setup.test(input, call -> lie(call, liar));
          }
        }
      }
    }
  }

  private static void lie(Call call, IntUnaryOperator liar) {
    int n = call.input().n();
    call.callbacks().distort(liar);
    call.callbacks()
        .during(
            (long) (20.0 * n * Bound.log2(n)),
            () -> {
              throw new AssertionError("does not end in O(n log n)");
            });
    assertKeepsItsElements(call, call::run);
  }

  @ParameterizedTest
  @MethodSource("permuting")
  void aListThatShrinksDuringTheCallGivesAClearError(Algorithm algorithm) {
    for (List<Integer> list : List.<List<Integer>>of(new ArrayList<>(), new LinkedList<>())) {
      Case input = inputFor(algorithm, new int[] {3, 5, 5, 9, 0, 1, 2, 4, 6, 7, 8, 10});
      Arrays.stream(input.a()).forEach(list::add);
      Call call = Setup.on(Kinds.INT_ARRAY, algorithm).get(0).newCall(input);
      call.replace(Argument.FIRST, Std.begin(list));
      call.replace(Argument.MIDDLE, Std.begin(list).plus(input.k()));
      call.replace(Argument.LAST, Std.end(list));
      call.callbacks().during(0, list::clear);
      assertThatThrownBy(call::run)
          .isInstanceOfAny(NoSuchElementException.class, ConcurrentModificationException.class)
          .message()
          .isNotBlank();
    }
  }

  @Test
  void aCollectionChangedUnderAForwardIteratorGivesAClearError() {
    for (Collection<Integer> changing :
        List.<Collection<Integer>>of(
            new HashSet<>(), new LinkedHashSet<>(), new PriorityQueue<>())) {
      changing.addAll(List.of(1, 2, 3, 4));
      assertThatThrownBy(() -> Std.countIf(Std.range(changing), x -> changing.add(x + 10)))
          .isInstanceOf(ConcurrentModificationException.class)
          .message()
          .isNotBlank();
    }
  }

  /** The kinds that take different paths through the sorts. */
  private static List<Kind> mainKinds(Algorithm algorithm) {
    return List.of(
        Kinds.INT_ARRAY,
        Kinds.OBJECT_ARRAY,
        Kinds.LINKED_LIST,
        Kinds.STARVED,
        Kinds.wrapper(algorithm.needs().get(0)));
  }

  private static List<Setup> firstForm(Algorithm algorithm, Kind kind) {
    return Setup.on(kind, algorithm).stream().limit(1).toList();
  }

  /** Meets the algorithm's precondition, so that it does its usual work. */
  private static Case inputFor(Algorithm algorithm, int[] a) {
    int middle = a.length / 2;
    switch (algorithm.name()) {
      case "inplaceMerge" -> {
        Arrays.sort(a, 0, middle);
        Arrays.sort(a, middle, a.length);
      }
      case "popHeap", "sortHeap" -> Std.makeHeap(Std.range(a));
      case "pushHeap" -> {
        Std.makeHeap(Std.range(a));
        a[a.length - 1] = a.length;
      }
      default -> {}
    }
    return Case.of(a, new int[0], middle, middle);
  }

  private static void assertKeepsItsElements(Call call, Runnable abuse) {
    int[] before = call.state().a();
    abuse.run();
    int[] after = call.state().a();
    Arrays.sort(before);
    Arrays.sort(after);
    assertThat(after).isEqualTo(before);
  }
}

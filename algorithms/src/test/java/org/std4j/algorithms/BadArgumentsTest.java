package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.algorithms.harness.Argument.COUNT;
import static org.std4j.algorithms.harness.Argument.FIRST;
import static org.std4j.algorithms.harness.Argument.FIRST2;
import static org.std4j.algorithms.harness.Argument.LAST;
import static org.std4j.algorithms.harness.Argument.LAST2;
import static org.std4j.algorithms.harness.Argument.MIDDLE;
import static org.std4j.algorithms.harness.Argument.OUT;
import static org.std4j.algorithms.harness.Argument.OUT_END;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.std4j.algorithms.harness.Algorithm;
import org.std4j.algorithms.harness.Argument;
import org.std4j.algorithms.harness.Call;
import org.std4j.algorithms.harness.Case;
import org.std4j.algorithms.harness.Catalog;
import org.std4j.algorithms.harness.Category;
import org.std4j.algorithms.harness.Kind;
import org.std4j.algorithms.harness.Kind.Trait;
import org.std4j.algorithms.harness.Kinds;
import org.std4j.algorithms.harness.Setup;
import org.std4j.algorithms.harness.Shape;
import org.std4j.core.InputIterator;
import org.std4j.core.RandomAccessIterator;

/** Arguments on which C++ is undefined are refused by name, for every algorithm and storage. */
class BadArgumentsTest {
  /** How much these write depends on the elements, so it is not known beforehand. */
  private static final String FILTERS = "copyIf|removeCopy.*|uniqueCopy|partitionCopy|set.*";

  static Stream<Arguments> ranges() {
    return Stream.concat(
        taking(FIRST, LAST).map(algorithm -> Arguments.of(algorithm, FIRST, LAST)),
        taking(FIRST2, LAST2).map(algorithm -> Arguments.of(algorithm, FIRST2, LAST2)));
  }

  @ParameterizedTest
  @MethodSource("ranges")
  void endsFromDifferentSequences(Algorithm algorithm, Argument first, Argument last) {
    tryEach(
        algorithm,
        (setup, call) -> {
          if (!setup.kindOf(first).is(Trait.FOREIGN)) {
            call.replace(last, setup.newCall(call.input()).argument(last));
            call.assertRefused(IllegalArgumentException.class, "different sequences");
          }
        });
  }

  @ParameterizedTest
  @MethodSource("ranges")
  void lastBeforeFirst(Algorithm algorithm, Argument first, Argument last) {
    tryEach(
        algorithm,
        (setup, call) -> {
          if (setup.kindOf(first).offers().meets(Category.RANDOM_ACCESS)) {
            Object start = call.argument(first);
            call.replace(first, call.argument(last));
            call.replace(last, start);
            call.assertRefused(IllegalArgumentException.class, "is before first");
          }
        });
  }

  @ParameterizedTest
  @MethodSource("ranges")
  void lastBeyondTheSequence(Algorithm algorithm, Argument first, Argument last) {
    tryEach(
        algorithm,
        (setup, call) -> {
          if (isWhole(setup.kindOf(first))
              && call.argument(last) instanceof RandomAccessIterator<?> end) {
            call.replace(last, end.next());
            call.assertRefused(NoSuchElementException.class, "outside the sequence");
          }
        });
  }

  static Stream<Algorithm> withMiddle() {
    return taking(FIRST, MIDDLE, LAST);
  }

  @ParameterizedTest
  @MethodSource("withMiddle")
  void middleOutsideTheEnds(Algorithm algorithm) {
    tryEach(
        algorithm,
        (setup, call) -> {
          int n = call.input().n();
          call.replace(FIRST, call.a().at(1));
          call.replace(LAST, call.a().at(n - 1));
          for (int middle : new int[] {0, n}) {
            call.replace(MIDDLE, call.a().at(middle));
            call.assertRefused(IllegalArgumentException.class, "outside the range");
          }
          if (!setup.kindOf(FIRST).is(Trait.FOREIGN)) {
            call.replace(MIDDLE, setup.newCall(call.input()).a().at(2));
            call.assertRefused(IllegalArgumentException.class, "different sequences");
          }
        });
  }

  static Stream<Algorithm> withDestination() {
    return Catalog.all().filter(Algorithm::hasDestination);
  }

  @ParameterizedTest
  @MethodSource("withDestination")
  void destinationOneSlotShort(Algorithm algorithm) {
    Setup.testEach(
        algorithm,
        input -> input.expected().out().length > 1,
        (setup, call) -> {
          Kind destination = setup.kindOf(algorithm.takes(OUT) ? OUT : OUT_END);
          if (!destination.isIndexed() || !isWhole(destination)) {
            return;
          }
          call.resizeDestination(call.input().expected().out().length - 1);
          boolean sizeIsKnown =
              !algorithm.takes(LAST)
                  || (isRandomAccess(setup, FIRST)
                      && (!algorithm.takes(LAST2) || isRandomAccess(setup, FIRST2)));
          if (sizeIsKnown && !algorithm.name().matches(FILTERS)) {
            call.assertRefused(IllegalArgumentException.class, "destination");
          } else {
            assertThatThrownBy(call::run)
                .isInstanceOfAny(NoSuchElementException.class, IllegalArgumentException.class)
                .hasMessageMatching(".*(outside the sequence|destination).*");
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"merge", "setUnion", "setSymmetricDifference"})
  void destinationThatRunsOutInTheTailOfAnArray(String name) {
    for (Setup setup :
        Setup.on(List.of(Kinds.ITERATOR, Kinds.INT_ARRAY, Kinds.INT_ARRAY), Catalog.get(name))) {
      setup.test(
          Case.of(new int[] {0, 1}, new int[] {2, 3, 4}, 0, 0),
          call -> {
            call.resizeDestination(4);
            assertThatThrownBy(call::run).isInstanceOf(NoSuchElementException.class);
          });
    }
  }

  @Test
  void limitsOfClampInTheWrongOrder() {
    assertThatThrownBy(() -> Std.clamp(9, 5, 3))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("high (3) is less than low (5)");
    assertThatThrownBy(() -> Std.clamp(4, 5, 3, Integer::compare))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void singlePassSampleWithoutARandomAccessDestination() {
    for (Setup setup :
        Setup.on(List.of(Kinds.ITERATOR, Kinds.wrapper(Category.OUTPUT)), Catalog.get("sample"))) {
      setup.test(
          Case.of(new int[3], new int[0], 2, 0),
          call -> call.assertRefused(IllegalArgumentException.class, "random-access destination"));
    }
  }

  static Stream<Algorithm> withOpenSecondRange() {
    return taking(LAST, FIRST2).filter(algorithm -> !algorithm.takes(LAST2));
  }

  @ParameterizedTest
  @MethodSource("withOpenSecondRange")
  void secondRangeTooShort(Algorithm algorithm) {
    int[] ones = {1, 1, 1, 1, 1};
    Case input = Case.of(ones, Arrays.copyOf(ones, 4), 0, 0);
    for (Setup setup : Setup.forEachKind(algorithm, input, new SplittableRandom(1))) {
      if (isWhole(setup.kindOf(FIRST2))) {
        boolean isDestination =
            algorithm.method().equals("swapRanges") && isRandomAccess(setup, FIRST);
        setup.test(
            input,
            call -> {
              if (isDestination) {
                call.assertRefused(IllegalArgumentException.class, "destination");
              } else {
                assertThatThrownBy(call::run).isInstanceOf(NoSuchElementException.class);
              }
            });
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"copyN", "forEachN"})
  void countBeyondTheSource(String name) {
    int[] three = {1, 0, 1};
    for (Setup setup :
        Setup.forEachKind(
            Catalog.get(name), Case.of(three, three, 0, 0), new SplittableRandom(1))) {
      if (isWhole(setup.kindOf(FIRST))) {
        setup.test(
            Case.of(three, three, 4, 0),
            call -> assertThatThrownBy(call::run).isInstanceOf(NoSuchElementException.class));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"copyN", "fillN", "generateN"})
  void countBeyondAnyInt(String name) {
    for (Setup setup : Setup.on(Kinds.INT_ARRAY, Catalog.get(name))) {
      setup.test(
          Case.of(new int[3], new int[0], 0, 1),
          call -> {
            call.replace(COUNT, (1L << 32) + 1);
            call.assertRefused(IllegalArgumentException.class, "4294967297");
          });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"forEachN", "shiftLeft", "shiftRight", "sample", "sample/reservoir"})
  void negativeCount(String name) {
    tryEach(
        Catalog.get(name),
        (setup, call) -> {
          call.replace(COUNT, -1);
          call.assertRefused(IllegalArgumentException.class, "is -1, but must not be negative");
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"min/list", "max/list", "minmax/list", "pushHeap", "popHeap"})
  void emptyRangeWhereAnElementIsNeeded(String name) {
    Case empty = Case.of(new int[0], new int[0], 0, 0);
    for (Setup setup : Setup.forEachKind(Catalog.get(name), empty, new SplittableRandom(1))) {
      setup.test(empty, call -> call.assertRefused(NoSuchElementException.class, "empty"));
    }
  }

  static Stream<Algorithm> singlePass() {
    return taking(FIRST).filter(algorithm -> algorithm.needs().get(0) == Category.INPUT);
  }

  @ParameterizedTest
  @MethodSource("singlePass")
  void inputIteratorThatWasLeftBehind(Algorithm algorithm) {
    List<Kind> kinds =
        new ArrayList<>(Collections.nCopies(algorithm.needs().size(), Kinds.ARRAY_LIST));
    kinds.set(0, Kinds.ITERATOR);
    for (Setup setup : Setup.on(kinds, algorithm)) {
      setup.test(
          Case.of(new int[] {1, 1, 1, 1, 1}, new int[] {1, 1, 1, 1, 1}, 3, 2),
          call -> {
            assertThat(((InputIterator<?>) call.a().at(2)).get()).isNotNull();
            assertThatThrownBy(call::run).isInstanceOf(IllegalStateException.class);
          });
    }
  }

  static Stream<Algorithm> writing() {
    return Catalog.all()
        .filter(
            algorithm -> algorithm.needs().stream().anyMatch(need -> need.meets(Category.OUTPUT)));
  }

  @ParameterizedTest
  @MethodSource("writing")
  void unmodifiableSequence(Algorithm algorithm) {
    // No algorithm can leave this as it is.
    int[] a = {3, 5, 5, 9, 0, 1, 2, 4, 6, 7, 8, 10};
    Case input = Case.of(a, Shape.ASCENDING.make(12), 4, 5);
    for (Kind kind : List.of(Kinds.UNMODIFIABLE_LIST, Kinds.READ_ONLY_BUFFER)) {
      for (Setup setup : Setup.on(Collections.nCopies(algorithm.needs().size(), kind), algorithm)) {
        setup.test(input, call -> call.assertRefused(UnsupportedOperationException.class, ""));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("org.std4j.algorithms.harness.Catalog#all")
  void nullPositionOrCallback(Algorithm algorithm) {
    for (Setup setup : Setup.on(Kinds.ARRAY_LIST, algorithm)) {
      for (Argument argument : setup.form().arguments()) {
        if (argument.isValue()) {
          continue;
        }
        setup.test(
            Case.of(new int[] {1, 3, 2}, new int[] {1, 3, 2}, 1, 2),
            call -> {
              call.replace(argument, null);
              call.assertRefused(NullPointerException.class, "");
            });
      }
    }
  }

  private static Stream<Algorithm> taking(Argument... arguments) {
    return Catalog.all().filter(algorithm -> Stream.of(arguments).allMatch(algorithm::takes));
  }

  private static void tryEach(Algorithm algorithm, BiConsumer<Setup, Call> test) {
    Setup.testEach(
        algorithm, input -> input.n() > 3 && (input.n2() > 0 || !algorithm.takes(FIRST2)), test);
  }

  /** Returns whether std4j knows where the kind's range ends. */
  private static boolean isWhole(Kind kind) {
    return !kind.is(Trait.FOREIGN) && !kind.is(Trait.PART);
  }

  private static boolean isRandomAccess(Setup setup, Argument position) {
    return setup.kindOf(position).offers().meets(Category.RANDOM_ACCESS);
  }
}

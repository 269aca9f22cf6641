package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.copy;
import static org.std4j.algorithms.Std.merge;
import static org.std4j.algorithms.Std.moveBackward;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.rbegin;
import static org.std4j.algorithms.Std.reverseCopy;
import static org.std4j.algorithms.Std.sample;
import static org.std4j.algorithms.Std.swapRanges;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.std4j.algorithms.harness.Algorithm;
import org.std4j.algorithms.harness.Argument;
import org.std4j.algorithms.harness.Call;
import org.std4j.algorithms.harness.Case;
import org.std4j.algorithms.harness.Catalog;
import org.std4j.algorithms.harness.Category;
import org.std4j.algorithms.harness.Kind;
import org.std4j.algorithms.harness.Kinds;
import org.std4j.algorithms.harness.Setup;
import org.std4j.algorithms.harness.Shape;

/** A destination in its own source is refused exactly where the standard forbids it. */
class OverlapTest {
  private static final int START = 8;
  private static final int END = 12;
  private static final int SECOND_LENGTH = 2;
  private static final int SAMPLED = 2;

  static Stream<Arguments> rules() {
    int length = END - START;
    return Stream.of(
            rule(
                "copy move uniqueCopy partitionCopy setUnion setIntersection setDifference setSymmetricDifference",
                at -> START <= at && at < END),
            rule("copyBackward moveBackward", at -> START < at && at <= END),
            rule(
                "copyIf removeCopy removeCopyIf replaceCopy replaceCopyIf reverseCopy rotateCopy swapRanges/open",
                at -> START < at + length && at < END),
            rule("sample", at -> START < at + SAMPLED && at < END),
            rule("merge", at -> START < at + length + SECOND_LENGTH && at < END),
            rule(
                "copyN transform partialSum adjacentDifference inclusiveScan exclusiveScan",
                at -> false))
        .flatMap(rules -> rules);
  }

  private static Stream<Arguments> rule(String names, IntPredicate forbidden) {
    return Catalog.named(names).map(algorithm -> Arguments.of(algorithm, forbidden));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rules")
  void isRefusedBeforeAnyWrite(Algorithm algorithm, IntPredicate forbidden) {
    List<Argument> destinations =
        algorithm.method().equals("swapRanges")
            ? List.of(Argument.FIRST2)
            : Stream.of(Argument.OUT, Argument.OUT_END, Argument.OUT2)
                .filter(algorithm::takes)
                .toList();
    Case input =
        Case.of(Shape.ASCENDING.make(20), Shape.ASCENDING.make(SECOND_LENGTH), SAMPLED, 10);
    for (Kind kind : Kinds.ALL) {
      if (!kind.isIndexed() || !kind.offers().meets(Category.OUTPUT)) {
        continue;
      }
      for (Setup setup : Setup.on(kind, algorithm).stream().limit(1).toList()) {
        for (Argument destination : destinations) {
          int shift = destination == Argument.OUT_END ? END - START : 0;
          for (int at = shift + 1; at <= END + shift + 1; at++) {
            int offset = at;
            setup.test(input, call -> check(call, false, destination, offset, forbidden));
            if (algorithm.takes(Argument.LAST2)) {
              setup.test(input, call -> check(call, true, destination, offset, forbidden));
            }
          }
        }
      }
    }
  }

  @Test
  void theRefusalNamesTheAlgorithmThatShiftsTheOtherWay() {
    int[] a = new int[6];
    assertThatThrownBy(() -> copy(range(a, 0, 4), begin(a).plus(2)))
        .hasMessageEndingWith("use copyBackward");
    assertThatThrownBy(() -> moveBackward(range(a, 2, 6), begin(a).plus(4)))
        .hasMessageEndingWith("use move");
    assertThatThrownBy(() -> reverseCopy(range(a), begin(a)))
        .hasMessageEndingWith("works in place");
  }

  @Test
  void aDestinationThatRunsAgainstItsSourceMayNotReachIt() {
    int[] a = {1, 2, 3, 0, 0, 0};
    assertThatThrownBy(() -> copy(range(a, 0, 3), rbegin(a).next()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("works in place");
    copy(range(a, 0, 3), rbegin(a));
    assertThat(a).containsExactly(1, 2, 3, 3, 2, 1);
  }

  @Test
  void ofTwoRangesOnlyThePartsThatAreSwappedMustBeApart() {
    int[] a = {1, 2, 3, 4, 5};
    assertThatThrownBy(() -> swapRanges(range(a, 0, 3), range(a, 2, 5)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("overlap");
    swapRanges(range(a, 0, 5), range(a, 2, 4));
    assertThat(a).containsExactly(3, 4, 1, 2, 5);
  }

  @Test
  void nothingOverlapsAnEmptySourceOrAnEmptyOutput() {
    int[] a = new int[3];
    merge(range(a, 1, 1), range(new int[] {1, 2, 3}), begin(a));
    assertThat(sample(range(a), begin(a).next(), 0, new SplittableRandom(1)).index()).isEqualTo(1);
    assertThat(a).containsExactly(1, 2, 3);
  }

  private static void check(
      Call call, boolean asSecond, Argument destination, int at, IntPredicate forbidden) {
    call.replace(asSecond ? Argument.FIRST2 : Argument.FIRST, call.a().at(START));
    call.replace(asSecond ? Argument.LAST2 : Argument.LAST, call.a().at(END));
    if (asSecond) {
      call.replace(Argument.FIRST, call.b().first());
      call.replace(Argument.LAST, call.b().last());
    }
    call.replace(Argument.MIDDLE, call.a().at(START + 1));
    call.replace(destination, call.a().at(at));
    if (forbidden.test(at)) {
      call.assertRefused(IllegalArgumentException.class, "overlap");
    } else {
      assertThat(call.run()).isNotNull();
    }
  }
}

package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.end;
import static org.std4j.algorithms.Std.move;
import static org.std4j.algorithms.Std.moveBackward;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.swapRanges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.std4j.algorithms.harness.Algorithm;
import org.std4j.algorithms.harness.Case;
import org.std4j.algorithms.harness.Cases;
import org.std4j.algorithms.harness.Catalog;
import org.std4j.algorithms.harness.Category;
import org.std4j.algorithms.harness.Coding;
import org.std4j.algorithms.harness.Kind;
import org.std4j.algorithms.harness.Kinds;
import org.std4j.algorithms.harness.Outcome;
import org.std4j.algorithms.harness.Setup;

/** A move vacates just the slots whose elements went elsewhere. */
class MovingTest {
  static Stream<Algorithm> copying() {
    return Catalog.named(
        """
        copy copyN copyIf removeCopy removeCopyIf uniqueCopy partitionCopy merge setUnion
        setIntersection setDifference setSymmetricDifference
        """);
  }

  @ParameterizedTest
  @MethodSource("copying")
  void throughMoveIteratorsEachElementEndsInOnePlace(Algorithm algorithm) {
    for (Kind base :
        List.of(Kinds.OBJECT_ARRAY, Kinds.LINKED_LIST, Kinds.wrapper(Category.WRITABLE_FORWARD))) {
      List<Kind> kinds =
          algorithm.needs().stream()
              .map(need -> need == Category.INPUT ? base.moving() : base)
              .toList();
      for (Setup setup : Setup.on(kinds, algorithm)) {
        for (Case input : Cases.of(algorithm)) {
          setup.test(
              input,
              call -> {
                call.run();
                Outcome after = call.state();
                assertThat(present(after.a(), after.b(), after.out(), after.out2()))
                    .isEqualTo(present(input.a(), input.b()));
              });
        }
      }
    }
  }

  @Test
  void aMoveWithinOneSequenceVacatesOnlyWhatItUncovers() {
    List<String> letters = List.of("a", "b", "c", "d", "e");
    for (List<String> list :
        List.of(
            new ArrayList<>(letters),
            new LinkedList<>(letters),
            Arrays.asList(letters.toArray(new String[0])))) {
      assertThat(move(begin(list).plus(2), end(list), begin(list)).index()).isEqualTo(3);
      assertThat(list).containsExactly("c", "d", "e", null, null);
      assertThat(moveBackward(begin(list), begin(list).plus(3), end(list).prev()).index())
          .isEqualTo(1);
      assertThat(list).containsExactly(null, "c", "d", "e", null);
    }
  }

  @Test
  void aMoveThatTheDestinationRefusesLosesNothing() {
    String[] source = {"a", "b"};
    List<String> frozen = List.of("x", "y");
    assertThatThrownBy(() -> move(range(source), begin(frozen)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> moveBackward(range(source), end(frozen)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> swapRanges(range(source), range(frozen)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(source).containsExactly("a", "b");
  }

  private static int[] present(int[]... sequences) {
    return Stream.of(sequences)
        .flatMapToInt(Arrays::stream)
        .filter(code -> code != Coding.VACANT)
        .sorted()
        .toArray();
  }
}

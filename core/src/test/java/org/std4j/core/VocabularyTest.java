package org.std4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.core.Comparators.byLess;
import static org.std4j.core.Comparators.greater;
import static org.std4j.core.Comparators.less;
import static org.std4j.core.Pair.makePair;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VocabularyTest {
  @Test
  void pairsAreOrderedByFirstThenSecond() {
    assertThat(Stream.of(makePair(2, "a"), makePair(1, "b"), makePair(1, "a")).sorted())
        .containsExactly(makePair(1, "a"), makePair(1, "b"), makePair(2, "a"));
  }

  @Test
  void aPartWithoutAnOrderIsNamed() {
    assertThatThrownBy(
            () ->
                assertThat(makePair(1, new Object()).compareTo(makePair(1, new Object()))).isZero())
        .isInstanceOf(ClassCastException.class)
        .hasMessageContaining("java.lang.Object");
  }

  @Test
  void gridPointsHaveDistinctHashCodes() {
    assertThat(
            IntStream.range(0, 90_000)
                .map(i -> makePair(i / 300, i % 300).hashCode())
                .distinct()
                .count())
        .isEqualTo(90_000);
  }

  @Test
  void byLessIsALawfulComparator() {
    Comparator<String> byLength = byLess((a, b) -> a.length() < b.length());

    assertThat(byLength.compare("a", "bb")).isNegative();
    assertThat(byLength.compare("bb", "a")).isPositive();
    assertThat(byLength.compare("a", "b")).isZero();
    assertThat(byLength.reversed().compare("a", "bb")).isPositive();
  }

  @Test
  void lessAndGreaterAreTheNaturalOrders() {
    assertThat(Stream.of(2, 3, 1).sorted(less())).containsExactly(1, 2, 3);
    assertThat(Stream.of(2, 3, 1).sorted(greater())).containsExactly(3, 2, 1);
  }
}

package org.std4j.adapters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.std4j.adapters.InputRanges.range;
import static org.std4j.core.Iterators.distance;
import static org.std4j.core.Iterators.next;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.std4j.core.InputIterator;
import org.std4j.core.IteratorLaws;
import org.std4j.core.Range;

class InputRangesTest {
  @Test
  void iteratorsAndStreamsKeepTheLaws() {
    List<Range<Integer, InputIterator<Integer>>> ranges =
        List.of(
            range(Arrays.asList(1, null, 3).iterator()),
            range(Stream.of(1, 2)),
            range(IntStream.range(0, 5)),
            range(IntStream.empty()));
    for (var range : ranges) {
      IteratorLaws.check(range.begin(), range.end());
      assertThat(range.begin()).isEqualTo(range.end()).hasSameHashCodeAs(range.end());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 1000})
  void anEndlessSourceMakesOnlyTheElementsThatAreUsed(int n) {
    var made = new AtomicInteger();
    var naturals = range(Stream.generate(made::getAndIncrement));
    var nth = next(naturals.begin(), n);
    assertThat(made).hasValue(n);
    assertThat(nth.get()).isEqualTo(n);
    assertThat(naturals.begin().get()).isEqualTo(n);
    assertThat(made).hasValue(n + 1);
  }

  @Test
  void comparingWithTheEndTakesNothingFromAnIterator() {
    var source = List.of(1, 2).iterator();
    var range = range(source);
    assertThat(range.begin().next()).isNotEqualTo(range.end());
    assertThat(source.next()).isEqualTo(2);
  }

  @Test
  void aPositionThatWasLeftBehindIsRefused() {
    var range = range(Stream.of(1, 2));
    var first = range.begin();
    assertThat(distance(first, range.end())).isEqualTo(2);
    assertThat(first).isNotEqualTo(range.end());
    assertThatThrownBy(first::next)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("element 0", "moved on to element 2");
    assertThatThrownBy(first::get).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> distance(first, range.end()))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theEndCannotBeReadOrStepped() {
    var empty = range(Stream.empty());
    for (var end : List.of(empty.begin(), empty.end())) {
      assertThatThrownBy(end::get).isInstanceOf(NoSuchElementException.class);
      assertThatThrownBy(end::next).isInstanceOf(NoSuchElementException.class);
      assertThat(distance(end, end)).isZero();
    }
  }

  @Test
  void endsOfDifferentSourcesAreRefused() {
    var one = range(Stream.<Integer>empty());
    var other = range(Stream.<Integer>empty());
    assertThat(one.end()).isNotEqualTo(other.end());
    assertThatThrownBy(() -> distance(one.begin(), other.end()))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aFailureWaitsForAReadOrAStepAndIsNotWrapped() {
    var range = range(IntStream.of(1, 0, 1).map(x -> 1 / x));
    var second = range.begin().next();
    assertThat(second).isNotEqualTo(range.end());
    Throwable thrown = catchThrowable(second::get);
    assertThat(thrown).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(second::next).isSameAs(thrown);
    assertThatThrownBy(() -> range.iterator().hasNext()).isSameAs(thrown);
  }
}

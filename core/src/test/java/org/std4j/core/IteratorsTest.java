package org.std4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.core.Iterators.distance;
import static org.std4j.core.Iterators.iteratorCategory;
import static org.std4j.core.Iterators.next;
import static org.std4j.core.Iterators.prev;
import static org.std4j.core.Subrange.subrange;

import java.util.Spliterator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.std4j.core.Steps.Discard;
import org.std4j.core.Steps.Squares;
import org.std4j.core.Steps.Up;
import org.std4j.core.Steps.UpAndDown;

class IteratorsTest {
  @Test
  void stepsKeepTheStaticType() {
    Up forward = next(new Up(1), 3);
    UpAndDown backward = prev(prev(new UpAndDown(9)), 2);
    Discard output = next(new Discard(0));

    assertThat(next(forward).value()).isEqualTo(5);
    assertThat(backward.value()).isEqualTo(6);
    assertThat(next(backward, -4).value()).isEqualTo(2);
    assertThat(output.steps()).isEqualTo(1);
  }

  @Test
  void randomAccessJumpsAtOnce() {
    Squares far = next(new Squares(0), 1L << 50);

    assertThat(distance(new Squares(0), far)).isEqualTo(1L << 50);
    assertThat(distance(far, new Squares(0))).isEqualTo(-(1L << 50));
  }

  @Test
  void distanceWalksWeakerIterators() {
    assertThat(distance(new Up(3), new Up(10))).isEqualTo(7);
  }

  @Test
  void aForwardIteratorCannotStepBack() {
    assertThatThrownBy(() -> assertThat(next(new Up(1), -1)).isNull())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("bidirectional");
  }

  @Test
  void theCategoryIsTheRunTimeOne() {
    InputIterator<Long> heldWeakly = new Squares(0);

    assertThat(iteratorCategory(heldWeakly)).isEqualTo(IteratorCategory.RANDOM_ACCESS);
    assertThat(iteratorCategory(new UpAndDown(0))).isEqualTo(IteratorCategory.BIDIRECTIONAL);
    assertThat(iteratorCategory(new Up(0))).isEqualTo(IteratorCategory.FORWARD);
    assertThat(iteratorCategory(new Discard(0))).isEqualTo(IteratorCategory.OUTPUT);
  }

  @Test
  void aSubrangeIsIterableAndAValue() {
    Subrange<Integer, Up> range = subrange(new Up(2), new Up(5));

    assertThat(range)
        .containsExactly(2, 3, 4)
        .isEqualTo(subrange(new Up(2), new Up(5)))
        .hasSameHashCodeAs(subrange(new Up(2), new Up(5)));
    assertThat(range.size()).isEqualTo(3);
    assertThat(range.isEmpty()).isFalse();
  }

  @Test
  void aSubrangeRefusesReversedEnds() {
    assertThatThrownBy(() -> subrange(new Squares(3), new Squares(2)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("is before first");
  }

  @Test
  void aRandomAccessStreamIsSizedAndSplits() {
    Subrange<Long, Squares> squares = subrange(new Squares(0), new Squares(1000));
    Spliterator<Long> second = squares.spliterator();
    Spliterator<Long> first = second.trySplit();

    assertThat(first.getExactSizeIfKnown()).isEqualTo(500);
    assertThat(second.getExactSizeIfKnown()).isEqualTo(500);
    assertThat(squares.stream().parallel().toList())
        .isEqualTo(LongStream.range(0, 1000).mapToObj(n -> n * n).toList());
  }

  @Test
  void aForwardStreamIsLazy() {
    Subrange<Integer, Up> endless = subrange(new Up(0), new Up(-1));

    assertThat(endless.stream().limit(3).toList()).containsExactly(0, 1, 2);
  }
}

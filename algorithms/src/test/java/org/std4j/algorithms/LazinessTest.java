package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.std4j.algorithms.Std.allOf;
import static org.std4j.algorithms.Std.anyOf;
import static org.std4j.algorithms.Std.backInserter;
import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.contains;
import static org.std4j.algorithms.Std.copyN;
import static org.std4j.algorithms.Std.equal;
import static org.std4j.algorithms.Std.find;
import static org.std4j.algorithms.Std.findFirstOf;
import static org.std4j.algorithms.Std.forEachN;
import static org.std4j.algorithms.Std.includes;
import static org.std4j.algorithms.Std.isPartitioned;
import static org.std4j.algorithms.Std.lexicographicalCompare;
import static org.std4j.algorithms.Std.mismatch;
import static org.std4j.algorithms.Std.noneOf;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.sample;
import static org.std4j.algorithms.Std.startsWith;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.std4j.core.InputIterator;
import org.std4j.core.Range;

/** An algorithm reads no more of a source than its answer needs, so the source may be endless. */
class LazinessTest {
  private int pulled;

  /** Returns 0, 1, 2 and so on. */
  private Range<Integer, InputIterator<Integer>> naturals() {
    pulled = 0;
    return range(
        new Iterator<Integer>() {
          @Override
          public boolean hasNext() {
            return true;
          }

          @Override
          public Integer next() {
            assertThat(pulled).as("elements read").isLessThan(100);
            return pulled++;
          }
        });
  }

  @Test
  void aSearchStopsAtItsHit() {
    assertReads(6, find(naturals(), 5).get() == 5);
    assertReads(6, contains(naturals(), 5));
    assertReads(6, anyOf(naturals(), x -> x == 5));
    assertReads(6, !allOf(naturals(), x -> x < 5));
    assertReads(6, !noneOf(naturals(), x -> x == 5));
    assertReads(6, findFirstOf(naturals(), range(new int[] {9, 5})).get() == 5);
    assertReads(6, !isPartitioned(naturals(), x -> x == 5));
  }

  @Test
  void aComparisonStopsAtTheFirstDifference() {
    var other = range(new int[] {0, 1, 7, 3});
    assertReads(3, mismatch(naturals(), other).first().get() == 2);
    assertReads(3, !equal(naturals(), other));
    assertReads(3, lexicographicalCompare(naturals(), other));
    assertReads(3, startsWith(naturals(), range(new int[] {0, 1, 2})));
    assertReads(3, includes(naturals(), range(new int[] {0, 2})));
  }

  @Test
  void aCountedAlgorithmLeavesTheNextElementUnread() {
    List<Integer> seen = new ArrayList<>();
    copyN(naturals().begin(), 3, backInserter(seen));
    assertReads(3, seen.equals(List.of(0, 1, 2)));
    forEachN(naturals().begin(), 2, seen::add);
    assertReads(2, seen.equals(List.of(0, 1, 2, 0, 1)));
  }

  @Test
  void anEmptySampleReadsNothing() {
    var result = begin(new int[0]);
    assertReads(0, sample(naturals(), result, 0, new SplittableRandom(1)).equals(result));
  }

  private void assertReads(int elements, boolean rightAnswer) {
    assertThat(rightAnswer).isTrue();
    assertThat(pulled).isEqualTo(elements);
  }
}

package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.std4j.algorithms.Std.backInserter;
import static org.std4j.algorithms.Std.binarySearch;
import static org.std4j.algorithms.Std.equalRange;
import static org.std4j.algorithms.Std.includes;
import static org.std4j.algorithms.Std.merge;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.setDifference;
import static org.std4j.algorithms.Std.setIntersection;
import static org.std4j.algorithms.Std.setSymmetricDifference;
import static org.std4j.algorithms.Std.setUnion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.std4j.core.OutputIterator;
import org.std4j.core.Range;

/** The set operations obey the algebra of multisets. */
class SetPropertiesTest {
  private static final int VALUES = 8;

  private interface Operation {
    void apply(Range<Integer, ?> a, Range<Integer, ?> b, OutputIterator<Integer> out);
  }

  private static final Operation MERGE = (a, b, out) -> merge(a, b, out);
  private static final Operation UNION = (a, b, out) -> setUnion(a, b, out);
  private static final Operation INTERSECTION = (a, b, out) -> setIntersection(a, b, out);
  private static final Operation DIFFERENCE = (a, b, out) -> setDifference(a, b, out);
  private static final Operation SYMMETRIC = (a, b, out) -> setSymmetricDifference(a, b, out);

  @Provide
  Arbitrary<List<Integer>> sorted() {
    return Arbitraries.integers()
        .between(0, VALUES - 1)
        .list()
        .ofMaxSize(30)
        .map(list -> list.stream().sorted().toList());
  }

  @Property(seed = "1", tries = 200)
  void eachOperationCombinesMultiplicities(
      @ForAll("sorted") List<Integer> a, @ForAll("sorted") List<Integer> b) {
    assertThat(result(MERGE, a, b)).isEqualTo(byMultiplicity(Integer::sum, a, b));
    assertThat(result(UNION, a, b)).isEqualTo(byMultiplicity(Math::max, a, b));
    assertThat(result(INTERSECTION, a, b)).isEqualTo(byMultiplicity(Math::min, a, b));
    assertThat(result(DIFFERENCE, a, b))
        .isEqualTo(byMultiplicity((m, n) -> Math.max(m - n, 0), a, b));
    assertThat(result(SYMMETRIC, a, b)).isEqualTo(byMultiplicity((m, n) -> Math.abs(m - n), a, b));
  }

  @Property(seed = "1", tries = 200)
  void theOperationsAgreeWithOneAnother(
      @ForAll("sorted") List<Integer> a, @ForAll("sorted") List<Integer> b) {
    List<Integer> union = result(UNION, a, b);
    List<Integer> common = result(INTERSECTION, a, b);
    assertThat(result(MERGE, union, common)).isEqualTo(result(MERGE, a, b));
    assertThat(result(DIFFERENCE, union, common)).isEqualTo(result(SYMMETRIC, a, b));
    assertThat(result(MERGE, result(DIFFERENCE, a, b), common)).isEqualTo(a);
    assertThat(includes(range(union), range(a))).isTrue();
    assertThat(includes(range(a), range(common))).isTrue();
    assertThat(includes(range(a), range(b))).isEqualTo(common.equals(b));
  }

  @Property(seed = "1", tries = 200)
  void equalRangeSpansEachCopyOfAValue(
      @ForAll("sorted") List<Integer> list, @ForAll @IntRange(min = -1, max = VALUES) int value) {
    var equal = equalRange(range(list), value);
    assertThat(equal.begin().index()).isEqualTo(list.stream().filter(x -> x < value).count());
    assertThat(equal.size()).isEqualTo(Collections.frequency(list, value));
    assertThat(binarySearch(range(list), value)).isEqualTo(list.contains(value));
  }

  private static List<Integer> result(Operation operation, List<Integer> a, List<Integer> b) {
    List<Integer> result = new ArrayList<>();
    operation.apply(range(a), range(b), backInserter(result));
    return result;
  }

  private static List<Integer> byMultiplicity(
      IntBinaryOperator copies, List<Integer> a, List<Integer> b) {
    List<Integer> result = new ArrayList<>();
    for (int value = 0; value < VALUES; value++) {
      int count =
          copies.applyAsInt(Collections.frequency(a, value), Collections.frequency(b, value));
      result.addAll(Collections.nCopies(count, value));
    }
    return result;
  }
}

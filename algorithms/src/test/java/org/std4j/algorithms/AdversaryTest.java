package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.std4j.algorithms.harness.Algorithm;
import org.std4j.algorithms.harness.Argument;
import org.std4j.algorithms.harness.Bound;
import org.std4j.algorithms.harness.Call;
import org.std4j.algorithms.harness.Case;
import org.std4j.algorithms.harness.Catalog;
import org.std4j.algorithms.harness.Category;
import org.std4j.algorithms.harness.Element;
import org.std4j.algorithms.harness.Kind;
import org.std4j.algorithms.harness.Kinds;
import org.std4j.algorithms.harness.Setup;
import org.std4j.algorithms.harness.Shape;

/**
 * Sorting and selection against the adversary of M. D. McIlroy, "A Killer Adversary for Quicksort"
 * (1999), which decides each element's value as late as it can, so as to make every pivot bad.
 */
class AdversaryTest {
  static Stream<Arguments> algorithmsAndSizes() {
    return Catalog.named("sort nthElement partialSort stableSort")
        .flatMap(
            algorithm ->
                IntStream.of(5, 40, 129, 1000, 10_000).mapToObj(n -> Arguments.of(algorithm, n)));
  }

  @ParameterizedTest
  @MethodSource("algorithmsAndSizes")
  void staysWithinSixNLogNComparisons(Algorithm algorithm, int n) {
    List<Kind> kinds =
        List.of(
            Kinds.INT_ARRAY, Kinds.OBJECT_ARRAY, Kinds.wrapper(Category.WRITABLE_RANDOM_ACCESS));
    for (Kind kind : kinds) {
      Setup setup = Setup.on(kind, algorithm).get(0).with(Element.INT, Element.INT);
      for (int k : algorithm.takes(Argument.MIDDLE) ? new int[] {1, n / 2, n - 2} : new int[] {n}) {
        for (int direction : new int[] {1, -1}) {
          Case input = Case.of(Shape.ASCENDING.make(n), new int[0], k, 0);
          setup.test(input, call -> play(algorithm, call, new Adversary(n, direction)));
        }
      }
    }
  }

  private static void play(Algorithm algorithm, Call call, Adversary adversary) {
    call.replace(Argument.ORDER, adversary);
    call.run();
    int[] ids = call.state().a();
    int[] values = Arrays.stream(ids).map(adversary::valueOf).toArray();
    int[] sorted = Arrays.stream(values).sorted().toArray();
    int k = call.input().k();
    if (algorithm.name().equals("nthElement")) {
      assertThat(values[k]).isEqualTo(sorted[k]);
      Arrays.sort(values, 0, k);
    }
    assertThat(Arrays.copyOf(values, k)).isEqualTo(Arrays.copyOf(sorted, k));
    assertThat(Arrays.stream(ids).sorted().toArray()).isEqualTo(call.input().a());
  }

  private static final class Adversary implements Comparator<Integer> {
    private final int[] values;
    private final int undecided;
    private final int direction;
    private long comparisonsLeft;
    private int decided;
    private int likelyPivot;

    /** Makes pivots the least elements, or if {@code direction} is negative the greatest. */
    Adversary(int n, int direction) {
      this.values = new int[n];
      this.undecided = n;
      this.direction = direction;
      this.comparisonsLeft = (long) (6.0 * n * Bound.log2(n));
      Arrays.fill(values, undecided);
      // A zigzag at the start: else a scan for a sorted run is told, pair by pair, that it is one.
      values[1] = decided++;
      values[0] = decided++;
      values[2] = decided++;
    }

    int valueOf(int id) {
      return direction * values[id];
    }

    @Override
    public int compare(Integer x, Integer y) {
      if (--comparisonsLeft < 0) {
        throw new AssertionError("more than 6 n log2 n comparisons");
      }
      if (values[x] == undecided && values[y] == undecided) {
        values[x == likelyPivot ? x : y] = decided++;
      }
      if (values[x] == undecided) {
        likelyPivot = x;
      } else if (values[y] == undecided) {
        likelyPivot = y;
      }
      return Integer.compare(valueOf(x), valueOf(y));
    }
  }
}

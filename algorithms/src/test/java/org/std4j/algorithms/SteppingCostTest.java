package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.std4j.algorithms.harness.Algorithm;
import org.std4j.algorithms.harness.Call;
import org.std4j.algorithms.harness.Case;
import org.std4j.algorithms.harness.Catalog;
import org.std4j.algorithms.harness.Kinds;
import org.std4j.algorithms.harness.Setup;
import org.std4j.algorithms.harness.Shape;

/** No algorithm turns quadratic where a jump costs its length. */
class SteppingCostTest {
  private static final int N = 300;

  /** Their cost is by right the product of the two lengths, so the second stays short. */
  private static final String WITH_NEEDLE = "(search|findEnd|findFirstOf|containsSubrange)(/.*)?";

  static Stream<Algorithm> algorithms() {
    return Catalog.all().filter(algorithm -> !algorithm.needs().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void tenTimesTheElementsTakeAboutTenTimesTheSteps(Algorithm algorithm) {
    List<Setup> setups =
        List.of(
            Setup.on(Kinds.COUNTING_LINKED_LIST, algorithm).get(0),
            Setup.on(Kinds.COUNTING_LINKED_LIST.reversed(), algorithm).get(0),
            Setup.weakest(algorithm).get(0));
    for (Setup setup : setups) {
      for (Shape shape : List.of(Shape.SCATTERED, Shape.CONSTANT, Shape.INTERLEAVED_HALVES)) {
        // Growth as n log n gives a factor of 14, and as n squared one of 100. The second term is
        // for a search that stops early in the short run only.
        long allowed = 20 * steps(setup, shape, N) + 30L * N;
        assertThat(steps(setup, shape, 10 * N))
            .as("%s on %s", shape, setup.kinds())
            .isLessThan(allowed);
      }
    }
  }

  private static long steps(Setup setup, Shape shape, int n) {
    // Small numbers, so that no sum overflows.
    int[] a = Arrays.stream(shape.make(n)).map(x -> x * N / n).toArray();
    int[] b = setup.algorithm().name().matches(WITH_NEEDLE) ? new int[] {a[0], a[1], -1} : a;
    int k = shape == Shape.SCATTERED ? n / 3 + 1 : n / 2;
    Call call = setup.newCall(Case.of(a, b, k, N / 2));
    call.run();
    return call.meter().steps();
  }
}

package org.std4j.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.std4j.algorithms.Std.backInserter;
import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.sample;
import static org.std4j.algorithms.Std.shuffle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every outcome of {@code shuffle} and {@code sample} is as likely as any other. */
class FairnessPropertiesTest {
  private static final List<Integer> FIVE = List.of(0, 1, 2, 3, 4);
  private static final int DRAWS_PER_OUTCOME = 300;

  @Property(seed = "1", tries = 3)
  void shuffleGivesEachPermutation(@ForAll long seed) {
    assertFair(
        24,
        seed,
        random -> {
          int[] array = {0, 1, 2, 3};
          shuffle(range(array), random);
          return range(array).stream().toList();
        });
    assertFair(
        24,
        seed,
        random -> {
          List<Integer> list = new LinkedList<>(FIVE.subList(0, 4));
          shuffle(range(list), random);
          return list;
        });
  }

  @Property(seed = "1", tries = 3)
  void sampleOfAForwardRangeGivesEachSubsequence(@ForAll long seed) {
    for (Collection<Integer> population : List.of(FIVE, new ArrayDeque<>(FIVE))) {
      assertFair(
          10,
          seed,
          random -> {
            List<Integer> chosen = new ArrayList<>();
            sample(range(population), backInserter(chosen), 2, random);
            return chosen;
          });
    }
  }

  @Property(seed = "1", tries = 3)
  void sampleOfAStreamGivesEachSubset(@ForAll long seed) {
    assertFair(
        10,
        seed,
        random -> {
          int[] chosen = new int[3];
          sample(range(FIVE.stream()), begin(chosen), 3, random);
          return Arrays.stream(chosen).sorted().boxed().toList();
        });
  }

  @Property(seed = "1", tries = 20)
  void oneSeedGivesOneShuffleOnEveryStorage(@ForAll long seed) {
    int[] array = IntStream.range(0, 50).toArray();
    List<Integer> list = new LinkedList<>(range(array).stream().toList());
    shuffle(range(array), new Random(seed));
    shuffle(range(list), new Random(seed));
    assertThat(list)
        .isEqualTo(range(array).stream().toList())
        .isNotEqualTo(list.stream().sorted().toList());
  }

  /** Pearson's chi-squared test. A fair draw exceeds the limit less than once in 100,000 times. */
  private static void assertFair(
      int outcomes, long seed, Function<RandomGenerator, List<Integer>> draw) {
    RandomGenerator random = new SplittableRandom(seed);
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int i = 0; i < outcomes * DRAWS_PER_OUTCOME; i++) {
      counts.merge(draw.apply(random), 1, Integer::sum);
    }
    double chiSquared =
        counts.values().stream()
            .mapToDouble(count -> Math.pow(count - DRAWS_PER_OUTCOME, 2) / DRAWS_PER_OUTCOME)
            .sum();
    assertThat(counts).hasSize(outcomes);
    assertThat(chiSquared).isLessThan(outcomes + 10 * Math.sqrt(outcomes));
  }
}

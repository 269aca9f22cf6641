package org.std4j.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.std4j.adapters.VavrRanges.*;
import static org.std4j.algorithms.Std.*;

import io.vavr.collection.CharSeq;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.collection.TreeMap;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.InputMismatchException;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.std4j.adapters.IstreamRange;
import org.std4j.adapters.VavrRanges;
import org.std4j.core.OutputIterator;

/** Text streams and Vavr under the algorithms, with the two static imports that users write. */
class TextAndVavrTest {
  private static IstreamRange<Integer> numbers(String text) {
    return istream(new StringReader(text), Integer::parseInt);
  }

  @Test
  void anAlgorithmReadsNoTokenBeyondItsNeed() {
    var in = numbers("1 2 3 oops");
    var firstThree = new ArrayList<Integer>();
    copyN(in.begin(), 3, backInserter(firstThree));
    assertThat(firstThree).containsExactly(1, 2, 3);
    assertThatThrownBy(in.begin()::get).hasMessageContaining("oops");
  }

  @Test
  void aBadTokenStopsAnAlgorithmAndWhatWasReadIsKept() {
    var read = new ArrayList<Integer>();
    assertThatThrownBy(() -> copy(numbers("1 2 x 4"), backInserter(read)))
        .isInstanceOf(InputMismatchException.class);
    assertThat(read).containsExactly(1, 2);
  }

  @Test
  void anAlgorithmReportsAPrintersErrorInItsLastElement() {
    java.util.List<Consumer<OutputIterator<Integer>>> algorithms =
        java.util.List.of(
            out -> copy(range(new int[] {1, 2, 3}), out),
            out -> copy(ints(1, 4), out),
            out -> copy(numbers("1 2 3"), out),
            out -> copyIf(range(List.of(1, 2, 3)), out, x -> true),
            out -> transform(range(Vector.of(1, 2, 3)), out, x -> x),
            out -> setUnion(ints(1, 3), ints(2, 4), out),
            out -> fillN(out, 3, 7));
    for (var algorithm : algorithms) {
      var roomForTwo =
          new OutputStream() {
            private int room = 4;

            @Override
            public void write(int b) throws IOException {
              if (--room < 0) {
                throw new IOException("disk full");
              }
            }
          };
      OutputIterator<Integer> out = ostreamIterator(new PrintWriter(roomForTwo, false, UTF_8), " ");
      assertThatThrownBy(() -> algorithm.accept(out)).isInstanceOf(UncheckedIOException.class);
    }
  }

  @Test
  void vavrsTypesPickTheirOwnRangesWithoutWitnesses() {
    var primes = range(Vector.of(2, 3, 5, 7));
    assertThat(toOption(lowerBound(primes, 4), primes.end()).get()).isEqualTo(5);
    List<Integer> reversed = reverseCopy(primes, listBuilder()).build();
    assertThat(reversed.mkString()).isEqualTo("7532");
    assertThat(accumulate(range(List.fill(200_000, 1)), 0)).isEqualTo(200_000);
    assertThat(findIf(range(Stream.from(1)), x -> x * x > 50).get()).isEqualTo(8);
    assertThat(findIf(range(Iterator.from(1)), x -> x * x > 50).get()).isEqualTo(8);
    assertThat(find(range(CharSeq.of("abc")), 'c').index()).isEqualTo(2);
    assertThat(maxElement(range(TreeMap.of("a", 1, "b", 2))).get()._1()).isEqualTo("b");
    var byName = transform(range(Map.of("a", 1)), treeMapBuilder(), VavrRanges::toTuple).build();
    assertThat(byName.mkString()).isEqualTo("(a, 1)");
  }
}

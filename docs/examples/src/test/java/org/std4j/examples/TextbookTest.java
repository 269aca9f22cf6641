package org.std4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.std4j.examples.textbook.CopyAgainstMove;
import org.std4j.examples.textbook.FilterIntoContainers;
import org.std4j.examples.textbook.FindAllMatches;
import org.std4j.examples.textbook.FindFromBothEnds;
import org.std4j.examples.textbook.InsertInTheMiddle;
import org.std4j.examples.textbook.MapAsContainer;
import org.std4j.examples.textbook.MapAsRange;
import org.std4j.examples.textbook.MapBasics;
import org.std4j.examples.textbook.OwnAlgorithmAndIterator;
import org.std4j.examples.textbook.PrintARange;

class TextbookTest {
  private static String outputOf(Consumer<String[]> main) {
    return Printed.by(() -> main.accept(new String[0]));
  }

  @Test
  void findWorksFromBothEnds() {
    assertThat(outputOf(FindFromBothEnds::main)).isEqualTo("forward at 1\nbackward at 3\n");
  }

  @Test
  void aRangeIsPrintedWithADelimiterAfterEachElement() {
    assertThat(outputOf(PrintARange::main)).isEqualTo("0 1 2 3 4 5 6 7 8 9 ");
  }

  @Test
  void oneFilterFillsThreeKindsOfContainer() {
    assertThat(outputOf(FilterIntoContainers::main))
        .isEqualTo("list [7, 3, 7]\ndeque, in front of its 0 [7, 3, 7, 0]\nset [3, 7]\n");
  }

  @Test
  void anInserterKeepsTheOrder() {
    assertThat(outputOf(InsertInTheMiddle::main)).isEqualTo("[1, 8, 9, 2]\n");
  }

  @Test
  void onlyAMoveEmptiesItsSource() {
    assertThat(outputOf(CopyAgainstMove::main))
        .isEqualTo(
            """
            copied [ink, pen], leaving [ink, pen]
            moved [ink, pen], leaving [null, null]
            the same objects: true
            """);
  }

  @Test
  void findAllGivesEveryPosition() {
    assertThat(outputOf(FindAllMatches::main))
        .isEqualTo("5 at 2\n5 at 4\n5 at 6\n[3, 4, 0, 4, 0, 6, 0, 8]\n");
  }

  @Test
  void aUsersAlgorithmAndIteratorWorkWithTheLibrarys() {
    assertThat(outputOf(OwnAlgorithmAndIterator::main))
        .isEqualTo(
            """
            middle of a list: 30 by one jump
            middle of a set: 30 by walking
            middle of the powers: 4 by walking
            first power above 1000: 2^10
            """);
  }

  @Test
  void theMapInsertsFindsErasesAndAssigns() {
    assertThat(outputOf(MapBasics::main)).isEqualTo("40\nend\n60\n");
  }

  @Test
  void theMapIsARange() {
    assertThat(outputOf(MapAsRange::main))
        .isEqualTo(
            """
            iterator [ant=6, bird=2, cat=4]
            for-each [ant=6, bird=2, cat=4]
            TreeMap {ant=6, bird=2, cat=4}, equal: true
            reversed [cat=4, bird=2, ant=6]
            """);
  }

  @Test
  void theMapIsAContainer() {
    assertThat(outputOf(MapAsContainer::main))
        .isEqualTo(
            """
            own hash {Ada=36} in 16 buckets
            literal {a=1, b=2}, from a range {x=8, y=9}
            copy {b=2}, original {a=1, b=2}
            moved {a=1, b=2}, leaving {}
            swapped {x=8, y=9} and {a=1, b=2}
            assigned {x=8, y=9}
            0 buckets are refused
            """);
  }
}

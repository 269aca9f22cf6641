package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

import java.util.Arrays;

/** {@code findAll} returns positions, through which the matches can also be changed. */
public final class FindAllMatches {
  private FindAllMatches() {}

  public static void main(String[] args) {
    int[] numbers = {3, 4, 5, 4, 5, 6, 5, 8};
    for (var match : findAll(begin(numbers), end(numbers), x -> x == 5)) {
      System.out.println(match.get() + " at " + match.index());
      match.set(0);
    }
    System.out.println(Arrays.toString(numbers));
  }
}

package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

/** One {@code find} searches in either direction. */
public final class FindFromBothEnds {
  private FindFromBothEnds() {}

  public static void main(String[] args) {
    int[] numbers = {11, 22, 33, 22, 11};

    var first = find(begin(numbers), end(numbers), 22);
    System.out.println("forward at " + first.minus(begin(numbers)));

    // The base of a reverse iterator stands one past its element.
    var last = find(rbegin(numbers), rend(numbers), 22);
    System.out.println("backward at " + last.base().minus(1).minus(begin(numbers)));
  }
}

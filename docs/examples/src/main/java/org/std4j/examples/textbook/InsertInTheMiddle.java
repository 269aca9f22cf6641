package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

import java.util.ArrayList;
import java.util.List;

/** An insert iterator turns overwriting into inserting, and keeps the order. */
public final class InsertInTheMiddle {
  private InsertInTheMiddle() {}

  public static void main(String[] args) {
    var list = new ArrayList<>(List.of(1, 2));
    copy(range(new int[] {8, 9}), inserter(list, next(begin(list))));
    System.out.println(list);
  }
}

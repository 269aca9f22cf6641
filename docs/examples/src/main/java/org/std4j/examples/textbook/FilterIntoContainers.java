package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The inserter, and not the algorithm, decides where elements go. */
public final class FilterIntoContainers {
  private FilterIntoContainers() {}

  public static void main(String[] args) {
    int[] numbers = {7, 100, 3, 100, 7};

    var list = new ArrayList<Integer>();
    removeCopyIf(range(numbers), backInserter(list), x -> x == 100);
    System.out.println("list " + list);

    var deque = new ArrayDeque<>(List.of(0));
    removeCopyIf(range(numbers), frontInserter(deque), x -> x == 100);
    System.out.println("deque, in front of its 0 " + deque);

    var set = new TreeSet<Integer>();
    removeCopyIf(range(numbers), inserter(set), x -> x == 100);
    System.out.println("set " + set);
  }
}

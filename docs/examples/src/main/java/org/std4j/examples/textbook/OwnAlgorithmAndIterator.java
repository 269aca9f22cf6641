package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

import java.util.List;
import java.util.TreeSet;
import org.std4j.core.ForwardIterator;
import org.std4j.core.IteratorCategory;

/** A new algorithm works with the library's iterators, and a new iterator with its algorithms. */
public final class OwnAlgorithmAndIterator {
  private OwnAlgorithmAndIterator() {}

  /** The powers of two. A record has the {@code equals} that an iterator needs. */
  private record Powers(int exponent) implements ForwardIterator<Long> {
    @Override
    public Long get() {
      return 1L << exponent;
    }

    @Override
    public Powers next() {
      return new Powers(exponent + 1);
    }
  }

  /** Finds the middle element in the best way that the iterators allow. */
  private static <T, I extends ForwardIterator<T>> String middle(I first, I last) {
    if (iteratorCategory(first) == IteratorCategory.RANDOM_ACCESS) {
      return next(first, distance(first, last) / 2).get() + " by one jump";
    }
    I slow = first;
    for (I fast = first; !fast.equals(last) && !next(fast).equals(last); fast = next(fast, 2)) {
      slow = next(slow);
    }
    return slow.get() + " by walking";
  }

  public static void main(String[] args) {
    var list = List.of(10, 20, 30, 40, 50);
    var set = new TreeSet<>(list);
    System.out.println("middle of a list: " + middle(begin(list), end(list)));
    System.out.println("middle of a set: " + middle(begin(set), end(set)));
    System.out.println("middle of the powers: " + middle(new Powers(0), new Powers(5)));

    Powers found = findIf(new Powers(0), new Powers(20), power -> power > 1000);
    System.out.println("first power above 1000: 2^" + found.exponent());
  }
}

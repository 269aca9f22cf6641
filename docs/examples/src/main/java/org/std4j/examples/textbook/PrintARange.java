package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

/** Printing is copying, to an iterator that writes text. */
public final class PrintARange {
  private PrintARange() {}

  public static void main(String[] args) {
    int[] digits = new int[10];
    iota(begin(digits), end(digits), 0);
    copy(begin(digits), end(digits), ostreamIterator(System.out, " "));
  }
}

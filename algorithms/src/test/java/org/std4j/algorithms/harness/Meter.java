package org.std4j.algorithms.harness;

/** What the counting lists and the wrapped iterators of one call have seen. */
public final class Meter {
  long writes;
  long steps;

  public long writes() {
    return writes;
  }

  /** Returns the number of single steps, which in a linked list are the links followed. */
  public long steps() {
    return steps;
  }
}

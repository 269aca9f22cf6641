package org.std4j.algorithms.harness;

/** Which element stands for which int of a {@link Case}, its code. */
public interface Coding {
  /** The code of a slot that was moved from. */
  int VACANT = Integer.MIN_VALUE;

  Object of(int code, Callbacks callbacks);

  int codeOf(Object element);
}

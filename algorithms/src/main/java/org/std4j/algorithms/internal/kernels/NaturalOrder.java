package org.std4j.algorithms.internal.kernels;

import java.util.Comparator;

/**
 * The natural order. {@link Specializer} copies it per element class, to inline {@code compareTo}.
 */
final class NaturalOrder implements Comparator<Object> {
  @Override
  @SuppressWarnings("unchecked") // It stands in for Comparator.naturalOrder(), whose type says so.
  public int compare(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }
}

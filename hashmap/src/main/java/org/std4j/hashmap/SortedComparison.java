package org.std4j.hashmap;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.std4j.core.Comparators;

/**
 * Orders containers as their sorted elements are ordered, like {@code <} on two {@code std::map}s.
 */
final class SortedComparison {
  private SortedComparison() {}

  /**
   * Returns {@code order} with ties made 0, which a comparator ported from C++ may never return.
   */
  static <T extends @Nullable Object> Comparator<T> lawful(
      Comparator<? super T> order, String name) {
    requireNonNull(order, name);
    return Comparators.<T>byLess((a, b) -> order.compare(a, b) < 0);
  }

  static <T extends @Nullable Object> int compare(
      Collection<? extends T> first, Collection<? extends T> second, Comparator<T> order) {
    List<T> left = new ArrayList<>(first);
    List<T> right = new ArrayList<>(second);
    left.sort(order);
    right.sort(order);
    for (int i = 0; i < left.size() && i < right.size(); i++) {
      int result = order.compare(left.get(i), right.get(i));
      if (result != 0) {
        return result;
      }
    }
    return Integer.compare(left.size(), right.size());
  }
}

package org.std4j.core;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.ByLess;

/** The orders of C++'s {@code <functional>}, as {@link Comparator}s. */
public final class Comparators {
  private Comparators() {}

  /** Returns the natural order. C++: {@code std::less}. */
  public static <T extends Comparable<? super T>> Comparator<T> less() {
    return Comparator.naturalOrder();
  }

  /** Returns the reverse of the natural order. C++: {@code std::greater}. */
  public static <T extends Comparable<? super T>> Comparator<T> greater() {
    return Comparator.reverseOrder();
  }

  /**
   * Turns a C++ less-than predicate into a lawful comparator.
   *
   * <pre>{@code sort(range(points), byLess((a, b) -> a.x() < b.x()));}</pre>
   *
   * <p>std4j's algorithms call {@code less} once per comparison. Other code, which needs to tell
   * equal from greater, calls it up to twice. The result is serializable if {@code less} is.
   */
  public static <T extends @Nullable Object> Comparator<T> byLess(
      BiPredicate<? super T, ? super T> less) {
    return new ByLess<>(requireNonNull(less, "less"));
  }
}

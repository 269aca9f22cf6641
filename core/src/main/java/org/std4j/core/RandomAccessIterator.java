package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * A bidirectional iterator that can jump. A record with {@code get}, {@code plus} and {@code
 * minus(other)} is a full implementation. C++: {@code std::random_access_iterator}.
 *
 * <p>Arithmetic may overshoot the sequence: only access is checked.
 *
 * @param <T> the element type
 */
public interface RandomAccessIterator<T extends @Nullable Object>
    extends BidirectionalIterator<T>, Comparable<RandomAccessIterator<T>> {
  /** Returns the position {@code n} steps ahead, or behind if {@code n} is negative. */
  @CheckReturnValue
  RandomAccessIterator<T> plus(long n);

  /**
   * Returns the number of steps from {@code other} to this position.
   *
   * @throws IllegalArgumentException if {@code other} belongs to another sequence
   */
  long minus(RandomAccessIterator<T> other);

  /** Returns the position {@code n} steps behind. */
  @CheckReturnValue
  default RandomAccessIterator<T> minus(long n) {
    return plus(-n);
  }

  @Override
  T get();

  /** Returns the element {@code n} steps ahead. C++: {@code it[n]}. */
  default T get(long n) {
    return plus(n).get();
  }

  @Override
  @CheckReturnValue
  default RandomAccessIterator<T> next() {
    return plus(1);
  }

  @Override
  @CheckReturnValue
  default RandomAccessIterator<T> prev() {
    return plus(-1);
  }

  /** Orders the positions of one sequence from front to back. */
  @Override
  default int compareTo(RandomAccessIterator<T> other) {
    return Long.signum(minus(other));
  }
}

package org.std4j.core;

import com.google.errorprone.annotations.CheckReturnValue;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A position in a sequence that can be read once, front to back. C++: {@code std::input_iterator}.
 *
 * <p>Iterators are immutable values: {@code ++it} is {@code it = it.next()}, {@code *it} is {@code
 * it.get()} and {@code a == b} is {@code a.equals(b)}. Iterators over different objects are
 * unequal, and {@code equals} never throws. Every step returns the iterator's own type, which is
 * how algorithms keep their caller's. {@link IteratorLaws} checks an implementation.
 *
 * @param <T> the element type
 */
public interface InputIterator<T extends @Nullable Object> {
  /**
   * Returns the element here, and leaves it in place.
   *
   * @throws NoSuchElementException if this position is outside the sequence
   */
  T get();

  /**
   * Returns the following position. Unless this is a {@link ForwardIterator}, a position can be
   * stepped from only once.
   */
  @CheckReturnValue
  InputIterator<T> next();

  /**
   * Returns the element here in order to put it elsewhere. Algorithms call this once and last for
   * an element. Only a move iterator makes it differ from {@link #get}.
   */
  default T take() {
    return get();
  }
}

package org.std4j.adapters;

import com.google.errorprone.annotations.CheckReturnValue;
import org.jspecify.annotations.Nullable;
import org.std4j.core.InputIterator;
import org.std4j.core.WritableForwardIterator;

/**
 * An iterator that hands its elements over: {@link #take} leaves null in the slot, and {@link #get}
 * only looks. C++: {@code std::move_iterator}.
 *
 * @param <T> the element type
 * @param <I> the type of the iterator that is moved from
 */
public sealed interface MoveIterator<
        T extends @Nullable Object, I extends WritableForwardIterator<T>>
    extends InputIterator<T> permits Moving {
  /** Returns the iterator that is moved from, which stands at the same element. */
  I base();

  /** Returns the element, and {@linkplain WritableForwardIterator#vacate vacates} its slot. */
  @Override
  T take();

  @Override
  @CheckReturnValue
  MoveIterator<T, I> next();
}

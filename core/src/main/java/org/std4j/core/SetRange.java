package org.std4j.core;

import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A container that is both a {@link Set} and a {@link Range}. Functions that take either have an
 * overload for this type, so that a call is not ambiguous.
 *
 * @param <K> the element type
 * @param <I> the iterator type
 */
public interface SetRange<K extends @Nullable Object, I extends ForwardIterator<K>>
    extends Set<K>, Range<K, I>, Insertable<K> {
  @Override
  default Iterator<K> iterator() {
    return Range.super.iterator();
  }

  @Override
  default Spliterator<K> spliterator() {
    return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
  }

  @Override
  default Stream<K> stream() {
    return Range.super.stream();
  }

  @Override
  default void insertElement(K element) {
    add(element);
  }
}

package org.std4j.core;

import org.jspecify.annotations.Nullable;

/**
 * A container that decides for itself where an element goes. Implement it to work with {@code
 * inserter}.
 *
 * @param <T> the element type
 */
public interface Insertable<T extends @Nullable Object> {
  /** Adds {@code element}. A container of unique keys keeps an equivalent one that it has. */
  void insertElement(T element);
}

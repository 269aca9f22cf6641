package org.std4j.core.internal;

import org.jspecify.annotations.Nullable;

/** An algorithm's scratch space for references. */
public final class BufferStorage<T extends @Nullable Object> extends Storage<T> {
  private final @Nullable Object[] elements;

  public BufferStorage(int length) {
    this.elements = new Object[length];
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // Only a T is stored, and no slot is read before that.
  public T load(int index) {
    return (T) elements[index];
  }

  @Override
  public void store(int index, T value) {
    elements[index] = value;
  }

  @Override
  public Object iteratorAt(int index) {
    throw new UnsupportedOperationException("scratch space has no iterators");
  }

  @Override
  public Object sequence() {
    return elements;
  }

  @Override
  public Object array() {
    return elements;
  }

  @Override
  public int limit() {
    return elements.length;
  }
}

package org.std4j.core.internal;

import org.jspecify.annotations.Nullable;
import org.std4j.core.OutputIterator;

/**
 * An output iterator that only ever adds at its end, and so stands still. It is its own {@link
 * Storage}, so that a kernel writes to it directly.
 */
public abstract class Appender<T extends @Nullable Object> extends Storage<T>
    implements OutputIterator<T> {
  protected Appender() {}

  /** Hears that {@code count} more elements are about to come, in case room can be made once. */
  public void expect(int count) {}

  /** Appends the elements of {@code source} in bulk if it knows a way to, and says whether. */
  public boolean tryAppendAll(Storage<T> source, int from, int to) {
    return false;
  }

  @Override
  public final void store(int index, T value) {
    set(value);
  }

  @Override
  public final T load(int index) {
    throw new UnsupportedOperationException("an output iterator cannot be read");
  }

  @Override
  public Object iteratorAt(int index) {
    return this;
  }

  @Override
  public final Layout layout() {
    return Layout.APPENDING;
  }
}

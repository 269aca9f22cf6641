package org.std4j.core.internal;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A cursor as a {@link Iterator java.util.Iterator}. */
public final class CursorIterator<T extends @Nullable Object> implements Iterator<T> {
  private final Cursor<T, ?> cursor;

  public CursorIterator(Cursor<T, ?> cursor) {
    this.cursor = cursor;
  }

  @Override
  public boolean hasNext() {
    return cursor.hasElement();
  }

  @Override
  public T next() {
    if (!cursor.hasElement()) {
      throw Ends.atEnd("read");
    }
    T element = cursor.take();
    cursor.advance();
    return element;
  }
}

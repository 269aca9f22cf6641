package org.std4j.adapters;

import org.jspecify.annotations.Nullable;
import org.std4j.core.InputIterator;
import org.std4j.core.Iterators;
import org.std4j.core.WritableForwardIterator;
import org.std4j.core.internal.Cursor;
import org.std4j.core.internal.OwnType;
import org.std4j.core.internal.Unwrappable;

/** The one {@link MoveIterator}. */
record Moving<T extends @Nullable Object, I extends WritableForwardIterator<T>>(I base)
    implements MoveIterator<T, I>, Unwrappable<T> {
  @Override
  public T get() {
    return base.get();
  }

  @Override
  public T take() {
    T element = base.get();
    base.vacate();
    return element;
  }

  @Override
  public MoveIterator<T, I> next() {
    return new Moving<T, I>(Iterators.next(base));
  }

  @Override
  public Object sequence() {
    return Moving.class;
  }

  @Override
  public InputIterator<T> adapted() {
    return base;
  }

  @Override
  public Cursor<T, ?> cursorTo(@Nullable InputIterator<T> last) {
    Cursor<T, I> cursor =
        last instanceof MoveIterator<T, ?> end
            ? Cursor.<T, I>over(base, end.base())
            : Cursor.<T, I>from(base);
    cursor.startMoving();
    cursor.rewrapWith(position -> new Moving<T, I>(OwnType.of(base, position)));
    return cursor;
  }

  @Override
  public String toString() {
    return "move from " + base;
  }
}

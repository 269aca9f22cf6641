package org.std4j.adapters;

import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.Names;
import org.std4j.core.internal.WritableIndexedPosition;

/** A position in a {@link List}, which can also insert and erase at the list's own cost. */
abstract class ListPosition<T extends @Nullable Object> extends WritableIndexedPosition<T> {
  ListPosition(List<T> list, long position) {
    super(list, position);
  }

  /** Every access asks for the size first, so this is where a stale sublist is noticed. */
  static int sizeOf(List<?> list) {
    try {
      return list.size();
    } catch (ConcurrentModificationException stale) {
      throw new ConcurrentModificationException(
          "the list behind "
              + Names.of(list)
              + " changed its size after this view was taken: take a new view, or use range(list, from, to)",
          stale);
    }
  }

  abstract List<T> list();

  void insertAt(int index, T value) {
    list().add(index, value);
  }

  void insertAllAt(int index, List<T> values) {
    list().addAll(index, values);
  }

  void eraseAt(int from, int to) {
    if (to - from == 1) {
      list().remove(from);
    } else if (from < to) {
      list().subList(from, to).clear();
    }
  }
}

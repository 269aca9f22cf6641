package org.std4j.hashmap;

import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.Ends;

/** A fail-fast {@code java.util} iterator. A class per element kind keeps a user's loop inlined. */
abstract class SlotIterator<
        K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
    implements Iterator<T> {
  final Table<K, V> table;
  private final int end;
  private int expectedModCount;
  private int next;
  private int current = Slots.NONE;

  private SlotIterator(Table<K, V> table) {
    this.table = table;
    this.end = table.top;
    this.expectedModCount = table.modCount;
    this.next = table.first();
  }

  @Override
  public final boolean hasNext() {
    return next < end;
  }

  final int nextSlot() {
    table.checkUnchanged(expectedModCount, "an iteration");
    if (next >= end) {
      throw Ends.atEnd("read");
    }
    current = next;
    next = table.after(current);
    return current;
  }

  @Override
  public final void remove() {
    if (current == Slots.NONE) {
      throw new IllegalStateException("there is no element to remove: call next() first");
    }
    table.checkUnchanged(expectedModCount, "an iteration");
    table.erase(current);
    current = Slots.NONE;
    expectedModCount = table.modCount;
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends SlotIterator<K, V, K> {
    Keys(Table<K, V> table) {
      super(table);
    }

    @Override
    public K next() {
      return table.key(nextSlot());
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends SlotIterator<K, V, V> {
    Values(Table<K, V> table) {
      super(table);
    }

    @Override
    public V next() {
      return table.value(nextSlot());
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends SlotIterator<K, V, Map.Entry<K, V>> {
    Entries(Table<K, V> table) {
      super(table);
    }

    @Override
    public Map.Entry<K, V> next() {
      return new SlotEntry<>(table, nextSlot(), true);
    }
  }
}

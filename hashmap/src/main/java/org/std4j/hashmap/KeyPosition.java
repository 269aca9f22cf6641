package org.std4j.hashmap;

import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.IndexCursor;
import org.std4j.core.internal.Storage;

/** The iterator of a set. */
final class KeyPosition<K extends @Nullable Object> extends Position<K, Object, K>
    implements HashSetIterator<K> {
  KeyPosition(Table<K, Object> table, int index) {
    super(table, index);
  }

  @Override
  public K get() {
    return table.key(slotTo("read"));
  }

  @Override
  public HashSetIterator<K> next() {
    return new KeyPosition<>(table, nextIndex());
  }

  @Override
  public HashSetIterator<K> prev() {
    return new KeyPosition<>(table, previousIndex());
  }

  @Override
  SlotStorage<K, Object, K> storage() {
    return new Keys<>(table);
  }

  private static final class Keys<K extends @Nullable Object> extends SlotStorage<K, Object, K> {
    Keys(Table<K, Object> table) {
      super(table);
    }

    @Override
    public IndexCursor<K, ?> cursor(int index, int end) {
      return new IndexCursor<K, Object>(this, index, end) {
        @Override
        protected Storage<K> exactStorage() {
          return Keys.this;
        }
      };
    }

    @Override
    public K load(int index) {
      return table.key(readable(index));
    }

    @Override
    Position<K, Object, K> positionAt(int index) {
      return new KeyPosition<>(table, index);
    }
  }
}

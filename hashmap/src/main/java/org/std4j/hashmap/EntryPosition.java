package org.std4j.hashmap;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.std4j.core.internal.IndexCursor;
import org.std4j.core.internal.Storage;

/** The iterator of a map. */
final class EntryPosition<K extends @Nullable Object, V extends @Nullable Object>
    extends Position<K, V, Map.Entry<K, V>> implements HashIterator<K, V> {
  private final boolean writable;

  EntryPosition(Table<K, V> table, int index, boolean writable) {
    super(table, index);
    this.writable = writable;
  }

  @Override
  public Map.Entry<K, V> get() {
    return new SlotEntry<>(table, slotTo("read"), writable);
  }

  @Override
  public K key() {
    return table.key(slotTo("read"));
  }

  @Override
  public V value() {
    return table.value(slotTo("read"));
  }

  @Override
  public V setValue(V value) {
    SlotEntry.checkWritable(writable);
    return table.replaceValue(slotTo("write to"), value);
  }

  @Override
  public HashIterator<K, V> next() {
    return new EntryPosition<>(table, nextIndex(), writable);
  }

  @Override
  public HashIterator<K, V> prev() {
    return new EntryPosition<>(table, previousIndex(), writable);
  }

  @Override
  SlotStorage<K, V, Map.Entry<K, V>> storage() {
    return new Entries<>(table, writable);
  }

  private static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends SlotStorage<K, V, Map.Entry<K, V>> {
    private final boolean writable;

    Entries(Table<K, V> table, boolean writable) {
      super(table);
      this.writable = writable;
    }

    @Override
    public IndexCursor<Map.Entry<K, V>, ?> cursor(int index, int end) {
      return new IndexCursor<Map.Entry<K, V>, Object>(this, index, end) {
        @Override
        protected Storage<Map.Entry<K, V>> exactStorage() {
          return Entries.this;
        }
      };
    }

    @Override
    public Map.Entry<K, V> load(int index) {
      return new SlotEntry<>(table, readable(index), writable);
    }

    @Override
    Position<K, V, Map.Entry<K, V>> positionAt(int index) {
      return new EntryPosition<>(table, index, writable);
    }
  }
}

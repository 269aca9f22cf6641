package org.std4j.hashmap;

import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/**
 * The {@code java.util} views. They ask their owner for its table each time, as it can be swapped.
 */
final class Views {
  private Views() {}

  private abstract static class SetView<
          K extends @Nullable Object, V extends @Nullable Object, T extends @Nullable Object>
      extends AbstractSet<T> {
    final HashContainer<K, V, ?, ?> owner;

    SetView(HashContainer<K, V, ?, ?> owner) {
      this.owner = owner;
    }

    /** Returns the slot of {@code element} in {@code table}, or {@link Slots#NONE}. */
    abstract int find(Table<K, V> table, @Nullable Object element);

    @Override
    public final int size() {
      return owner.size();
    }

    @Override
    public final void clear() {
      owner.clear();
    }

    @Override
    public final boolean contains(@Nullable Object element) {
      return find(owner.table, element) >= 0;
    }

    @Override
    public final boolean remove(@Nullable Object element) {
      Table<K, V> table = owner.table;
      return table.eraseIfFound(find(table, element));
    }

    /** Unlike the inherited method, uses the table's equality whichever collection is larger. */
    @Override
    public final boolean removeAll(Collection<?> elements) {
      boolean changed = false;
      // Over a copy, since elements may be a view of the same table.
      for (Object element : elements.toArray()) {
        changed |= remove(element);
      }
      return changed;
    }

    /**
     * A custom equality may find two of the other set's elements in one, so both sets are asked.
     */
    @Override
    public final boolean equals(@Nullable Object other) {
      return super.equals(other)
          && (owner.table.hashing.customEqual() == null
              || (other instanceof Set<?> that && that.containsAll(this)));
    }

    @Override
    public final int hashCode() {
      return super.hashCode();
    }

    @Override
    public final Spliterator<T> spliterator() {
      return Spliterators.spliterator(this, Spliterator.DISTINCT | Spliterator.ORDERED);
    }
  }

  static final class Keys<K extends @Nullable Object, V extends @Nullable Object>
      extends SetView<K, V, K> {
    Keys(HashContainer<K, V, ?, ?> owner) {
      super(owner);
    }

    @Override
    int find(Table<K, V> table, @Nullable Object key) {
      return table.find(key);
    }

    @Override
    public Iterator<K> iterator() {
      return new SlotIterator.Keys<>(owner.table);
    }
  }

  static final class Entries<K extends @Nullable Object, V extends @Nullable Object>
      extends SetView<K, V, Map.Entry<K, V>> {
    Entries(HashContainer<K, V, ?, ?> owner) {
      super(owner);
    }

    @Override
    int find(Table<K, V> table, @Nullable Object element) {
      return element instanceof Map.Entry<?, ?> entry
          ? table.findEntry(entry.getKey(), entry.getValue())
          : Slots.NONE;
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
      return new SlotIterator.Entries<>(owner.table);
    }
  }

  static final class Values<K extends @Nullable Object, V extends @Nullable Object>
      extends AbstractCollection<V> {
    private final HashContainer<K, V, ?, ?> owner;

    Values(HashContainer<K, V, ?, ?> owner) {
      this.owner = owner;
    }

    @Override
    public int size() {
      return owner.size();
    }

    @Override
    public void clear() {
      owner.clear();
    }

    @Override
    public Iterator<V> iterator() {
      return new SlotIterator.Values<>(owner.table);
    }

    @Override
    public Spliterator<V> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED);
    }
  }
}

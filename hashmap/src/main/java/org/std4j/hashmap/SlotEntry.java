package org.std4j.hashmap;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key and a value as they were read from a slot, and the way back to it for {@link #setValue}. A
 * loop that only looks at an entry allocates nothing once it is compiled.
 */
final class SlotEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  private final Table<K, V> table;
  private final int slot;
  private final int stamp;
  private final boolean writable;
  private final K key;
  private V value;

  SlotEntry(Table<K, V> table, int slot, boolean writable) {
    this.table = table;
    this.slot = slot;
    this.stamp = table.stamp(slot);
    this.writable = writable;
    this.key = table.key(slot);
    this.value = table.value(slot);
  }

  static void checkWritable(boolean writable) {
    if (!writable) {
      throw new UnsupportedOperationException(
          "cannot set a value through a const iterator: start from begin() or find(), not cbegin()");
    }
  }

  @Override
  public K getKey() {
    return key;
  }

  @Override
  public V getValue() {
    return value;
  }

  @Override
  public V setValue(V newValue) {
    checkWritable(writable);
    table.checkAlive(slot, stamp);
    value = newValue;
    return table.replaceValue(slot, newValue);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> that
        && Objects.equals(key, that.getKey())
        && Objects.equals(value, that.getValue());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return key + "=" + value;
  }
}

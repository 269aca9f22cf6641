package org.std4j.hashmap;

import static org.std4j.hashmap.ArrayExchange.NO_INTS;
import static org.std4j.hashmap.ArrayExchange.NO_OBJECTS;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * The half of a table that knows nothing of hashing: numbered slots in dense arrays, their order,
 * and their reuse. {@link Table} extends it, since a field would put one more load in each lookup.
 */
abstract class Slots<K extends @Nullable Object, V extends @Nullable Object> {
  /*
   * Slots below top are live or free. A slot has two ints in links: its key's hash, and its link.
   * The link of a live slot is the table's business. The links of the free slots make a stack, as
   * FREE - 1 - (the slot freed before), and the slot freed last is reused first.
   */

  /** No slot. */
  static final int NONE = -1;

  /** The highest link of a free slot. */
  private static final int FREE = -3;

  /** log2 of the cells of {@link #entries} per slot: a map has a key and a value, a set a key. */
  final int entryShift;

  /** Null outside live slots. */
  @Nullable Object[] entries = NO_OBJECTS;

  int[] links = NO_INTS;

  /** The free slots again, as {@link LayeredBits}, so that a step jumps any number of them. */
  int[] holes = NO_INTS;

  /** How often each slot was reused. Empty until the first reuse, which most tables never see. */
  int[] reuses = NO_INTS;

  int size;

  /** The slots from here on are unused. Zero in an empty table. */
  int top;

  /** Counts the changes to anything but a value. */
  int modCount;

  private int lastFreed = NONE;

  /** Grows each time that the table starts again from slot 0. */
  private int epoch;

  Slots(int entryShift) {
    this.entryShift = entryShift;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only a K is stored in this cell of a live slot.
  final K key(int slot) {
    return (K) entries[slot << entryShift];
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only a V is stored in this cell of a live slot.
  final V value(int slot) {
    return (V) entries[2 * slot + 1];
  }

  final void setValue(int slot, V value) {
    entries[2 * slot + 1] = value;
  }

  @CanIgnoreReturnValue
  final V replaceValue(int slot, V value) {
    V old = value(slot);
    setValue(slot, value);
    return old;
  }

  final int hashAt(int slot) {
    return links[2 * slot];
  }

  final int link(int slot) {
    return links[2 * slot + 1];
  }

  final void setLink(int slot, int link) {
    links[2 * slot + 1] = link;
  }

  final int capacity() {
    return links.length / 2;
  }

  final boolean hasHoles() {
    return lastFreed != NONE;
  }

  final boolean isFree(int slot) {
    return link(slot) <= FREE;
  }

  /** Returns the first live slot, or {@link #top}. */
  final int first() {
    return after(NONE);
  }

  /** Returns the next live slot, or {@link #top}, after a live slot or {@link #NONE}. */
  final int after(int slot) {
    int next = slot + 1;
    return hasHoles() ? LayeredBits.nextClear(holes, 0, capacity(), next) : next;
  }

  /** Returns the last live slot, or {@link #NONE}, before a live slot or {@link #top}. */
  final int before(int slot) {
    int previous = slot - 1;
    return hasHoles() ? LayeredBits.previousClear(holes, 0, capacity(), previous) : previous;
  }

  /** Returns what tells the element in {@code slot} from all others that were or will be there. */
  final int stamp(int slot) {
    return slot < reuses.length ? epoch + reuses[slot] : epoch;
  }

  /** Throws unless the element that had this slot and stamp is still there. */
  final void checkAlive(int slot, int stamp) {
    if (slot >= top || isFree(slot) || stamp(slot) != stamp) {
      throw new ConcurrentModificationException(
          "the element in slot "
              + slot
              + " was erased: go on from the position that erase returns, or find the key again");
    }
  }

  /** Throws if there was a change since {@link #modCount} was {@code expected}. */
  final void checkUnchanged(int expected, String during) {
    if (modCount != expected) {
      throw changed(during);
    }
  }

  private static ConcurrentModificationException changed(String during) {
    return new ConcurrentModificationException(
        "the hash table was changed during "
            + during
            + ": make the change afterwards, or loop with begin(), next() and erase(position)");
  }

  /** Returns the slot that {@link #occupy} will take. */
  final int nextSlot() {
    return hasHoles() ? lastFreed : top;
  }

  /** Stores a key. There must be room, and {@link #reuses} must be there if there are holes. */
  @CanIgnoreReturnValue
  final int occupy(K key, int hash, int link) {
    int slot = hasHoles() ? reuseLastFreed() : top++;
    links[2 * slot] = hash;
    setLink(slot, link);
    entries[slot << entryShift] = key;
    size++;
    modCount++;
    return slot;
  }

  private int reuseLastFreed() {
    int slot = lastFreed;
    lastFreed = freedBefore(slot);
    LayeredBits.clear(holes, 0, capacity(), slot);
    reuses[slot]++;
    return slot;
  }

  final void free(int slot) {
    // In a set these are one cell.
    entries[slot << entryShift] = null;
    entries[(slot << entryShift) + entryShift] = null;
    if (--size == 0) {
      restart();
      return;
    }
    LayeredBits.set(holes, 0, capacity(), slot);
    setLink(slot, FREE - 1 - lastFreed);
    lastFreed = slot;
    modCount++;
  }

  private int freedBefore(int slot) {
    return FREE - 1 - link(slot);
  }

  /** Replaces the arrays with longer ones: copies, but for {@code newHoles}, which is all zeros. */
  final void growInto(
      int[] newLinks, int[] newHoles, int[] newReuses, @Nullable Object[] newEntries) {
    links = newLinks;
    holes = newHoles;
    reuses = newReuses;
    entries = newEntries;
    for (int slot = lastFreed; slot != NONE; slot = freedBefore(slot)) {
      LayeredBits.set(holes, 0, capacity(), slot);
    }
  }

  /** Makes every slot unused. The caller sees to {@link #entries}. */
  final void restart() {
    if (hasHoles()) {
      LayeredBits.clearAll(holes, 0, capacity(), top - 1);
    }
    size = 0;
    top = 0;
    lastFreed = NONE;
    epoch++;
    modCount++;
  }

  /** Makes every slot unused, and lets go of the arrays. */
  final void dropArrays() {
    restart();
    entries = NO_OBJECTS;
    links = NO_INTS;
    holes = NO_INTS;
    reuses = NO_INTS;
    // Stamps grow only together with modCount, so this is above every stamp so far.
    epoch = modCount;
  }

  /** Takes over the counters of {@code source}, whose arrays were copied. */
  final void copyCounters(Slots<?, ?> source) {
    size = source.size;
    top = source.top;
    lastFreed = source.lastFreed;
  }
}

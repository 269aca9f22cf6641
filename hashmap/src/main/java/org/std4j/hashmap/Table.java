package org.std4j.hashmap;

import static java.util.Objects.requireNonNull;
import static org.std4j.hashmap.ArrayExchange.NO_BUCKETS;
import static org.std4j.hashmap.ArrayExchange.NO_INTS;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.std4j.core.Allocator;

/**
 * A hash table that chains slots. Iterators point at a table, not at its map, so swapping two maps'
 * tables takes the iterators along.
 */
final class Table<K extends @Nullable Object, V extends @Nullable Object> extends Slots<K, V> {
  /*
   * A bucket is one int, its head. The bits of slotMask hold the first slot of the chain, plus one.
   * The bits above are a filter: each key of the bucket sets one, chosen by its hash, so most misses
   * read nothing but the head. An erased key's bit stays until the bucket is empty.
   *
   * A key that would make a chain longer than MAX_CHAIN goes to the tree instead, and stays there.
   * It still sets its filter bit, and a search that reaches the end of a chain goes on in the tree.
   *
   * Users' code (hash, equality, compareTo, allocator) runs only before or after a change, never in
   * the middle of one, and modCount is checked wherever a slot or an array is held across it.
   */

  static final int DEFAULT_BUCKETS = 16;
  static final int MAX_BUCKETS = 1 << 30;

  /** At C++'s 1, so many more keys are second in their chain that a hit is measurably slower. */
  private static final float DEFAULT_MAX_LOAD_FACTOR = 0.75f;

  /** The largest power of two whose links fit one array. */
  static final int MAX_SLOTS = 1 << 29;

  /** Random hashes at the default load exceed this in about two buckets in a trillion. */
  static final int MAX_CHAIN = 12;

  /** The link of a slot that is in no chain. */
  static final int IN_TREE = -2;

  /** Leaves eight filter bits. A table of more slots than this takes some of them. */
  private static final int MIN_SLOT_MASK = (1 << 24) - 1;

  /** 2^32 divided by the golden ratio: the top bits of a product depend on all bits of a hash. */
  private static final int SCRAMBLE = 0x9E3779B9;

  final Hashing hashing;
  final Allocator allocator;

  int[] buckets = NO_BUCKETS;

  /** Null unless it holds a key. */
  @Nullable CollisionTree tree;

  /** A power of two: the length of {@link #buckets}, or what it will be once it is allocated. */
  private int bucketCount;

  private int slotMask = MIN_SLOT_MASK;
  private float maxLoadFactor = DEFAULT_MAX_LOAD_FACTOR;

  /** The size at which the slots or the buckets are full. */
  private int limit;

  Table(boolean hasValues, int minBuckets, Hashing hashing, Allocator allocator) {
    super(hasValues ? 1 : 0);
    this.bucketCount = powerOfTwoAtLeast(checkBucketCount(minBuckets, 1));
    this.hashing = hashing;
    this.allocator = requireNonNull(allocator, "allocator");
  }

  /** Returns an empty table with the same hash, equality, allocator and maximum load factor. */
  Table<K, V> emptyTwin() {
    Table<K, V> twin = new Table<>(hasValues(), DEFAULT_BUCKETS, hashing, allocator);
    twin.maxLoadFactor = maxLoadFactor;
    return twin;
  }

  boolean hasValues() {
    return entryShift != 0;
  }

  // Searching

  int hash(@Nullable Object key) {
    return hashing.hash(key);
  }

  /** Returns the slot of {@code key}, or {@link #NONE}. */
  int find(@Nullable Object key) {
    return find(key, hash(key));
  }

  int find(@Nullable Object key, int hash) {
    int head = buckets[bucketOf(hash)];
    if (!passesFilter(head, hash)) {
      return NONE;
    }
    for (int slot = firstOf(head); slot >= 0; slot = link(slot)) {
      Object candidate = key(slot);
      if (candidate == key || (hashAt(slot) == hash && equal(key, candidate))) {
        return slot;
      }
    }
    return tree == null ? NONE : tree.find(key, hash);
  }

  /** Returns the slot of {@code key} if it has {@code value}, or else {@link #NONE}. */
  int findEntry(@Nullable Object key, @Nullable Object value) {
    int slot = find(key);
    int expected = modCount;
    boolean matches = slot >= 0 && Objects.equals(value, value(slot));
    checkUnchanged(expected, "a comparison of values");
    return matches ? slot : NONE;
  }

  boolean equal(@Nullable Object key, @Nullable Object other) {
    int expected = modCount;
    boolean equal = hashing.equal(key, other);
    checkUnchanged(expected, "a comparison of keys");
    return equal;
  }

  private int bucketOf(int hash) {
    return hash & (buckets.length - 1);
  }

  int firstOf(int head) {
    return (head & slotMask) - 1;
  }

  private boolean passesFilter(int head, int hash) {
    return (head | slotMask) << filterIndex(hash) < 0;
  }

  private int filterBit(int hash) {
    return (Integer.MIN_VALUE >>> filterIndex(hash)) & ~slotMask;
  }

  private static int filterIndex(int hash) {
    return (hash * SCRAMBLE) >>> 29;
  }

  private int chainLength(int head) {
    int length = 0;
    for (int slot = firstOf(head); slot >= 0; slot = link(slot)) {
      length++;
    }
    return length;
  }

  // Adding and erasing

  /** Adds a key that {@link #find} has just missed, with its value, and returns its slot. */
  @CanIgnoreReturnValue
  int add(K key, int hash, V value) {
    int slot = add(key, hash);
    setValue(slot, value);
    return slot;
  }

  @CanIgnoreReturnValue
  int add(K key, int hash) {
    if (size >= limit || (hasHoles() && reuses.length == 0)) {
      makeRoom();
    }
    int bucket = bucketOf(hash);
    int head = buckets[bucket];
    // Only eight keys can join a chain unmeasured: one for each filter bit.
    if (passesFilter(head, hash) && chainLength(head) >= MAX_CHAIN) {
      addToTree(key, hash, nextSlot());
      return occupy(key, hash, IN_TREE);
    }
    int slot = occupy(key, hash, firstOf(head));
    buckets[bucket] = withFirst(head, slot) | filterBit(hash);
    return slot;
  }

  private int withFirst(int head, int slot) {
    return (head & ~slotMask) | (slot + 1);
  }

  private void addToTree(K key, int hash, int slot) {
    CollisionTree target = tree != null ? tree : new CollisionTree(this);
    target.add(key, hash, slot);
    tree = target;
  }

  /** Erases the element in a live slot. Calls no code of the user's. */
  void erase(int slot) {
    int next = link(slot);
    if (next == IN_TREE) {
      eraseFromTree(slot);
    } else {
      int bucket = bucketOf(hashAt(slot));
      int head = buckets[bucket];
      int previous = firstOf(head);
      if (previous == slot) {
        // NONE is all ones, so the last key to leave a bucket clears its filter without a branch.
        buckets[bucket] = withFirst(tree == null ? head & ~(next >> 31) : head, next);
      } else {
        while (link(previous) != slot) {
          previous = link(previous);
        }
        setLink(previous, next);
      }
    }
    free(slot);
  }

  /** Erases what a search found, and returns whether that was anything. */
  boolean eraseIfFound(int slot) {
    if (slot >= 0) {
      erase(slot);
    }
    return slot >= 0;
  }

  private void eraseFromTree(int slot) {
    CollisionTree holder = requireNonNull(tree);
    holder.remove(slot);
    if (holder.isEmpty()) {
      tree = null;
    }
  }

  void clear() {
    if (size > 0) {
      Arrays.fill(buckets, 0);
      Arrays.fill(entries, 0, top << entryShift, null);
    }
    tree = null;
    restart();
  }

  void release() {
    try (var exchange = new ArrayExchange(allocator)) {
      exchange.commit(buckets, links, holes, reuses, entries);
      dropArrays();
      buckets = NO_BUCKETS;
      bucketCount = DEFAULT_BUCKETS;
      slotMask = MIN_SLOT_MASK;
      tree = null;
      limit = 0;
    }
  }

  // Sizing

  int bucketCount() {
    return bucketCount;
  }

  int bucketSize(int bucket) {
    if (buckets == NO_BUCKETS) {
      return 0;
    }
    return chainLength(buckets[bucket])
        + (tree == null ? 0 : tree.countInBucket(bucket, bucketCount));
  }

  float maxLoadFactor() {
    return maxLoadFactor;
  }

  void setMaxLoadFactor(float factor) {
    if (!(factor > 0) || size > fit(MAX_BUCKETS, factor)) {
      throw new IllegalArgumentException(
          "the maximum load factor is "
              + factor
              + ", but must be positive and let "
              + size
              + " elements fit "
              + MAX_BUCKETS
              + " buckets");
    }
    if (size > fit(bucketCount, factor)) {
      resize(capacity(), bucketsFor(size, factor));
    }
    maxLoadFactor = factor;
    updateLimit();
  }

  int maxSize() {
    return fit(MAX_BUCKETS, maxLoadFactor);
  }

  /** Makes room for {@code count} elements in all, which is at most {@link #maxSize}. */
  void reserve(int count) {
    if (count <= limit) {
      return;
    }
    int newBuckets = Math.max(bucketCount, bucketsFor(count, maxLoadFactor));
    int newCapacity = capacity();
    if (count > newCapacity) {
      // As many slots as the buckets allow, so that both next grow together; but a huge load
      // factor is no reason for huge arrays.
      int ample = Math.max(count, Math.max(2 * newCapacity, newBuckets));
      newCapacity = Math.min(ample, fit(newBuckets, maxLoadFactor));
    }
    resize(newCapacity, newBuckets);
  }

  /** Makes room for {@code count} distinct keys to come. They may be the ones that are here. */
  void expect(int count) {
    reserve(Math.min(count, maxSize()));
  }

  void rehash(int minBuckets) {
    int newBuckets =
        Math.max(
            powerOfTwoAtLeast(checkBucketCount(minBuckets, 0)), bucketsFor(size, maxLoadFactor));
    boolean shrinks = newBuckets < bucketCount;
    if (buckets == NO_BUCKETS) {
      bucketCount = newBuckets;
    } else if (newBuckets != bucketCount) {
      resize(capacity(), newBuckets);
      if (shrinks) {
        shortenChains();
      }
    }
  }

  private void makeRoom() {
    if (size >= maxSize()) {
      throw new IllegalStateException(
          "cannot insert: the hash table is at its maxSize of " + maxSize());
    }
    reserve(size + 1);
    if (hasHoles() && reuses.length == 0) {
      int expected = modCount;
      try (var exchange = new ArrayExchange(allocator)) {
        int[] counts = exchange.zeros(capacity());
        checkUnchanged(expected, "an allocation");
        exchange.commit();
        reuses = counts;
        modCount++;
      }
    }
  }

  /** Replaces the buckets, and the slots if {@code newCapacity} is more than there are. */
  private void resize(int newCapacity, int newBucketCount) {
    int expected = modCount;
    int oldCapacity = capacity();
    int[] oldLinks = links;
    int[] oldReuses = reuses;
    @Nullable Object[] oldEntries = entries;
    try (var exchange = new ArrayExchange(allocator)) {
      int[] newBuckets = exchange.zeros(newBucketCount);
      if (newCapacity > oldCapacity) {
        int[] newLinks = exchange.copyOf(oldLinks, 2 * newCapacity);
        int[] newHoles = exchange.zeros(LayeredBits.lengthFor(newCapacity));
        int[] newReuses = oldReuses.length == 0 ? NO_INTS : exchange.copyOf(oldReuses, newCapacity);
        // Last, so that a value which the allocator itself replaces is not lost.
        @Nullable Object[] newEntries = exchange.copyOf(oldEntries, newCapacity << entryShift);
        checkUnchanged(expected, "an allocation");
        exchange.commit(buckets, links, holes, reuses, entries);
        growInto(newLinks, newHoles, newReuses, newEntries);
      } else {
        checkUnchanged(expected, "an allocation");
        exchange.commit(buckets);
      }
      buckets = newBuckets;
      bucketCount = newBucketCount;
      slotMask = MIN_SLOT_MASK | (2 * Integer.highestOneBit(capacity()) - 1);
      relink();
      updateLimit();
      expected = ++modCount;
    }
    checkUnchanged(expected, "a deallocation");
  }

  /** Fills empty buckets. Older keys, which tend to be the busier ones, end up first in a chain. */
  private void relink() {
    for (int slot = top - 1; slot >= 0; slot--) {
      if (isFree(slot)) {
        continue;
      }
      int hash = hashAt(slot);
      int bucket = bucketOf(hash);
      int head = buckets[bucket] | filterBit(hash);
      if (link(slot) != IN_TREE) {
        setLink(slot, firstOf(head));
        head = withFirst(head, slot);
      }
      buckets[bucket] = head;
    }
  }

  /** Moves keys to the tree where fewer buckets have joined chains into ones that are too long. */
  private void shortenChains() {
    for (int bucket = 0; bucket < buckets.length; bucket++) {
      for (int excess = chainLength(buckets[bucket]) - MAX_CHAIN; excess > 0; excess--) {
        int slot = firstOf(buckets[bucket]);
        addToTree(key(slot), hashAt(slot), slot);
        buckets[bucket] = withFirst(buckets[bucket], link(slot));
        setLink(slot, IN_TREE);
      }
    }
  }

  private void updateLimit() {
    limit = Math.min(capacity(), fit(bucketCount, maxLoadFactor));
  }

  /** Returns how many elements {@code bucketCount} buckets may hold. */
  private static int fit(int bucketCount, float loadFactor) {
    return (int) Math.min(MAX_SLOTS, (double) bucketCount * loadFactor);
  }

  private static int bucketsFor(int count, float loadFactor) {
    return powerOfTwoAtLeast((int) Math.ceil(count / (double) loadFactor));
  }

  private static int powerOfTwoAtLeast(int n) {
    return n <= 1 ? 1 : Integer.highestOneBit(n - 1) << 1;
  }

  private static int checkBucketCount(int count, int least) {
    if (count < least || count > MAX_BUCKETS) {
      throw new IllegalArgumentException(
          "the bucket count is " + count + ", but must be from " + least + " to " + MAX_BUCKETS);
    }
    return count;
  }

  // Copying

  /** Fills this table, which is new, with the elements of one that hashes alike, in their order. */
  void copyFrom(Table<? extends K, ? extends V> source) {
    int expected = source.modCount;
    if (source.size > source.capacity() / 4 && source.maxLoadFactor == maxLoadFactor) {
      copyArrays(source);
      return;
    }
    expect(source.size);
    source.checkUnchanged(expected, "a copy");
    for (int from = source.first(); from < source.top; from = source.after(from)) {
      int slot = add(source.key(from), source.hashAt(from));
      source.checkUnchanged(expected, "a copy");
      if (hasValues()) {
        setValue(slot, source.value(from));
      }
    }
  }

  private void copyArrays(Table<?, ?> source) {
    int expected = source.modCount;
    try (var exchange = new ArrayExchange(allocator)) {
      int[] newBuckets = exchange.copyOf(source.buckets, source.buckets.length);
      int[] newLinks = exchange.copyOf(source.links, source.links.length);
      int[] newHoles = exchange.copyOf(source.holes, source.holes.length);
      @Nullable Object[] newEntries = exchange.copyOf(source.entries, source.entries.length);
      source.checkUnchanged(expected, "a copy");
      exchange.commit();
      buckets = newBuckets;
      links = newLinks;
      holes = newHoles;
      entries = newEntries;
    }
    copyCounters(source);
    bucketCount = source.bucketCount;
    slotMask = source.slotMask;
    limit = source.limit;
    tree = source.tree == null ? null : source.tree.copyFor(this);
  }

  /** Runs {@code filling} on this table, which is new, and gives its arrays back if that fails. */
  @CanIgnoreReturnValue
  Table<K, V> filledBy(Consumer<Table<K, V>> filling) {
    boolean filled = false;
    try {
      filling.accept(this);
      filled = true;
      return this;
    } finally {
      if (!filled) {
        release();
      }
    }
  }
}

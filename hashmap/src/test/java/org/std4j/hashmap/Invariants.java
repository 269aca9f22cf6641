package org.std4j.hashmap;

/** Checks all that the comments of {@link Slots} and {@link Table} promise. */
final class Invariants {
  private Invariants() {}

  static void check(HashContainer<?, ?, ?, ?> container) {
    Table<?, ?> table = container.table;
    checkSlots(table);
    int chained = 0;
    for (int bucket = 0; bucket < table.buckets.length; bucket++) {
      for (int slot = table.firstOf(table.buckets[bucket]); slot >= 0; slot = table.link(slot)) {
        require(slot < table.top && !table.isFree(slot), "chains hold live slots");
        require(
            (table.hashAt(slot) & (table.buckets.length - 1)) == bucket,
            "keys are in their buckets");
        require(++chained <= table.size, "chains end");
      }
    }
    int inTree = table.tree == null ? 0 : table.tree.countInBucket(0, 1);
    require(chained + inTree == table.size, "each key is in a chain or in the tree");
    require(
        table.tree == null
            || (inTree > 0 && table.tree.height() <= 1.45 * Math.log(inTree + 2) / Math.log(2)),
        "the tree is balanced");
    require(container.loadFactor() <= container.maxLoadFactor(), "the load is within its maximum");
  }

  private static void checkSlots(Table<?, ?> table) {
    int live = 0;
    int previous = Slots.NONE;
    for (int slot = 0; slot < table.capacity(); slot++) {
      if (slot >= table.top || table.isFree(slot)) {
        require(
            table.key(slot) == null && (!table.hasValues() || table.value(slot) == null),
            "nothing dead is kept alive");
        continue;
      }
      require(table.after(previous) == slot && table.before(slot) == previous, "steps jump holes");
      require(table.find(table.key(slot)) == slot, "each key is found");
      previous = slot;
      live++;
    }
    require(
        table.after(previous) == table.top && table.before(table.top) == previous,
        "steps reach the end");
    require(
        live == table.size && table.hasHoles() == (live < table.top), "the size counts live slots");
  }

  private static void require(boolean holds, String invariant) {
    if (!holds) {
      throw new AssertionError("broken invariant: " + invariant);
    }
  }
}

package org.std4j.hashmap;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.std4j.core.Allocator;

/** Writes and reads the elements of a table. Nothing in a stream depends on the table's layout. */
final class SerialForm {
  private static final int VERSION = 1;

  private SerialForm() {}

  static void write(Table<?, ?> table, ObjectOutputStream out) throws IOException {
    int expected = table.modCount;
    out.writeInt(VERSION);
    writeFunction(table.hashing.customHash(), "hash function", out);
    writeFunction(table.hashing.customEqual(), "equality", out);
    out.writeInt(table.size);
    for (int slot = table.first(); slot < table.top; slot = table.after(slot)) {
      Object value = table.hasValues() ? table.value(slot) : null;
      out.writeObject(table.key(slot));
      if (table.hasValues()) {
        out.writeObject(value);
      }
      table.checkUnchanged(expected, "serialization");
    }
    // Without this, a size that was corrupted downward would drop elements unnoticed.
    out.writeInt(table.size);
  }

  private static void writeFunction(@Nullable Object function, String role, ObjectOutputStream out)
      throws IOException {
    try {
      out.writeObject(function);
    } catch (NotSerializableException cause) {
      var named =
          new NotSerializableException(
              "the "
                  + role
                  + " "
                  + requireNonNull(function).getClass().getName()
                  + " is not serializable: implement Serializable, or cast a lambda to its type & Serializable");
      named.initCause(cause);
      throw named;
    }
  }

  /** Gives {@code container} its table before reading elements, as those may refer back to it. */
  static <K extends @Nullable Object, V extends @Nullable Object> void read(
      HashContainer<K, V, ?, ?> container, boolean hasValues, ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    try {
      int version = in.readInt();
      if (version != VERSION) {
        throw new InvalidObjectException(
            "the stream has version "
                + version
                + " of the hash table form, and this release reads version "
                + VERSION);
      }
      container.table =
          new Table<>(hasValues, Table.DEFAULT_BUCKETS, readHashing(in), Allocator.heap());
      readElements(container.table, in);
    } catch (OptionalDataException | EOFException cause) {
      InvalidObjectException refusal =
          corrupt("it is cut short, or holds another number of elements than it claims");
      refusal.initCause(cause);
      throw refusal;
    }
  }

  private static Hashing readHashing(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    Object hash =
        Objects.<Object>requireNonNullElse(in.readObject(), Hashing.NATURAL.hashFunction());
    Object equal = Objects.<Object>requireNonNullElse(in.readObject(), Hashing.NATURAL.keyEq());
    if (hash instanceof ToIntFunction<?> function && equal instanceof BiPredicate<?, ?> predicate) {
      return Hashing.of(function, predicate);
    }
    throw corrupt(
        "its hash function is a "
            + hash.getClass().getName()
            + " and its equality a "
            + equal.getClass().getName());
  }

  /** The table grows as elements arrive: the size that a stream claims reserves nothing. */
  @SuppressWarnings("unchecked") // A stream carries no type arguments to check.
  private static <K extends @Nullable Object, V extends @Nullable Object> void readElements(
      Table<K, V> table, ObjectInputStream in) throws IOException, ClassNotFoundException {
    int size = in.readInt();
    if (size < 0 || size > Table.MAX_SLOTS) {
      throw corrupt("it claims " + size + " elements");
    }
    for (int i = 0; i < size; i++) {
      K key = (K) in.readObject();
      if (table.hasValues()) {
        V value = (V) in.readObject();
        table.setValue(addNew(table, key), value);
      } else {
        addNew(table, key);
      }
    }
    int sizeAgain = in.readInt();
    if (sizeAgain != size) {
      throw corrupt("it claims both " + size + " and " + sizeAgain + " elements");
    }
  }

  @CanIgnoreReturnValue
  private static <K extends @Nullable Object> int addNew(Table<K, ?> table, K key)
      throws InvalidObjectException {
    int hash = table.hash(key);
    if (table.find(key, hash) >= 0) {
      throw corrupt("the key of element " + table.size + " equals an earlier one");
    }
    return table.add(key, hash);
  }

  private static InvalidObjectException corrupt(String reason) {
    return new InvalidObjectException("the stream of a hash table is corrupt: " + reason);
  }
}

package org.std4j.hashmap;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A table's hash and equality. Null is a key like any other, but neither function ever sees it.
 *
 * @param customHash null for {@code hashCode}
 * @param customEqual null for {@code equals}
 */
record Hashing(
    @Nullable ToIntFunction<Object> customHash, @Nullable BiPredicate<Object, Object> customEqual) {
  static final Hashing NATURAL = new Hashing(null, null);

  /**
   * What users are shown of the defaults. Handed back to a constructor, it is the default again.
   */
  private enum Natural
      implements ToIntFunction<@Nullable Object>, BiPredicate<@Nullable Object, @Nullable Object> {
    INSTANCE;

    @Override
    public int applyAsInt(@Nullable Object key) {
      return Objects.hashCode(key);
    }

    @Override
    public boolean test(@Nullable Object key, @Nullable Object other) {
      return Objects.equals(key, other);
    }
  }

  // Map.get takes any Object. A function that is given a stranger throws ClassCastException, as
  // Map allows.
  @SuppressWarnings("unchecked")
  static Hashing of(ToIntFunction<?> hash, BiPredicate<?, ?> equal) {
    return new Hashing(
        requireNonNull(hash, "hash") == Natural.INSTANCE ? null : (ToIntFunction<Object>) hash,
        requireNonNull(equal, "equal") == Natural.INSTANCE
            ? null
            : (BiPredicate<Object, Object>) equal);
  }

  /** Returns the hash of {@code key}, with its high bits folded into those that pick a bucket. */
  int hash(@Nullable Object key) {
    if (key == null) {
      return 0;
    }
    int hash = customHash == null ? hashCodeOf(key) : customHash.applyAsInt(key);
    return hash ^ (hash >>> 16);
  }

  boolean equal(@Nullable Object key, @Nullable Object other) {
    if (key == null || other == null) {
      return key == other;
    }
    return customEqual == null ? equalsOf(key, other) : customEqual.test(key, other);
  }

  // All tables share the type profile of these two calls, so in a real program the JIT inlines
  // neither. Naming the commonest classes of key has it inline theirs.
  private static int hashCodeOf(Object key) {
    if (key instanceof String string) {
      return string.hashCode();
    }
    if (key instanceof Integer number) {
      return number.hashCode();
    }
    return key instanceof Long number ? number.hashCode() : key.hashCode();
  }

  private static boolean equalsOf(Object key, Object other) {
    if (key instanceof String string) {
      return string.equals(other);
    }
    if (key instanceof Integer number) {
      return number.equals(other);
    }
    return key instanceof Long number ? number.equals(other) : key.equals(other);
  }

  @SuppressWarnings("NullAway") // A custom function is returned as the user gave it.
  ToIntFunction<@Nullable Object> hashFunction() {
    return customHash == null ? Natural.INSTANCE : customHash;
  }

  @SuppressWarnings("NullAway") // A custom function is returned as the user gave it.
  BiPredicate<@Nullable Object, @Nullable Object> keyEq() {
    return customEqual == null ? Natural.INSTANCE : customEqual;
  }
}

package org.std4j.core.internal;

/** How messages refer to a sequence. */
public final class Names {
  private Names() {}

  /** Names {@code sequence} by class and identity: its own text may be huge, or endless. */
  public static String of(Object sequence) {
    String name = sequence.getClass().getSimpleName();
    return (name.isEmpty() ? sequence.getClass().getName() : name)
        + "@"
        + Integer.toHexString(System.identityHashCode(sequence));
  }
}

package org.std4j.core.internal;

/** The one cast behind "algorithms keep the caller's iterator type". */
public final class OwnType {
  private OwnType() {}

  /** Returns {@code stepped}, which was reached by steps from {@code origin}, as the same type. */
  @SuppressWarnings({
    "unchecked",
    "UnusedVariable"
  }) // By law, a step returns the iterator's own type.
  public static <I> I of(I origin, Object stepped) {
    return (I) stepped;
  }
}

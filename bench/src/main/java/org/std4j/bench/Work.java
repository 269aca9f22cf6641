package org.std4j.bench;

/**
 * What one contender does in a benchmark, with its input already made.
 *
 * <p>The clock is read around each call of {@link #run}, so a call should last 10 microseconds or
 * more: give small inputs in batches.
 */
@FunctionalInterface
public interface Work {
  /** Does the timed work, and returns something that depends on all of it. */
  Object run();

  /** Gets ready for the next {@link #run}, untimed: turns to the next input, or restores one. */
  default void prepare() {}

  /**
   * Uses the code under test briefly with other lambdas and types, as the rest of a real program
   * would. It is called many times before the warm-up, so that the JIT's profiles are polluted.
   */
  default void pollute() {}

  /**
   * Returns what all contenders must agree on, given the result of the first {@link #run}. It is
   * untimed, and of a type that {@link Checksum} takes.
   */
  default Object answer(Object result) {
    return result;
  }
}

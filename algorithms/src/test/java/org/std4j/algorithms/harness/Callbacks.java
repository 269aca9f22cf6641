package org.std4j.algorithms.harness;

import java.util.function.IntUnaryOperator;

/**
 * The predicates, orders and operations of one call, twins of those in the C++ generator. They
 * count how often they are called, and can be made to misbehave.
 */
public final class Callbacks {
  /** No operation gives a code above this, or below zero. */
  static final int GREATEST_RESULT = 120;

  private final Coding coding;
  private final int grain;
  private long calls;
  private IntUnaryOperator distortion = IntUnaryOperator.identity();
  private long sabotagedCall = -1;
  private Runnable sabotage;

  Callbacks(Coding coding, int grain) {
    this.coding = coding;
    this.grain = grain;
  }

  /** Returns the key by which a code is ordered: see {@link Case#grain}. */
  static int keyOf(int code, int grain) {
    return Math.floorDiv(code, grain);
  }

  int keyOf(Object x) {
    return keyOf(coding.codeOf(x), grain);
  }

  public long calls() {
    return calls;
  }

  /** Runs {@code action} in the middle of the call with this number, counted from 0. */
  public void during(long call, Runnable action) {
    sabotagedCall = call;
    sabotage = action;
  }

  /** Passes the sign of each comparison, on which the predicates rest too, through a liar. */
  public void distort(IntUnaryOperator liar) {
    distortion = liar;
  }

  Object element(int code) {
    return coding.of(code, this);
  }

  void count() {
    if (calls++ == sabotagedCall) {
      sabotage.run();
    }
  }

  int compare(Object x, Object y) {
    count();
    return distortion.applyAsInt(Integer.compare(keyOf(x), keyOf(y)));
  }

  static int scrambled(int code) {
    return Math.floorMod(7L * code + 3, 101);
  }

  Object scramble(Object x) {
    return result(scrambled(coding.codeOf(x)));
  }

  /** Neither associative nor commutative. */
  Object mix(Object x, Object y) {
    return result(Math.floorMod(3L * coding.codeOf(x) + 5L * coding.codeOf(y) + 1, 101));
  }

  /** Associative and commutative. */
  Object add(Object x, Object y) {
    return result(Math.floorMod((long) coding.codeOf(x) + coding.codeOf(y), 101));
  }

  /** Associative only. */
  Object compose(Object x, Object y) {
    int f = Math.floorMod(coding.codeOf(x), 121);
    int g = Math.floorMod(coding.codeOf(y), 121);
    return result((f / 11 * (g / 11)) % 11 * 11 + ((f % 11) * (g / 11) + g % 11) % 11);
  }

  Object generate() {
    return result(scrambled((int) calls));
  }

  private Object result(int code) {
    count();
    return element(code);
  }
}

package org.std4j.algorithms.harness;

import java.util.Comparator;
import org.std4j.core.Comparators;

/** The ways in which a caller may state an order. */
public enum OrderStyle {
  THREE_WAY,
  BY_LESS,
  /** A comparator ported from C++ that calls a tie "greater". */
  NEVER_ZERO,
  /** The constant {@code less()} or {@code greater()}, which fast paths look for. */
  CONSTANT;

  Comparator<Object> order(Callbacks callbacks, Element element, int grain) {
    return switch (this) {
      case THREE_WAY -> callbacks::compare;
      case BY_LESS -> Comparators.byLess((x, y) -> callbacks.compare(x, y) < 0);
      case NEVER_ZERO -> (x, y) -> callbacks.compare(x, y) < 0 ? -1 : 1;
      case CONSTANT -> {
        if (element == Element.ITEM || grain == 1) {
          yield Sequence.cast(Comparators.<Integer>less());
        }
        yield grain == -1 ? Sequence.cast(Comparators.<Integer>greater()) : callbacks::compare;
      }
    };
  }
}

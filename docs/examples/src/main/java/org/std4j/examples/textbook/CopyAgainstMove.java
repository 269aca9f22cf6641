package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

import java.util.ArrayList;
import java.util.List;

/** Both hand over the same objects. A move also takes them out of the source. */
public final class CopyAgainstMove {
  private CopyAgainstMove() {}

  public static void main(String[] args) {
    var source = new ArrayList<>(List.of(new StringBuilder("ink"), new StringBuilder("pen")));

    var copied = new ArrayList<StringBuilder>();
    copy(begin(source), end(source), backInserter(copied));
    System.out.println("copied " + copied + ", leaving " + source);

    var moved = new ArrayList<StringBuilder>();
    copy(moveIterator(begin(source)), moveIterator(end(source)), backInserter(moved));
    System.out.println("moved " + moved + ", leaving " + source);

    // A StringBuilder is equal only to itself.
    System.out.println("the same objects: " + equal(range(copied), range(moved)));
  }
}

package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.std4j.hashmap.UnorderedMap;

/** Construction, copy, move, swap and assignment. */
public final class MapAsContainer {
  private MapAsContainer() {}

  public static void main(String[] args) {
    var anyCase =
        new UnorderedMap<String, Integer>(
            16, key -> key.toLowerCase(Locale.ROOT).hashCode(), String::equalsIgnoreCase);
    anyCase.insert("Ada", 36);
    anyCase.insert("ADA", 99);
    System.out.println("own hash " + anyCase + " in " + anyCase.bucketCount() + " buckets");

    var literal = UnorderedMap.of("a", 1, "b", 2);
    var tree = new TreeMap<>(Map.of("x", 8, "y", 9));
    var fromRange = new UnorderedMap<>(begin(tree), end(tree));
    System.out.println("literal " + literal + ", from a range " + fromRange);

    var copy = literal.copy();
    copy.erase("a");
    System.out.println("copy " + copy + ", original " + literal);

    var moved = new UnorderedMap<String, Integer>();
    moved.moveFrom(literal);
    System.out.println("moved " + moved + ", leaving " + literal);

    moved.swap(fromRange);
    System.out.println("swapped " + moved + " and " + fromRange);

    copy.assign(moved);
    System.out.println("assigned " + copy);

    try {
      System.out.println(new UnorderedMap<String, Integer>(0));
    } catch (IllegalArgumentException e) {
      System.out.println("0 buckets are refused");
    }
  }
}

package org.std4j.examples.textbook;

import static org.std4j.algorithms.Std.*;

import java.util.ArrayList;
import java.util.TreeMap;
import org.std4j.hashmap.UnorderedMap;

/** With iterators, a map works in loops and in every algorithm. */
public final class MapAsRange {
  private MapAsRange() {}

  public static void main(String[] args) {
    var map = UnorderedMap.of("ant", 6, "bird", 2, "cat", 4);

    var byIterator = new ArrayList<String>();
    for (var it = map.begin(); !it.equals(map.end()); it = it.next()) {
      byIterator.add(it.key() + "=" + it.value());
    }
    System.out.println("iterator " + byIterator);

    var byForEach = new ArrayList<String>();
    for (var entry : map) {
      byForEach.add(entry.getKey() + "=" + entry.getValue());
    }
    System.out.println("for-each " + byForEach);

    var tree = new TreeMap<String, Integer>();
    copy(map.begin(), map.end(), inserter(tree));
    System.out.println("TreeMap " + tree + ", equal: " + map.equals(tree));

    System.out.println("reversed " + to(map.rbegin(), map.rend(), ArrayList::new));
  }
}

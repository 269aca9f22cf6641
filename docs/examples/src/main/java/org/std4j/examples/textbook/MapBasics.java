package org.std4j.examples.textbook;

import org.std4j.hashmap.UnorderedMap;

/** Insert, find, erase and assign. */
public final class MapBasics {
  private MapBasics() {}

  public static void main(String[] args) {
    var map = new UnorderedMap<Integer, Integer>();
    map.insert(4, 40);
    map.insert(6, 60);
    lookUp(map, 4);

    map.erase(4);
    lookUp(map, 4);

    map.insertOrAssign(4, 35);
    map.insertOrAssign(4, 60);
    lookUp(map, 4);
  }

  private static void lookUp(UnorderedMap<Integer, Integer> map, int key) {
    var found = map.find(key);
    System.out.println(found.equals(map.end()) ? "end" : found.value().toString());
  }
}

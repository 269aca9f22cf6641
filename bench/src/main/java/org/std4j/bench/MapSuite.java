package org.std4j.bench;

import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.std4j.bench.Comparison.Measure;
import org.std4j.core.Allocator;
import org.std4j.hashmap.UnorderedMap;

/** The hash map. */
final class MapSuite {
  private static final MapWork OURS =
      new MapWork(
          Comparison.STD4J, UnorderedMap::new, map -> ((UnorderedMap<Object, Integer>) map).copy());
  private static final MapWork HASH_MAP = new MapWork("`HashMap`", HashMap::new, HashMap::new);
  private static final List<MapWork> OTHERS =
      List.of(
          new MapWork("`LinkedHashMap`", LinkedHashMap::new, LinkedHashMap::new),
          new MapWork(
              "fastutil",
              Object2ObjectOpenHashMap::new,
              map -> ((Object2ObjectOpenHashMap<Object, Integer>) map).clone()),
          new MapWork("Eclipse Collections", UnifiedMap::new, UnifiedMap::new));

  private static final int SMALL = MapKeys.SMALL;
  private static final int MEDIUM = 100_000;
  private static final int LARGE = 1_000_000;

  /** Shorter than the default, since there are so many rows. */
  private static final Schedule BRIEF = new Schedule(1, 5, 5, 100);

  /** A call on a large map outlasts an iteration, and warms the JIT by itself. */
  private static final Schedule FEW_CALLS = new Schedule(1, 2, 4, 100);

  private final MapKeys keys;
  private final int size;

  private MapSuite(MapKeys keys, int size) {
    this.keys = keys;
    this.size = size;
  }

  static List<Comparison> comparisons() {
    List<Comparison> all = new ArrayList<>();
    for (MapKeys keys : List.of(MapKeys.STRINGS, MapKeys.LONGS)) {
      for (int size : new int[] {SMALL, MEDIUM, LARGE}) {
        all.addAll(new MapSuite(keys, size).operations());
      }
    }
    // A stable sort, so that the rows of one operation are together and keep their order.
    List<String> order = all.stream().map(MapSuite::operationOf).distinct().toList();
    all.sort(Comparator.comparing(comparison -> order.indexOf(operationOf(comparison))));
    all.add(footprint("grown", "after inserts only", false, Target.costAtMost(0.8), OTHERS));
    all.add(footprint("churned", "once an erased slot is reused", true, Target.NONE, List.of()));
    all.add(shortLived(20));
    all.add(shortLived(SMALL));
    all.add(shortLived(MEDIUM));
    return all;
  }

  private static String operationOf(Comparison comparison) {
    return comparison.name().replaceFirst("/[^/]*$", "");
  }

  private List<Comparison> operations() {
    Target insertTarget =
        size == SMALL ? Target.NONE : Target.timesAsFast(size == MEDIUM ? 1.3 : 3);
    Target thrice = Target.timesAsFast(3);
    IntFunction<String> allKeys = n -> MapKeys.forTwin(keys.ofEachMap(n));
    return List.of(
        row("insert", "insert", insertTarget, (map, n) -> map.insert(keys, n), allKeys),
        lookUp("hit", true),
        lookUp("miss", false),
        row(
            "erase",
            "erase",
            Target.LEVEL,
            (map, n) -> map.erase(keys, n),
            n -> MapKeys.forTwin(keys.ofEachMap(n), keys.shuffledOfEachMap(n))),
        row(
                "count",
                "word count",
                Target.LEVEL,
                (map, n) -> map.countWords(keys, n),
                n -> MapKeys.forTwin(new Object[0][], keys.text(n)))
            .per((long) size + MapKeys.lookups(size)),
        row(
            "iterate",
            "`entrySet` loop",
            thrice,
            (map, n) -> map.scan(keys, n, MapWork::sumByEntrySet),
            allKeys),
        againstHashMap(
            "for-each", "`forEach`", thrice, (map, n) -> map.scan(keys, n, MapWork::sumByForEach)),
        againstHashMap(
            "count-if", "`countIf` (peer: a loop)", thrice, (map, n) -> map.countIf(keys, n)),
        row("copy", "copy", thrice, (map, n) -> map.copy(keys, n), allKeys));
  }

  private Comparison lookUp(String id, boolean present) {
    return row(
            id,
            id,
            Target.LEVEL,
            (map, n) -> map.lookUp(keys, n, present),
            n -> MapKeys.forTwin(new Object[][] {keys.range(0, n)}, keys.probes(n, present)))
        .per(MapKeys.lookups(size));
  }

  /** The peers other than {@code HashMap} run on one type of key at each size. */
  private Comparison row(
      String id,
      String title,
      Target target,
      BiFunction<MapWork, Integer, Work> work,
      IntFunction<String> twinInput) {
    Comparison comparison = againstHashMap(id, title, target, work);
    if (keys.equals(size == LARGE ? MapKeys.LONGS : MapKeys.STRINGS)) {
      OTHERS.forEach(
          other -> comparison.peer(other.name(), Target.NONE, n -> work.apply(other, n)));
      comparison.twin("`std::unordered_map`", Target.NONE, "map", id + "-" + keys.id(), twinInput);
    }
    return comparison;
  }

  private Comparison againstHashMap(
      String id, String title, Target target, BiFunction<MapWork, Integer, Work> work) {
    return new Comparison(
            "map/" + id + "/" + keys.id() + "-" + size,
            String.format(Locale.ROOT, "%s, %,d %s", title, size, keys.title()),
            size)
        .per((long) size * MapKeys.maps(size))
        .heap(size == LARGE ? 768 : 256)
        .scheduled(size == LARGE ? FEW_CALLS : BRIEF)
        .std4j(n -> work.apply(OURS, n))
        .peer(HASH_MAP.name(), target, n -> work.apply(HASH_MAP, n));
  }

  private static Comparison footprint(
      String id, String title, boolean churned, Target target, List<MapWork> others) {
    var comparison =
        new Comparison("map/bytes/" + id, title, 8_000)
            .per(1)
            .clean()
            .measuring(Measure.FIGURE)
            .std4j(n -> OURS.footprint(n, churned))
            .peer(HASH_MAP.name(), target, n -> HASH_MAP.footprint(n, churned));
    others.forEach(
        other -> comparison.peer(other.name(), Target.NONE, n -> other.footprint(n, churned)));
    return comparison;
  }

  private static Comparison shortLived(int size) {
    return new Comparison(
            "map/pooling/" + size, String.format(Locale.ROOT, "pooled maps of %,d", size), size)
        .per((long) size * MapKeys.maps(size))
        .scheduled(BRIEF)
        .measuring(Measure.TIME_AND_ALLOCATION)
        .std4j(n -> shortLived(n, Allocator.pooling(16 << 20)))
        .peer("`Allocator.heap()`", Target.NONE, n -> shortLived(n, Allocator.heap()))
        .peer(HASH_MAP.name(), Target.NONE, n -> shortLived(n, HASH_MAP, map -> {}));
  }

  private static Work shortLived(int n, Allocator allocator) {
    var defaults = new UnorderedMap<Object, Integer>();
    var maps =
        new MapWork(
            OURS.name(),
            () ->
                new UnorderedMap<>(
                    defaults.bucketCount(), defaults.hashFunction(), defaults.keyEq(), allocator),
            OURS.copier());
    return shortLived(n, maps, map -> ((UnorderedMap<Object, Integer>) map).release());
  }

  private static Work shortLived(int n, MapWork maps, Consumer<Map<Object, Integer>> dispose) {
    Object[][] keys = MapKeys.STRINGS.ofEachMap(n);
    return maps.polluted(
        () -> {
          long entries = 0;
          for (Object[] each : keys) {
            Map<Object, Integer> map = maps.filled(each);
            entries += map.size();
            dispose.accept(map);
          }
          return entries;
        });
  }
}

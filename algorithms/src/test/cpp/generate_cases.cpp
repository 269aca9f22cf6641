// Prints seeded calls of the standard algorithms with the library's answers, for ReplayTest.
// With the argument "large" it prints many more. The names match those in Catalog.java, and the
// callbacks those in Callbacks.java.
//
// A call marked "derived" is missing from g++ 12, or from C++: its answer is put together from
// algorithms that g++ 12 has.

#include <iterator>
#include <numeric>
#include <random>
#include <string>

#include "recorder.h"

namespace {

int mod(long long x, int m) { return static_cast<int>((x % m + m) % m); }

// Every operation gives a value that fits a byte.
Item scramble(Item x) { return {mod(7LL * x.value + 3, 101)}; }
// Neither associative nor commutative.
Item mix(Item x, Item y) { return {mod(3LL * x.value + 5LL * y.value + 1, 101)}; }
// Associative and commutative.
Item add(Item x, Item y) { return {mod(1LL * x.value + y.value, 101)}; }
// Associative only: 11 p + q stands for the map t -> p t + q modulo 11, and these are composed.
Item compose(Item x, Item y) {
  int f = mod(x.value, 121), g = mod(y.value, 121);
  return {f / 11 * (g / 11) % 11 * 11 + (f % 11 * (g / 11) + g % 11) % 11};
}

template <class Number>
std::vector<Number> numbers(Item* first, Item* last) {
  std::vector<Number> result;
  for (; first != last; ++first) result.push_back(first->value);
  return result;
}

using In = Input;
using std::make_reverse_iterator;

class Generator : Recorder {
 public:
  using Recorder::Recorder;

  void run() {
    finding();
    matching("", std::equal_to<>());
    matching("/asymmetric", std::less_equal<>());
    comparing();
    copying();
    removing();
    reordering();
    partitioning();
    sorting();
    binarySearch();
    merging();
    heaps();
    minMax();
    folds();
    scans();
    sums<int>("/int");
    sums<long long>("/long");
    sums<double>("/double");
    integers<int>("/int");
    integers<long long>("/long");
    record("midpoint/positions", {}, [&] { return std::midpoint(middle, last); });
    record("midpoint/positions/reversed", {}, [&] { return std::midpoint(last, middle); });
  }

 private:
  std::function<bool(Item)> pred = [this](Item x) { return x < value; };
  std::function<bool(Item)> isValue = [this](Item x) { return x == value; };
  std::function<void(Item)> visit = [this](Item x) { shown.push_back(x.value); };
  std::mt19937 random;

  static auto generator() {
    return [calls = 0]() mutable { return scramble({calls++}); };
  }

  // The end of as much of the first range as the second can match.
  Item* shorterLast() { return first + std::min(last - first, last2 - first2); }

  Item* findLast(const std::function<bool(Item)>& test) {
    Item* after =
        std::find_if(make_reverse_iterator(last), make_reverse_iterator(first), test).base();
    return after == first ? last : after - 1;
  }

  Item foldRight(Item* end, Item init) {
    return std::accumulate(make_reverse_iterator(end), make_reverse_iterator(first), init,
                           [](Item sum, Item x) { return mix(x, sum); });
  }

  void finding() {
    record("allOf", {}, [&] { return std::all_of(first, last, pred); });
    record("anyOf", {}, [&] { return std::any_of(first, last, pred); });
    record("noneOf", {}, [&] { return std::none_of(first, last, pred); });
    record("forEach", {}, [&] { std::for_each(first, last, visit); });
    record("forEachN", {}, [&] { return std::for_each_n(first, count, visit); });
    record("find", {}, [&] { return std::find(first, last, value); });
    record("findIf", {}, [&] { return std::find_if(first, last, pred); });
    record("findIfNot", {}, [&] { return std::find_if_not(first, last, pred); });
    record("count", {}, [&] { return std::count(first, last, value); });
    record("countIf", {}, [&] { return std::count_if(first, last, pred); });
    // Derived.
    record("findLast", {}, [&] { return findLast(isValue); });
    record("findLastIf", {}, [&] { return findLast(pred); });
    record("findLastIfNot", {}, [&] { return findLast(std::not_fn(pred)); });
    record("contains", {}, [&] { return std::find(first, last, value) != last; });
    record("findAll", {}, [&] {
      for (Item* at = first; (at = std::find_if(at, last, pred)) != last; ++at) {
        shown.push_back(at - first);
      }
    });
  }

  // Run a second time with an asymmetric predicate, which shows the order of its arguments.
  void matching(const std::string& variant, std::function<bool(Item, Item)> match) {
    Steps twin = {&In::twin, &In::perhapsResized};
    Steps longTwin = {&In::twin, &In::longEnough};
    Steps needle = {&In::needle};
    auto name = [&](const char* algorithm) { return algorithm + variant; };
    record(name("adjacentFind"), {}, [&] { return std::adjacent_find(first, last, match); });
    record(name("mismatch"), twin,
           [&] { return std::mismatch(first, last, first2, last2, match); });
    record(name("mismatch/open"), longTwin,
           [&] { return std::mismatch(first, last, first2, match); });
    record(name("equal"), twin, [&] { return std::equal(first, last, first2, last2, match); });
    record(name("equal/open"), longTwin, [&] { return std::equal(first, last, first2, match); });
    record(name("search"), needle, [&] { return std::search(first, last, first2, last2, match); });
    record(name("searchN"), {&In::runLength},
           [&] { return std::search_n(first, last, count, value, match); });
    record(name("findEnd"), needle,
           [&] { return std::find_end(first, last, first2, last2, match); });
    record(name("findFirstOf"), {&In::few},
           [&] { return std::find_first_of(first, last, first2, last2, match); });
    // Derived.
    record(name("containsSubrange"), needle, [&] {
      return first2 == last2 || std::search(first, last, first2, last2, match) != last;
    });
    record(name("startsWith"), needle,
           [&] { return std::mismatch(first, last, first2, last2, match).second == last2; });
    record(name("endsWith"), needle, [&] {
      return last2 - first2 <= last - first &&
             std::equal(last - (last2 - first2), last, first2, match);
    });
  }

  void comparing() {
    Steps twin = {&In::twin, &In::perhapsResized};
    record("isPermutation", {&In::twin, &In::scrambled, &In::perhapsResized},
           [&] { return std::is_permutation(first, last, first2, last2); });
    record("isPermutation/open", {&In::twin, &In::scrambled, &In::longEnough},
           [&] { return std::is_permutation(first, last, first2); });
    record("lexicographicalCompare", twin,
           [&] { return std::lexicographical_compare(first, last, first2, last2); });
    record("lexicographicalCompareThreeWay", twin,
           [&] { return std::lexicographical_compare_three_way(first, last, first2, last2); });
  }

  void copying() {
    Steps other = {&In::other};
    Steps longOther = {&In::longEnough};
    Steps signedCount = {&In::countFromMinusOne};
    record("copy", {}, [&] { return std::copy(first, last, out); });
    record("copy/leftward", {&In::nonEmpty, &In::positiveCount},
           [&] { return std::copy(middle, last, first); });
    record("copyN", signedCount, [&] { return std::copy_n(first, count, out); });
    record("copyIf", {}, [&] { return std::copy_if(first, last, out, pred); });
    record("copyBackward", {}, [&] { return std::copy_backward(first, last, outEnd); });
    record("copyBackward/rightward", {&In::nonEmpty},
           [&] { return std::copy_backward(first, middle, last); });
    record("move", {}, [&] { return std::move(first, last, out); });
    record("moveBackward", {}, [&] { return std::move_backward(first, last, outEnd); });
    record("swapRanges", other, [&] {
      auto ends = std::ranges::swap_ranges(first, last, first2, last2);
      return std::pair(ends.in1, ends.in2);
    });
    record("swapRanges/open", longOther, [&] { return std::swap_ranges(first, last, first2); });
    record("iterSwap", {&In::nonEmpty, &In::longEnough}, [&] { std::iter_swap(middle, first2); });
    record("transform", {}, [&] { return std::transform(first, last, out, scramble); });
    record("transform/inPlace", {}, [&] { return std::transform(first, last, first, scramble); });
    record("transform/binary", other,
           [&] { return std::ranges::transform(first, last, first2, last2, out, mix).out; });
    record("transform/binary/open", longOther,
           [&] { return std::transform(first, last, first2, out, mix); });
    record("transform/binary/inPlace", longOther,
           [&] { return std::transform(first, last, first2, first, mix); });
    record("fill", {}, [&] { std::fill(first, last, value); });
    record("fillN", signedCount, [&] { return std::fill_n(out, count, value); });
    record("generate", {}, [&] { std::generate(first, last, generator()); });
    record("generateN", signedCount, [&] { return std::generate_n(out, count, generator()); });
    record("replace", {}, [&] { std::replace(first, last, value, scramble(value)); });
    record("replaceIf", {}, [&] { std::replace_if(first, last, pred, scramble(value)); });
    record("replaceCopy", {},
           [&] { return std::replace_copy(first, last, out, value, scramble(value)); });
    record("replaceCopyIf", {},
           [&] { return std::replace_copy_if(first, last, out, pred, scramble(value)); });
  }

  void removing() {
    record("remove", {}, [&] { return std::remove(first, last, value); });
    record("removeIf", {}, [&] { return std::remove_if(first, last, pred); });
    record("removeCopy", {}, [&] { return std::remove_copy(first, last, out, value); });
    record("removeCopyIf", {}, [&] { return std::remove_copy_if(first, last, out, pred); });
    record("unique", {}, [&] { return std::unique(first, last); });
    record("uniqueCopy", {}, [&] { return std::unique_copy(first, last, out); });
  }

  void reordering() {
    Steps anyCount = {&In::countPastTheEnd};
    record("reverse", {}, [&] { std::reverse(first, last); });
    record("reverseCopy", {}, [&] { return std::reverse_copy(first, last, out); });
    recordAcrossThresholds("rotate", {}, [&] { return std::rotate(first, middle, last); });
    record("rotateCopy", {}, [&] { return std::rotate_copy(first, middle, last, out); });
    record("shiftLeft", anyCount, [&] { return std::shift_left(first, last, count); });
    record("shiftRight", anyCount, [&] { return std::shift_right(first, last, count); });
    record("shuffle", {}, [&] { std::shuffle(first, last, random); });
    for (const char* name : {"sample", "sample/reservoir"}) {
      record(name, anyCount, [&] { return std::sample(first, last, out, count, random); });
    }
    record("nextPermutation", {}, [&] { return std::next_permutation(first, last); });
    record("prevPermutation", {}, [&] { return std::prev_permutation(first, last); });
  }

  void partitioning() {
    record("isPartitioned", {&In::sorted, &In::perhapsSpoiled},
           [&] { return std::is_partitioned(first, last, pred); });
    recordAcrossThresholds("partition", {}, [&] { return std::partition(first, last, pred); });
    recordAcrossThresholds("stablePartition", {},
                           [&] { return std::stable_partition(first, last, pred); });
    record("partitionCopy", {}, [&] { return std::partition_copy(first, last, out, out2, pred); });
    record("partitionPoint", {&In::sorted},
           [&] { return std::partition_point(first, last, pred); });
  }

  void sorting() {
    Steps nearlySorted = {&In::sorted, &In::perhapsSpoiled};
    recordAcrossThresholds("sort", {}, [&] { std::sort(first, last); });
    recordAcrossThresholds("stableSort", {}, [&] { std::stable_sort(first, last); });
    recordAcrossThresholds("partialSort", {}, [&] { std::partial_sort(first, middle, last); });
    recordAcrossThresholds("partialSortCopy", {&In::other},
                           [&] { return std::partial_sort_copy(first, last, first2, last2); });
    recordAcrossThresholds("nthElement", {}, [&] { std::nth_element(first, middle, last); });
    record("isSorted", nearlySorted, [&] { return std::is_sorted(first, last); });
    record("isSortedUntil", nearlySorted, [&] { return std::is_sorted_until(first, last); });
  }

  // The forms that search by key have the same answers.
  void binarySearch() {
    Steps sorted = {&In::sorted};
    for (std::string by : {"", "By"}) {
      record("lowerBound" + by, sorted, [&] { return std::lower_bound(first, last, value); });
      record("upperBound" + by, sorted, [&] { return std::upper_bound(first, last, value); });
      record("equalRange" + by, sorted, [&] { return std::equal_range(first, last, value); });
      record("binarySearch" + by, sorted, [&] { return std::binary_search(first, last, value); });
    }
  }

  void merging() {
    Steps both = {&In::other, &In::sorted};
    record("merge", both, [&] { return std::merge(first, last, first2, last2, out); });
    recordAcrossThresholds("inplaceMerge", {&In::sortedHalves},
                           [&] { std::inplace_merge(first, middle, last); });
    record("includes", {&In::subset, &In::sorted},
           [&] { return std::includes(first, last, first2, last2); });
    record("setUnion", both, [&] { return std::set_union(first, last, first2, last2, out); });
    record("setIntersection", both,
           [&] { return std::set_intersection(first, last, first2, last2, out); });
    record("setDifference", both,
           [&] { return std::set_difference(first, last, first2, last2, out); });
    record("setSymmetricDifference", both,
           [&] { return std::set_symmetric_difference(first, last, first2, last2, out); });
  }

  void heaps() {
    Steps nearlyHeap = {&In::heap, &In::perhapsSpoiled};
    record("pushHeap", {&In::heap, &In::nonEmpty}, [&] { std::push_heap(first, last); });
    record("popHeap", {&In::nonEmpty, &In::heap}, [&] { std::pop_heap(first, last); });
    recordAcrossThresholds("makeHeap", {}, [&] { std::make_heap(first, last); });
    recordAcrossThresholds("sortHeap", {&In::heap}, [&] { std::sort_heap(first, last); });
    record("isHeap", nearlyHeap, [&] { return std::is_heap(first, last); });
    record("isHeapUntil", nearlyHeap, [&] { return std::is_heap_until(first, last); });
  }

  void minMax() {
    Steps values = {&In::threeValues};
    Steps list = {&In::nonEmpty};
    record("min", values, [&] { return std::min(first[0], first[1]); });
    record("max", values, [&] { return std::max(first[0], first[1]); });
    record("minmax", values, [&] { return std::minmax(first[0], first[1]); });
    for (const char* name : {"clamp", "clamp/natural"}) {
      record(name, {&In::threeValues, &In::orderedLimits},
             [&] { return std::clamp(first[0], first[1], first[2]); });
    }
    record("minElement", {}, [&] { return std::min_element(first, last); });
    record("maxElement", {}, [&] { return std::max_element(first, last); });
    record("minmaxElement", {}, [&] { return std::minmax_element(first, last); });
    // The initializer-list forms are defined as these, and a list's length cannot vary at run time.
    record("min/list", list, [&] { return *std::min_element(first, last); });
    record("max/list", list, [&] { return *std::max_element(first, last); });
    record("minmax/list", list, [&] {
      auto [least, greatest] = std::minmax_element(first, last);
      return std::pair(*least, *greatest);
    });
  }

  void folds() {
    Steps longOther = {&In::longEnough};
    record("accumulate", {}, [&] { return std::accumulate(first, last, value, mix); });
    record("reduce", {}, [&] { return std::reduce(first, last, value, add); });
    record("innerProduct/open", longOther,
           [&] { return std::inner_product(first, last, first2, value, compose, mix); });
    record("transformReduce", {},
           [&] { return std::transform_reduce(first, last, value, add, scramble); });
    record("transformReduce/binary/open", longOther,
           [&] { return std::transform_reduce(first, last, first2, value, add, mix); });
    record("iota", {}, [&] {
      struct Counter : Item {
        void operator++() { value = scramble(*this).value; }
      };
      std::iota(first, last, Counter{value});
    });
    // Derived.
    record("innerProduct", {&In::other},
           [&] { return std::inner_product(first, shorterLast(), first2, value, compose, mix); });
    record("foldLeft", {}, [&] { return std::accumulate(first, last, value, mix); });
    record("foldLeftFirst", {}, [&] {
      return first == last ? std::nullopt
                           : std::optional(std::accumulate(first + 1, last, *first, mix));
    });
    record("foldRight", {}, [&] { return foldRight(last, value); });
    record("foldRightLast", {}, [&] {
      return first == last ? std::nullopt : std::optional(foldRight(last - 1, last[-1]));
    });
  }

  void scans() {
    for (bool inPlace : {false, true}) {
      auto scan = [&](const std::string& name, auto call) {
        record(name + (inPlace ? "/inPlace" : ""), {}, [&] { return call(inPlace ? first : out); });
      };
      scan("partialSum", [&](Item* to) { return std::partial_sum(first, last, to, mix); });
      scan("adjacentDifference",
           [&](Item* to) { return std::adjacent_difference(first, last, to, mix); });
      scan("exclusiveScan",
           [&](Item* to) { return std::exclusive_scan(first, last, to, value, compose); });
      scan("inclusiveScan",
           [&](Item* to) { return std::inclusive_scan(first, last, to, compose); });
      scan("inclusiveScan/init",
           [&](Item* to) { return std::inclusive_scan(first, last, to, compose, value); });
      scan("transformExclusiveScan", [&](Item* to) {
        return std::transform_exclusive_scan(first, last, to, value, compose, scramble);
      });
      scan("transformInclusiveScan", [&](Item* to) {
        return std::transform_inclusive_scan(first, last, to, compose, scramble);
      });
      scan("transformInclusiveScan/init", [&](Item* to) {
        return std::transform_inclusive_scan(first, last, to, compose, scramble, value);
      });
    }
  }

  // The forms that default to + and *.
  template <class Number>
  void sums(const std::string& type) {
    auto sum = [&](const char* name, Steps steps, auto call) {
      record(name + type, steps, [&] {
        return call(numbers<Number>(first, last), numbers<Number>(first2, last2),
                    Number(value.value));
      });
    };
    Steps one = {&In::smallValues};
    Steps two = {&In::longEnough, &In::smallValues};
    sum("accumulate", one,
        [](auto x, auto, auto init) { return std::accumulate(x.begin(), x.end(), init); });
    sum("reduce", one,
        [](auto x, auto, auto init) { return std::reduce(x.begin(), x.end(), init); });
    sum("innerProduct/open", two, [](auto x, auto y, auto init) {
      return std::inner_product(x.begin(), x.end(), y.begin(), init);
    });
    sum("transformReduce/open", two, [](auto x, auto y, auto init) {
      return std::transform_reduce(x.begin(), x.end(), y.begin(), init);
    });
    sum("iota", one, [&](auto x, auto, auto init) {
      std::iota(x.begin(), x.end(), init);
      std::ranges::transform(x, first, [](Number n) { return Item{static_cast<int>(n)}; });
    });
    // Derived.
    sum("innerProduct", {&In::other, &In::smallValues}, [&](auto x, auto y, auto init) {
      return std::inner_product(x.begin(), x.begin() + (shorterLast() - first), y.begin(), init);
    });
  }

  template <class Integer>
  void integers(const std::string& type) {
    auto at = [this](int i) { return Integer(first[i].value); };
    Steps values = {&In::threeValues};
    Steps smallValues = {&In::threeValues, &In::smallValues};
    record("gcd" + type, values, [&] { return std::gcd(at(0), at(1)); });
    record("lcm" + type, sizeof(Integer) > sizeof(int) ? values : smallValues,
           [&] { return std::lcm(at(0), at(1)); });
    record("midpoint" + type, values, [&] { return std::midpoint(at(0), at(1)); });
  }
};

}  // namespace

int main(int argc, char** argv) {
  bool large = argc == 2 && argv[1] == std::string_view("large");
  if (argc > 1 && !large) {
    std::cerr << "usage: " << argv[0] << " [large]\n";
    return 2;
  }
  std::ios::sync_with_stdio(false);
  std::cout << "# libstdc++ " << _GLIBCXX_RELEASE << '\n';
  Generator(large).run();
  return std::cout.flush() ? 0 : 1;
}

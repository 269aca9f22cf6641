// Seeded inputs for the algorithms. Nothing here depends on the platform.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <string_view>
#include <vector>

// Items are ordered, and equal, by their key: value / grain, rounded down. So a grain of 8 makes
// ties that can be told apart, and a grain of -1 reverses the order.
inline int grain = 1;

struct Item {
  int value;

  int key() const { return grain < 0 ? -value : (value - (value & (grain - 1))) / grain; }
  friend bool operator==(Item a, Item b) { return a.key() == b.key(); }
  friend std::weak_ordering operator<=>(Item a, Item b) { return a.key() <=> b.key(); }
};

using Items = std::vector<Item>;

// The standard's distributions differ between libraries, so this is a plain congruential generator.
class Dice {
 public:
  // Each algorithm has its own stream, so that adding one leaves the cases of the others alone.
  explicit Dice(std::string_view seed) {
    for (char c : seed) state_ = state_ * 131 + static_cast<unsigned char>(c);
  }

  int below(int bound) {
    state_ = state_ * 6364136223846793005u + 1442695040888963407u;
    return static_cast<int>((state_ >> 32) * static_cast<std::uint64_t>(bound) >> 32);
  }
  int between(int low, int high) { return low + below(high - low + 1); }
  bool oneIn(int n) { return below(n) == 0; }

 private:
  std::uint64_t state_ = 0;
};

enum Pattern { scattered, ascending, descending, pipeOrgan, sawtooth, almostAscending, constant };
constexpr int patternCount = 7;

// The arguments of one call. The member functions are steps that meet a precondition, or that make
// an interesting answer likely.
struct Input {
  Dice& dice;
  int keys;  // how many different keys an element may have
  int lowestKey;
  Items a, b;
  int k;  // a count, or the offset of a middle position
  Item value;

  Input(Dice& source, int size, Pattern pattern) : dice(source) {
    const int grains[] = {1, 1, 8, 8, -1};
    grain = grains[dice.below(5)];
    // Few keys give duplicates, and values that fit a boolean or a byte.
    const int alphabets[] = {2, 3, 15, size + 1, 4 * size + 1, 1 << 27};
    keys = alphabets[size > 64 && !dice.oneIn(4) ? dice.between(2, 4) : dice.below(6)];
    lowestKey = dice.oneIn(3) ? -keys / 2 : 0;
    a = fresh(size);
    arrange(pattern);
    k = dice.oneIn(6) ? size * dice.below(2) : dice.between(0, size);
    value = size > 0 && !dice.oneIn(3) ? tie(anyOf(a)) : withKey(dice.between(-1, keys));
  }

  int n() const { return static_cast<int>(a.size()); }

  // The first range.
  void nonEmpty() { a.push_back(fresh()); }
  void sorted() {
    std::ranges::stable_sort(a);
    std::ranges::stable_sort(b);
  }
  void sortedHalves() {
    std::stable_sort(a.begin(), a.begin() + k);
    std::stable_sort(a.begin() + k, a.end());
  }
  void heap() { std::ranges::make_heap(a); }
  void perhapsSpoiled() { perhapsSpoil(a); }
  void threeValues() { a = fresh(3); }
  void orderedLimits() { std::sort(a.begin() + 1, a.end()); }
  // Keeps sums of products, and least common multiples, inside an int.
  void smallValues() {
    for (Item& item : a) item.value %= 1000;
    for (Item& item : b) item.value %= 1000;
    value.value %= 1000;
  }

  // The count.
  void countFromMinusOne() { k = dice.oneIn(6) ? -1 : k; }
  void countPastTheEnd() { k = dice.oneIn(6) ? n() + dice.between(1, 2) : k; }
  void positiveCount() { k = std::max(k, 1); }
  void runLength() { k = dice.between(-1, 4); }

  // The second range.
  void other() { b = fresh(dice.below(2 * n() + 3)); }
  void few() { b = fresh(dice.below(4)); }
  void twin() {
    for (Item item : a) b.push_back(tie(item));
    perhapsSpoil(b);
  }
  void perhapsResized() {
    Item filler = fresh();
    if (dice.oneIn(3)) b.resize(dice.below(n() + 3), filler);
  }
  void longEnough() {
    for (int size = n() + dice.below(2); std::ssize(b) < size;) b.push_back(fresh());
  }
  void scrambled() {
    for (int i = dice.below(n() + 1), from = i; i < n(); i++) {
      std::swap(b[i], b[dice.between(from, i)]);
    }
  }
  void subset() {
    for (Item item : a) {
      if (dice.oneIn(2)) b.push_back(tie(item));
    }
    if (dice.oneIn(3)) b.push_back(fresh());
  }
  void needle() {
    int length = dice.oneIn(5) ? dice.between(0, n()) : std::min(n(), dice.below(5));
    int start = dice.oneIn(2) ? (n() - length) * dice.below(2) : dice.between(0, n() - length);
    for (int i = 0; i < length; i++) b.push_back(tie(a[start + i]));
    if (dice.oneIn(2)) perhapsSpoil(b);
    if (dice.oneIn(6)) b.push_back(fresh());
  }

 private:
  Item& anyOf(Items& items) { return items[dice.below(static_cast<int>(items.size()))]; }
  Item tie(Item item) { return grain > 1 ? Item{item.key() * grain + dice.below(grain)} : item; }
  Item withKey(int rank) { return tie({(lowestKey + rank) * std::max(grain, 1)}); }
  Item fresh() { return withKey(dice.below(keys)); }

  Items fresh(int size) {
    Items items;
    while (size-- > 0) items.push_back(fresh());
    return items;
  }

  void perhapsSpoil(Items& items) {
    if (items.empty() || dice.oneIn(2)) return;
    Item replacement = fresh();
    (dice.oneIn(3) ? items.back() : anyOf(items)) = replacement;
  }

  void arrange(Pattern pattern) {
    switch (pattern) {
      case scattered:
        break;
      case ascending:
        std::ranges::stable_sort(a);
        break;
      case descending:
        std::stable_sort(a.rbegin(), a.rend());
        break;
      case pipeOrgan:
        std::stable_sort(a.begin(), a.begin() + n() / 2);
        std::stable_sort(a.rbegin(), a.rbegin() + n() / 2);
        break;
      case sawtooth:
        for (int i = 0, tooth = n() / 5 + 2; i < n(); i += tooth) {
          std::stable_sort(a.begin() + i, a.begin() + std::min(i + tooth, n()));
        }
        break;
      case almostAscending:
        std::ranges::stable_sort(a);
        for (int i = 0; i < 4; i++) perhapsSpoil(a);
        break;
      case constant:
        for (Item& item : a) item = tie(a.front());
        break;
    }
  }
};

// Runs a call on seeded inputs, and prints one line for each:
//
//   name | grain k value | a | b | result | a afterwards | b afterwards | out | out2
//
// A position is printed as its offset in its own sequence, and an unchanged sequence as "=".
#pragma once

#include <climits>
#include <functional>
#include <initializer_list>
#include <iostream>
#include <optional>
#include <type_traits>

#include "inputs.h"

using Step = void (Input::*)();
using Steps = std::initializer_list<Step>;

class Recorder {
 public:
  explicit Recorder(bool large) : large_(large) {}

 protected:
  // The arguments of the current call.
  Item *first, *middle, *last, *first2, *last2, *out, *outEnd, *out2;
  Item value;
  int count;

  // Numbers that the call wishes to show, before its result.
  std::vector<long long> shown;

  template <class Call>
  void record(std::string_view name, Steps steps, Call call) {
    recordSizes(name, steps, false, erased(call));
  }

  // For algorithms that change method with the size of their input.
  template <class Call>
  void recordAcrossThresholds(std::string_view name, Steps steps, Call call) {
    recordSizes(name, steps, true, erased(call));
  }

 private:
  static constexpr int unwritten = INT_MIN;

  bool large_;
  Items a_, b_, out_, out2_;

  template <class Call>
  std::function<void()> erased(Call call) {
    return [this, call] {
      if constexpr (std::is_void_v<decltype(call())>) {
        call();
      } else {
        show(call());
      }
    };
  }

  void recordSizes(std::string_view name, Steps steps, bool thresholds,
                   const std::function<void()>& call) {
    Dice dice(name);
    auto run = [&](int size, int pattern) {
      Input input(dice, size, static_cast<Pattern>(pattern));
      for (Step step : steps) (input.*step)();
      recordOne(name, input, call);
    };
    auto anyPattern = [&] { return dice.oneIn(2) ? scattered : dice.below(patternCount); };

    for (int round = 0; round < (large_ ? 6 : 1); round++) {
      for (int size : {0, 1, 2, 3, 4, 5, 6, 7}) {
        for (int i = 0; i < 4; i++) run(size, anyPattern());
      }
      for (int size : {8, 9, 10, 12, 15, 16, 17, 24, 31, 32, 33, 65}) run(size, anyPattern());
      if (large_) run(dice.between(66, 300), anyPattern());
      if (!thresholds) continue;
      for (int size : {20, 23, 25, 48, 63, 64, 127, 128, 257}) run(size, scattered);
      for (int pattern = 0; pattern < patternCount; pattern++) {
        for (int size : {33, 129}) run(size, pattern);
        if (large_) run(dice.between(130, 1500), pattern);
      }
    }
    if (!thresholds) return;
    run(4097, scattered);
    if (!large_) return;
    for (int size : {4095, 4096, 8193, 65535, 65536, 65537}) run(size, anyPattern());
  }

  void recordOne(std::string_view name, const Input& input, const std::function<void()>& call) {
    Items blank(input.a.size() + input.b.size(), {unwritten});
    first = load(a_, input.a);
    first2 = load(b_, input.b);
    out = load(out_, blank);
    out2 = load(out2_, blank);
    middle = first + std::clamp(input.k, 0, input.n());
    last = first + input.n();
    last2 = first2 + input.b.size();
    outEnd = out + input.n();
    value = input.value;
    count = input.k;
    shown.clear();

    call();

    std::cout << name << '|' << grain << ' ' << count << ' ' << input.value.value;
    print(input.a);
    print(input.b);
    print(shown);
    printChange(input.a, a_);
    printChange(input.b, b_);
    print(out_);
    print(out2_);
    std::cout << '\n';
  }

  // The spare slot gives even an empty sequence an address that no other has.
  static Item* load(Items& sequence, const Items& items) {
    sequence = items;
    sequence.reserve(items.size() + 1);
    return sequence.data();
  }

  template <class Number>
  requires std::is_arithmetic_v<Number>
  void show(Number number) { shown.push_back(static_cast<long long>(number)); }
  void show(Item item) { shown.push_back(item.value); }
  void show(std::weak_ordering order) { shown.push_back((order > 0) - (order < 0)); }
  void show(std::optional<Item> item) {
    if (item) show(*item);
  }
  template <class A, class B>
  void show(std::pair<A, B> pair) {
    show(pair.first);
    show(pair.second);
  }
  void show(Item* position) {
    std::less_equal<> notAfter;
    for (Items* sequence : {&a_, &b_, &out_, &out2_}) {
      Item* start = sequence->data();
      if (notAfter(start, position) && notAfter(position, start + sequence->size())) {
        shown.push_back(position - start);
      }
    }
  }

  static void print(const std::vector<long long>& numbers) {
    std::cout << '|';
    for (std::size_t i = 0; i < numbers.size(); i++) std::cout << (i ? " " : "") << numbers[i];
  }

  static void print(const Items& items) {
    std::vector<long long> written;
    for (Item item : items) {
      if (item.value != unwritten) written.push_back(item.value);
    }
    print(written);
  }

  static void printChange(const Items& before, const Items& after) {
    if (std::ranges::equal(before, after, {}, &Item::value, &Item::value)) {
      std::cout << "|=";
    } else {
      print(after);
    }
  }
};

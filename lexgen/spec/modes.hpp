// Which rules apply where a token begins.
//
// That depends on the start condition and, through `after` and `not_after`, on the kind of the
// token before. Kinds that no rule tells apart are one context, and a condition in a context is a
// mode. Contexts are numbered in steps of the number of conditions, so a mode is just the sum of
// the two. In a spec without those words, the modes are the conditions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lexgen/spec/spec.hpp"

namespace lexgen {

/// Sorts kinds into contexts, one test after another: two stay together if the same tests list
/// them.
class KindPartition {
 public:
  /// The part of the kinds that no test lists, and of the start of the input.
  static constexpr std::uint32_t kUnlisted = 0;

  explicit KindPartition(std::size_t kinds) : part_of_(kinds), sizes_{kinds + 1} {}

  void split(const LastKindTest& test);

  std::uint32_t part_of(KindId kind) const { return part_of_[number(kind)]; }
  std::size_t count() const { return count_; }

 private:
  std::vector<std::uint32_t> part_of_;
  std::vector<std::size_t> sizes_;  ///< By part. One that has been emptied keeps its number.
  std::size_t count_ = 1;
};

class Modes {
 public:
  explicit Modes(const Spec& spec);

  std::uint32_t size() const { return static_cast<std::uint32_t>(examples_.size()) * conditions_; }
  bool has_contexts() const { return examples_.size() > 1; }

  /// By kind: the context after it. That before the first token is 0.
  const std::vector<std::uint32_t>& contexts() const { return contexts_; }

  ConditionId condition(std::uint32_t mode) const {
    return make_id<ConditionId>(mode % conditions_);
  }
  std::uint32_t context(std::uint32_t mode) const { return mode - mode % conditions_; }

  /// The first kind that leads to a mode's context, or nothing for context 0.
  std::optional<KindId> last_kind(std::uint32_t mode) const {
    return examples_[mode / conditions_];
  }

  /// The modes of some conditions that pass a test, ascending if the conditions are.
  std::vector<std::uint32_t> of(std::span<const ConditionId> conditions,
                                const std::optional<LastKindTest>& test = {}) const;

  /// The modes in which a Rule or an EndRule applies.
  template <class AnyRule>
  std::vector<std::uint32_t> of_rule(const AnyRule& rule) const {
    return of(rule.conditions, rule.action.words.after);
  }

  bool applies(const Rule& rule, std::uint32_t mode) const;

  /// Whether a `{start}` rule applies in a mode.
  bool has_input_start(std::uint32_t mode) const { return input_starts_[mode]; }

 private:
  std::vector<std::uint32_t> contexts_passing(const std::optional<LastKindTest>& test) const;

  std::uint32_t conditions_;
  std::vector<std::uint32_t> contexts_;
  std::vector<std::optional<KindId>> examples_ = {std::nullopt};
  std::vector<bool> input_starts_;
};

/// Whether their conditions and tests show at a glance that `rule` has all the modes of `other`.
bool surely_applies_wherever(const Rule& rule, const Rule& other);

}  // namespace lexgen

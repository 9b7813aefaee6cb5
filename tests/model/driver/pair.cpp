#include "tests/model/driver/pair.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "lexgen/support/escape.hpp"

namespace lexgen::model {
namespace {

constexpr std::size_t kLinesOfHistory = 60;

std::string line_of(const Fact& fact) {
  std::string line(fact.what);
  for (const std::uint64_t number : fact.numbers) line += ' ' + std::to_string(number);
  if (!fact.text.empty()) line += ' ' + quoted_text(fact.text.substr(0, 40));
  return line + '\n';
}

std::size_t common_length(const std::vector<Fact>& a, const std::vector<Fact>& b) {
  return static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
}

bool are_alike(const Model& a, const Model& b) { return a.lexer.is_like(b.lexer); }

}  // namespace

Pair::Pair(const Build& build, const Rules& rules, const World& world, const Source& first)
    : lexer_(build.make(first)), user_(world, first), library_(rules.spec().options) {
  user_.use(*lexer_);
  models_.emplace_back(rules, library_, world, first);
}

void Pair::both(const std::function<void(User&)>& calls) {
  user_.attempt(calls);
  follow([&](Model& model) { calls(model.user); });
}

void Pair::follow(const std::function<void(Model&)>& calls) {
  for (Model& model : models_) model.user.attempt([&](User& /*user*/) { calls(model); });
  compare();
}

void Pair::follow_batch(std::size_t size) {
  const std::size_t facts_of_actions = user_.diary().size();
  user_.receive_batch(size);
  std::list<Model> choices;
  for (Model& model : models_) {
    try {
      model.user.let_go();
      model.lexer.take_batch(size);
    } catch (const Thrown&) {
      model.user.diary().push_back({"an exception before the end of the batch"});
      choices.push_back(model);
      continue;
    }
    do {
      if (choices.empty() || model.user.diary().size() == facts_of_actions) {
        choices.emplace_back(model).user.receive_batch(size);
      }
    } while (model.lexer.run_ahead() && model.user.diary().size() <= facts_of_actions);
  }
  effort_ += size * models_.size() + choices.size() * choices.size();
  models_ = std::move(choices);
  compare();
  // Different ways may have led to one state.
  for (auto model = models_.begin(); model != models_.end();) {
    const auto is_like = [&](const Model& other) { return are_alike(other, *model); };
    model = std::any_of(models_.begin(), model, is_like) ? models_.erase(model) : std::next(model);
  }
}

void Pair::compare() {
  std::vector<Fact>& diary = user_.diary();
  std::vector<Fact> nearest;
  models_.remove_if([&](Model& model) {
    std::vector<Fact> own = std::exchange(model.user.diary(), {});
    if (own == diary) return false;
    if (common_length(own, diary) >= common_length(nearest, diary)) nearest = std::move(own);
    return true;
  });
  const std::size_t agreed = models_.empty() ? common_length(nearest, diary) : diary.size();
  for (std::size_t i = agreed - std::min(agreed, kLinesOfHistory); i < agreed; ++i) {
    history_.push_back(std::move(diary[i]));
    if (history_.size() > kLinesOfHistory) history_.pop_front();
  }
  if (models_.empty()) {
    const auto next_of = [&](const std::vector<Fact>& facts) {
      std::string lines;
      for (std::size_t i = agreed; i < std::min(agreed + 3, facts.size()); ++i)
        lines += "  > " + line_of(facts[i]);
      return lines;
    };
    throw std::logic_error("the lexer goes on with\n" + next_of(diary) + "and the model with\n" +
                           next_of(nearest));
  }
  diary.clear();
  models_.unique(are_alike);
}

std::string Pair::history() const {
  std::string lines;
  for (const Fact& fact : history_) lines += "  " + line_of(fact);
  return lines;
}

}  // namespace lexgen::model

// What the model makes of a rule's lists of words.
#include <algorithm>
#include <tuple>
#include <utility>

#include "tests/model/obvious/obvious_lexer.hpp"

namespace lexgen::model {
namespace {

/// The specs keep only the group `tag`.
std::optional<std::string> text_of_group(const Answer& answer, const GroupName& group) {
  if (group.name.empty()) return std::nullopt;
  return std::string(answer.groups[1].value_or(""));
}

}  // namespace

/// It tries each list, and then undoes all that it did.
const ScreenerWords& ObviousLexer::choose_list(const Answer& answer) {
  const auto lists = answer.action->lists();
  const std::size_t earlier = length_of_pieces();
  const std::string_view text =
      input().text().substr(input().offset - earlier, earlier + answer.length);
  const auto holds = [&](const ScreenerWords& words) {
    const std::pair before = {state_, symbols()};
    Value value;
    const bool is_sound = apply(answer, words, text, value);
    std::tie(state_, symbols()) = before;
    return is_sound;
  };
  return *std::find_if(lists.begin(), lists.end() - 1, holds);
}

/// Returns false if a word fails.
bool ObviousLexer::apply(const Answer& answer, const ScreenerWords& words, std::string_view text,
                         Value& value) {
  std::optional<std::string> innermost;
  for (const Push& push : state_.stack) {
    if (push.kept) innermost = push.kept;
  }
  const bool is_same = !words.same || text_of_group(answer, *words.same) == innermost;
  value = is_same
              ? value_of(answer.inside.value_or(text), answer.inside.has_value(), words, symbols())
              : fault();
  if (!change_conditions(answer, words)) value = fault();
  return value != fault();
}

bool ObviousLexer::change_conditions(const Answer& answer, const ScreenerWords& words) {
  const auto make = [&](const Push& wanted) {
    push(wanted.condition);
    state_.stack.back().kept = wanted.kept;
  };
  bool is_sound = true;
  for (std::size_t i = 0; is_sound && i < words.changes.size(); ++i) {
    const auto [verb, target] = words.changes[i];
    if (verb == ConditionChange::Verb::Begin) begin(number(target));
    if (verb == ConditionChange::Verb::Push)
      make({number(target), text_of_group(answer, words.kept[i])});
    if (verb == ConditionChange::Verb::Pop) is_sound = pop_condition();
  }
  if (words.defer) {
    state_.deferred.push_back(
        {number(words.defer->target), text_of_group(answer, words.defer->kept)});
  }
  for (; words.resumes && !state_.deferred.empty(); state_.deferred.pop_back())
    make(state_.deferred.back());
  return is_sound;
}

void ObviousLexer::indent(BlockKinds kinds) {
  const std::size_t width = input().has_ended ? 0 : input().width(rules_->spec().options);
  std::vector<std::size_t>& widths = state_.widths;
  if (width > widths.back()) {
    widths.push_back(width);
    queue(number(kinds.open));
  }
  for (; width < widths.back(); widths.pop_back()) queue(number(kinds.close));
  if (width != widths.back()) add_to_queue(consume(kError, 0, fault()));
}

}  // namespace lexgen::model

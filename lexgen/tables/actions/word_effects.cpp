#include "lexgen/tables/actions/word_effects.hpp"

#include "runtime/native/values/numbers.hpp"

namespace lexgen {
namespace {

runtime::Features effects_of(const Action& action, const ScreenerWords& words,
                             std::uint32_t value_plan) {
  const bool reads_number =
      words.conversion == Conversion::Integer || words.conversion == Conversion::Real;
  runtime::Features effects = 0;
  const auto add = [&](bool holds, runtime::Features effect) { effects |= holds ? effect : 0; };
  add(words.conversion == Conversion::Integer, runtime::kReadsInteger);
  add(words.conversion == Conversion::Real, runtime::kReadsReal);
  add(words.conversion == Conversion::String, runtime::kReadsString);
  add(words.conversion == Conversion::Symbol, runtime::kInterns);
  add(words.decoding == Decoding::C || words.decoding == Decoding::Doubled, runtime::kUnquotes);
  add(words.decoding == Decoding::Escapes, runtime::kUsesEscapes);
  add(words.folds, runtime::kFolds);
  add(reads_number && words.decoding != Decoding::None, runtime::kDecodesNumber);
  add(value_plan != 0 && words.conversion != Conversion::None, runtime::kFindsValue);
  for (const ConditionChange& change : words.changes) {
    add(true, change.verb == ConditionChange::Verb::Begin ? runtime::kBegins : runtime::kUsesStack);
  }
  add(words.has_delimiter(), runtime::kSeeksCloser);
  add(words.continues, runtime::kIsPiece);
  add(words.channel.has_value(), runtime::kIsOnChannel);
  add(action.code.has_value(), runtime::kRunsCode);
  add(!action.otherwise.empty() && &words != &action.otherwise.back(), runtime::kHasElse);
  add(words.rescans, runtime::kRescans);
  add(words.keeps_text(), runtime::kKeepsText);
  add(words.same.has_value(), runtime::kTestsText);
  add(words.resumes, runtime::kResumes);
  add(words.indent.has_value(), runtime::kIndents);
  return effects;
}

runtime::Job value_job(const runtime::Action& action) {
  const bool is_whole_token = !action.does(runtime::kFindsValue);
  if (action.does(runtime::kInterns)) {
    if (!is_whole_token || action.decode != runtime::Decode::Nothing) return runtime::kLateValue;
    return action.does(runtime::kFolds) ? runtime::kFoldedName : runtime::kName;
  }
  if (action.does(runtime::kReadsInteger) && is_whole_token) {
    if (action.base == 10 || action.base == runtime::kBaseOfPrefix) {
      return action.is_unsigned ? runtime::kUnsignedDecimal : runtime::kDecimal;
    }
    if (action.base == 16 && !action.is_unsigned) return runtime::kHexadecimal;
  }
  if (action.does(runtime::kReadsString) && is_whole_token) return runtime::kQuotedString;
  return action.does(runtime::kConverts) ? runtime::kOtherValue : runtime::kNoJob;
}

}  // namespace

std::uint32_t group_number(const Spec& spec, std::string_view name) {
  if (name.empty()) return 0;
  return static_cast<std::uint32_t>(std::ranges::find(spec.groups, name) - spec.groups.begin() + 1);
}

runtime::Action record_of(const Spec& spec, const Action& action, const ScreenerWords& words,
                          std::uint32_t value_plan) {
  static_assert(number(Decoding::Escapes) == number(runtime::Decode::Escapes));
  const BlockKinds blocks = words.indent.value_or(BlockKinds());
  return {.kind = words.kind ? number(*words.kind) : runtime::kSkipTag,
          .effects = effects_of(action, words, value_plan),
          .message = words.message,
          .base = static_cast<std::uint8_t>(words.base),
          .is_unsigned = words.is_unsigned,
          .allows_infinity = words.allows_infinity,
          .decode = static_cast<runtime::Decode>(words.decoding),
          .escapes = words.escapes,
          .value_plan = value_plan,
          .pops = words.depth_needed(),
          .channel = words.channel.value_or(0),
          .same_group = words.same ? group_number(spec, words.same->name) : 0,
          .deferred_condition = words.defer ? number(words.defer->target) + 1 : 0,
          .deferred_group = words.defer ? group_number(spec, words.defer->kept.name) : 0,
          .open_kind = number(blocks.open),
          .close_kind = number(blocks.close)};
}

bool needs_action(const Action& action) {
  const std::optional<KindId> kind = action.words.kind;
  return (effects_of(action, action.words, 0) & ~runtime::kBegins) != 0 ||
         (kind && *kind <= KindId::Error);
}

std::uint8_t job_of(const runtime::Action& action) {
  if (action.does(runtime::kSeeksCloser | runtime::kDecodesNumber)) return runtime::kStop;
  const bool is_for_parser =
      action.kind != runtime::kSkipTag && !action.does(runtime::kIsOnChannel);
  const bool does_more = action.does(~(runtime::kIsOnChannel | runtime::kBegins));
  if (!is_for_parser && !does_more && action.kind != runtime::kErrorTag) return runtime::kAside;
  const bool is_stop =
      action.kind <= runtime::kErrorTag ||
      action.does(runtime::kNeedsItsTurn | runtime::kUsesStack | runtime::kResumes);
  return static_cast<std::uint8_t>(value_job(action) | (is_stop ? runtime::kStop : 0));
}

}  // namespace lexgen

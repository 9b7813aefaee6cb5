#include "lexgen/antlr/vocabulary.hpp"

#include <algorithm>
#include <charconv>
#include <set>

#include "lexgen/spec/cpp_names.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen::antlr {
namespace {

using Gives = Outcome::Gives;
using Verb = ConditionChange::Verb;

bool has_type_of_its_own(const LexerRule& rule) {
  return !rule.is_fragment && std::ranges::none_of(rule.commands, [](const Command& command) {
    return command.verb.text == "more" || (command.verb.text == "type" && command.argument);
  });
}

std::optional<std::size_t> number_in(const std::string& text) {
  std::size_t value = 0;
  const bool is_number =
      std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc();
  return is_number ? std::optional(value) : std::nullopt;
}

class CommandReader {
 public:
  CommandReader(const Vocabulary& vocabulary, Context& context)
      : vocabulary_(vocabulary), context_(context) {}

  Outcome read(const LexerRule& rule) && {
    outcome_.type = vocabulary_.types.find(rule.name.text).value_or(0);
    for (const Command& command : rule.commands) apply(command);
    if (outcome_.gives == Gives::Piece && !outcome_.channel.empty()) {
      context_.reporter.warning("antlr-difference", rule.name.span,
                                "the channel of the rule " + quoted_name(rule.name.text) +
                                    " is left out; only the rule that completes a token has one");
    }
    if (outcome_.gives != Gives::Token) outcome_.channel.clear();
    return std::move(outcome_);
  }

 private:
  void apply(const Command& command) {
    static const std::vector<std::string> verbs = {"skip", "more",     "popMode", "type",
                                                   "mode", "pushMode", "channel"};
    const auto& [verb, span] = command.verb;
    const bool is_bare = verb == "skip" || verb == "more" || verb == "popMode";
    if (std::ranges::count(verbs, verb) == 0) {
      context_.reporter.error(span,
                              "unknown command " + quoted_name(verb) + did_you_mean(verb, verbs));
    } else if (is_bare == command.argument.has_value()) {
      context_.reporter.error(
          span, quoted_name(verb) + (is_bare ? " takes no argument" : " needs an argument"));
    } else if (verb == "popMode") {
      outcome_.changes.push_back({Verb::Pop});
    } else if (is_bare) {
      outcome_.gives = verb == "skip" ? Gives::Nothing : Gives::Piece;
    } else if (verb == "type") {
      set_type(*command.argument);
    } else if (verb == "channel") {
      set_channel(*command.argument);
    } else {
      const std::size_t mode = look_up(vocabulary_.modes, *command.argument, 0, "mode");
      outcome_.changes.push_back(
          {verb == "mode" ? Verb::Begin : Verb::Push, make_id<ConditionId>(mode)});
    }
  }

  void set_type(const Name& name) {
    outcome_.gives = name.text == "EOF" ? Gives::Nothing : Gives::Token;
    if (outcome_.gives == Gives::Token) {
      outcome_.type = look_up(vocabulary_.types, name, 1, "token type");
    } else {
      context_.reporter.warning("antlr-difference", name.span,
                                "ANTLR ends its input at this token; the spec skips it");
    }
  }

  void set_channel(const Name& name) {
    const std::optional<std::size_t> number = number_in(name.text);
    const NameTable& channels = vocabulary_.channels;
    if (number && *number >= channels.in_spec().size()) {
      outcome_.channel = fmt::format("CHANNEL_{}", *number);
      while (channels.find(outcome_.channel)) outcome_.channel += '_';
    } else {
      const std::size_t channel = look_up(channels, name, 0, "channel");
      outcome_.channel = channel == 0 ? "" : channels.in_spec()[channel];
    }
  }

  /// By its name, or by its number in ANTLR, which counts from `first`.
  std::size_t look_up(const NameTable& table, const Name& name, std::size_t first,
                      std::string_view role) {
    const std::vector<std::string>& names = table.in_grammar();
    if (const std::optional<std::size_t> index = table.find(name.text)) return *index;
    const std::optional<std::size_t> number = number_in(name.text);
    if (number && *number - first < names.size()) return *number - first;
    context_.reporter.error(name.span,
                            fmt::format("there is no {} {}{}", role, quoted_name(name.text),
                                        did_you_mean(name.text, names)));
    return 0;
  }

  const Vocabulary& vocabulary_;
  Context& context_;
  Outcome outcome_;
};

}  // namespace

void NameTable::add(const std::string& name) {
  if (indices_.emplace(name, in_grammar_.size()).second) in_grammar_.push_back(name);
}

std::optional<std::size_t> NameTable::find(const std::string& name) const {
  const auto found = indices_.find(name);
  return found == indices_.end() ? std::nullopt : std::optional(found->second);
}

void NameTable::settle(const std::vector<std::string>& reserved) {
  std::set<std::string> taken(reserved.begin(), reserved.end());
  for (const std::string& original : in_grammar_) {
    std::string name = ascii_name(original);
    while (why_not_a_cpp_name(name) || (name != original && indices_.contains(name)) ||
           !taken.insert(name).second) {
      name += '_';
    }
    in_spec_.push_back(std::move(name));
  }
}

Vocabulary collect_vocabulary(const Grammar& grammar) {
  Vocabulary vocabulary;
  const auto add_types = [&](const auto& has_type) {
    for (const Section& section : grammar.sections) {
      for (const LexerRule& rule : section.rules) {
        if (has_type(rule)) vocabulary.types.add(rule.name.text);
      }
    }
  };
  const auto add_declared_types = [&] {
    for (const Name& name : grammar.tokens) vocabulary.types.add(name.text);
  };
  if (!grammar.is_combined) add_declared_types();
  add_types(has_type_of_its_own);
  // The first rule for a literal has a type for parser rules to name, even if it never gives it.
  std::set<std::string> literals = {""};
  add_types([&](const LexerRule& rule) { return literals.insert(rule.alias_of).second; });
  add_declared_types();
  vocabulary.types.settle({"End", "Error"});

  vocabulary.channels.add("DEFAULT_TOKEN_CHANNEL");
  vocabulary.channels.add("HIDDEN");
  for (const Name& name : grammar.channels) vocabulary.channels.add(name.text);
  vocabulary.channels.settle();

  for (const Section& section : grammar.sections) vocabulary.modes.add(section.mode.text);
  vocabulary.modes.settle({"INITIAL"});
  return vocabulary;
}

std::string ascii_name(std::string_view name) {
  std::string result;
  while (!name.empty()) {
    const Utf8Character character = first_character(name);
    result += character.length == 1 ? std::string(1, name[0])
                                    : fmt::format("u{:04X}", std::uint32_t{character.value});
    name.remove_prefix(character.length);
  }
  return result;
}

Outcome outcome_of(const LexerRule& rule, const Vocabulary& vocabulary, Context& context) {
  return CommandReader(vocabulary, context).read(rule);
}

std::string words_for(const Outcome& outcome, const Vocabulary& vocabulary,
                      std::string_view delimiter) {
  std::string words = outcome.gives == Gives::Token   ? vocabulary.types.in_spec()[outcome.type]
                      : outcome.gives == Gives::Piece ? "continue"
                                                      : "skip";
  if (!delimiter.empty()) words.append(" ").append(delimiter);
  if (!outcome.channel.empty()) words += " channel(" + outcome.channel + ')';
  for (const auto [verb, target] : outcome.changes) {
    const std::string mode =
        target == ConditionId::Initial ? "INITIAL" : vocabulary.modes.in_spec()[number(target)];
    words += verb == Verb::Pop
                 ? " pop"
                 : fmt::format(" {}({})", verb == Verb::Push ? "push" : "begin", mode);
  }
  return words;
}

}  // namespace lexgen::antlr

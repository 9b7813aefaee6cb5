// `-> WHAT MODIFIER...`: what becomes of a match in a native spec.

#include <algorithm>
#include <array>

#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/word_reader.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {
namespace {

class ScreenerWordReader : WordReader {
 public:
  explicit ScreenerWordReader(ParseState& state)
      : WordReader(state), state_(state), cursor_(state.cursor) {}

  /// Throws SpecError at the first fault after which the rest of the line makes no sense.
  ScreenerWords read() {
    state_.skip_comments();
    read_outcome();
    for (state_.skip_comments(); !cursor_.at_line_end() && !cursor_.at("{");
         state_.skip_comments()) {
      read_modifier();
    }
    return std::move(words_);
  }

 private:
  using Verb = ConditionChange::Verb;

  struct Modifier {
    std::string_view name;
    void (ScreenerWordReader::*read)(Span word);
    bool suits_a_piece = false;
  };

  void read_outcome() {
    const Span span = read_name("a token kind, skip or error(\"...\") after '->'");
    const std::string_view word = text(span);
    if (word == "skip") return;
    if (word == "continue") {
      words_.continues = true;
    } else if (word == "error") {
      words_.kind = KindId::Error;
      words_.message = read_message_argument(span);
    } else if (word == "each" && has_argument()) {
      words_.each = read_name_argument(span, "a prefix for the kinds, as in each(Kw)");
    } else if (word == "pop" || has_argument()) {
      const std::string hint = did_you_mean(word, std::vector<std::string>{"error", "each"});
      throw SpecError(span, fmt::format("expected a token kind, skip or error(\"...\"), not {}{}",
                                        quoted_name(word), hint));
    } else {
      words_.kind = state_.declare_kind(word, span);
      if (number(*words_.kind) >= state_.declared_kinds) warn_of_word_as_kind(span);
    }
  }

  void warn_of_word_as_kind(Span span) {
    const std::string_view word = text(span);
    if (word != "each" && word != "intern") return;
    state_.reporter.warning(
        "idle-word", span, fmt::format("'{}' is only the name of a token kind here", word),
        {{fmt::format("{}. For a kind of this name, declare it: %token {}",
                      word == "each" ? "for a kind for each word, give it a prefix: each(Kw)"
                                     : "to intern the text, put a kind first: -> Name intern",
                      word)}});
  }

  void read_modifier() {
    using Reader = ScreenerWordReader;
    static constexpr auto kModifiers = std::to_array<Modifier>({
        {"int", &Reader::read_integer},
        {"uint", &Reader::read_integer},
        {"float", &Reader::read_real},
        {"string", &Reader::read_string},
        {"intern", &Reader::read_intern},
        {"channel", &Reader::read_channel},
        {"until", &Reader::read_until},
        {"nested", &Reader::read_nested},
        {"begin", &Reader::read_change, true},
        {"push", &Reader::read_change, true},
        {"pop", &Reader::read_change, true},
        {"after", &Reader::read_kind_list, true},
        {"not_after", &Reader::read_kind_list, true},
    });
    const Span span = read_name("a screener word, code in braces or the end of the line");
    const std::string_view word = text(span);
    if (word == "skip" || word == "error" || word == "continue" || word == "each") {
      throw SpecError(span, quoted_name(word) + " must come right after '->', in place of a kind");
    }
    const auto* found = std::ranges::find(kModifiers, word, &Modifier::name);
    if (found == kModifiers.end()) {
      std::vector<std::string> known;
      known.reserve(kModifiers.size());
      for (const Modifier& modifier : kModifiers) known.emplace_back(modifier.name);
      throw SpecError(span,
                      "unknown screener word " + quoted_name(word) + did_you_mean(word, known));
    }
    if (words_.continues && !found->suits_a_piece) {
      throw SpecError(span, "'continue' makes only a piece of a token; write " + quoted_name(word) +
                                " on the rule that completes it");
    }
    (this->*found->read)(span);
  }

  bool gives_token() const { return words_.kind || words_.each; }

  void convert(Span word, Conversion conversion) {
    if (!gives_token() || words_.kind == KindId::Error || words_.kind == KindId::End) {
      throw SpecError(word, quoted_name(text(word)) + " needs a token kind to give the value to");
    }
    const Conversion before = std::exchange(words_.conversion, conversion);
    if (before == Conversion::Symbol && conversion == Conversion::String) {
      throw SpecError(word, "to intern a decoded text, write 'string' first and then 'intern'");
    }
    const bool interns_string = before == Conversion::String && conversion == Conversion::Symbol;
    if (before != Conversion::None && !interns_string) {
      throw SpecError(word, "a token can have only one value");
    }
  }

  void read_integer(Span word) {
    convert(word, Conversion::Integer);
    words_.is_unsigned = text(word) == "uint";
    if (!take("(")) return;
    words_.base = take("auto") ? kBaseOfPrefix : read_base(", or auto");
    expect(")", word);
  }

  void read_real(Span word) {
    convert(word, Conversion::Real);
    words_.allows_infinity = read_flag_argument(word, "inf");
  }

  void read_intern(Span word) {
    convert(word, Conversion::Symbol);
    words_.folds = read_flag_argument(word, "fold");
  }

  void read_string(Span word) {
    convert(word, Conversion::String);
    words_.decoding = Decoding::C;
    if (!has_argument()) return;
    const Span span = read_name_argument(word, "raw, doubled or the name of some %escapes");
    const std::string_view name = text(span);
    if (name == "raw" || name == "doubled") {
      words_.decoding = name == "raw" ? Decoding::Raw : Decoding::Doubled;
    } else if (const auto found = state_.escapes.find(name); found != state_.escapes.end()) {
      words_.decoding = Decoding::Escapes;
      words_.escapes = found->second;
    } else {
      std::vector<std::string> known = {"raw", "doubled"};
      for (const Escapes& escapes : state_.spec.escapes) known.push_back(escapes.name);
      throw SpecError(span, fmt::format("{} is not raw, doubled or the name of some %escapes{}",
                                        quoted_name(name), did_you_mean(name, known)));
    }
  }

  void read_channel(Span word) {
    if (!gives_token()) throw SpecError(word, "a skipped match makes no token for a channel");
    if (words_.channel) throw SpecError(word, "a token can go to only one channel");
    words_.channel = state_.declare_channel(read_name_argument(word, "the name of a channel"));
  }

  void read_change(Span word) {
    ConditionChange change = {Verb::Pop};
    if (text(word) != "pop") {
      const auto target = state_.find_condition(read_name_argument(word, "a start condition"));
      change = {text(word) == "push" ? Verb::Push : Verb::Begin,
                target.value_or(ConditionId::Initial)};
    }
    if (!words_.changes.empty()) warn_of_undone_change(words_.changes.back(), change.verb, word);
    words_.changes.push_back(change);
  }

  /// Only `push` keeps the condition that the word before it has entered.
  void warn_of_undone_change(ConditionChange before, Verb verb, Span word) {
    if (before.verb == Verb::Pop || verb == Verb::Push) return;
    const std::string& left = state_.spec.conditions[number(before.target)].name;
    state_.reporter.warning(
        "idle-word", word,
        fmt::format("this '{}' leaves {} before any rule has matched there", text(word), left),
        {{verb == Verb::Begin
              ? fmt::format("keep one of the two. To come to {} after a 'pop', write push here",
                            left)
              : "keep one of the two"}});
  }

  void open_delimiter(Span word) {
    if (words_.has_delimiter()) {
      throw SpecError(word, "a rule can have only one 'until' or 'nested'");
    }
    expect("(", word);
  }

  void read_until(Span word) {
    open_delimiter(word);
    while (words_.until.empty() || !take(")")) {
      if (cursor_.at(",")) throw SpecError(cursor_.ahead(1), "write blanks between the pieces");
      if (cursor_.at_line_end()) expect(")", word);
      const std::uint32_t begin = cursor_.offset();
      const bool is_group = !cursor_.at("\"");
      std::string piece = is_group
                              ? std::string(text(read_name("a quoted text or the name of a group")))
                              : read_quoted("a text");
      words_.until.push_back({std::move(piece), is_group, cursor_.since(begin)});
    }
    if (std::ranges::all_of(words_.until, &std::string::empty, &DelimiterPiece::text)) {
      throw SpecError(words_.until[0].span, "expected the text that closes the token");
    }
  }

  void read_nested(Span word) {
    const auto read_delimiter = [&](std::string_view which) {
      const std::uint32_t begin = cursor_.offset();
      std::string delimiter = read_quoted(which);
      if (!delimiter.empty()) return delimiter;
      throw SpecError(cursor_.since(begin), fmt::format("{} must not be empty", which));
    };
    open_delimiter(word);
    std::string open = read_delimiter("the opening text");
    expect(",", word);
    words_.nested = {std::move(open), read_delimiter("the closing text")};
    expect(")", word);
  }

  void read_kind_list(Span word) {
    KindList list = {{}, text(word) == "not_after"};
    expect("(", word);
    for (bool more = true; more; more = take(",") || is_identifier_start(cursor_.peek())) {
      list.names.push_back(read_name("a token kind, or the name of some %kinds"));
    }
    expect(")", word);
    (words_.after ? *words_.after : words_.after.emplace()).written.push_back(std::move(list));
  }

  ParseState& state_;
  Cursor& cursor_;
  ScreenerWords words_;
};

}  // namespace

ScreenerWords read_screener_words(ParseState& state) {
  try {
    return ScreenerWordReader(state).read();
  } catch (const SpecError& error) {
    state.reporter.error(error.diagnostic().span, error.diagnostic().message);
    read_code_line(state);
    return {};
  }
}

}  // namespace lexgen

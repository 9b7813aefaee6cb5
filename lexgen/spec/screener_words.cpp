// `-> WHAT MODIFIER...`: what becomes of a match in a native spec.

#include <algorithm>
#include <array>

#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/spec/word_reader.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {
namespace {

class ScreenerWordReader : WordReader {
 public:
  ScreenerWordReader(ParseState& state, bool is_first)
      : WordReader(state), state_(state), cursor_(state.cursor), is_first_(is_first) {}

  /// Reads one list. Throws SpecError at the first fault after which the rest of the line makes no
  /// sense.
  ScreenerWords read() {
    state_.skip_comments();
    const Span outcome = read_outcome();
    for (state_.skip_comments(); !at_end_of_list(); state_.skip_comments()) read_modifier();
    if (words_.rescans && words_.changes.empty()) {
      throw SpecError(outcome, "'rescan' would match the same text again; add begin, push or pop");
    }
    return std::move(words_);
  }

 private:
  using Verb = ConditionChange::Verb;

  struct Modifier {
    std::string_view name;
    void (ScreenerWordReader::*read)(Span word);
    bool suits_a_piece = false;
    bool holds_for_all_lists = false;
  };

  bool at_end_of_list() const {
    return cursor_.at_line_end() || cursor_.at("{") || Cursor(cursor_).take_name() == "else";
  }

  /// `rescan` is the name of a kind if that is declared, or if nothing suggests the word.
  bool is_rescan_a_kind() const {
    if (state_.kinds.contains("rescan")) return true;
    constexpr auto kSigns = std::to_array<std::string_view>({"begin", "push", "pop", "else"});
    for (Cursor probe = cursor_; !probe.at_line_end() && !probe.at("{");) {
      const std::string_view name = probe.take_name();
      if (std::ranges::count(kSigns, name) != 0) return false;
      if (name.empty()) probe.advance(code_piece_length(probe.rest()));
    }
    return is_first_;
  }

  Span read_outcome() {
    const Span span = read_name(
        fmt::format("a token kind, skip or error(\"...\") after '{}'", is_first_ ? "->" : "else"));
    const std::string_view word = text(span);
    if (word == "skip") return span;
    if (word == "continue") {
      words_.continues = true;
    } else if (word == "rescan" && !is_rescan_a_kind()) {
      words_.rescans = true;
    } else if (word == "error") {
      words_.kind = KindId::Error;
      words_.message = read_message_argument(span);
    } else if (word == "each" && has_argument()) {
      if (!is_first_)
        throw SpecError(span, "'each' must stand in the first list, before any 'else'");
      words_.each = read_name_argument(span, "a prefix for the kinds, as in each(Kw)");
    } else if (word == "pop" || word == "else" || has_argument()) {
      const std::string hint = did_you_mean(word, std::vector<std::string>{"error", "each"});
      throw SpecError(span, fmt::format("expected a token kind, skip or error(\"...\"), not {}{}",
                                        quoted_name(word), hint));
    } else {
      words_.kind = state_.declare_kind(word, span);
      if (number(*words_.kind) >= state_.declared_kinds) warn_of_word_as_kind(span);
    }
    return span;
  }

  void warn_of_word_as_kind(Span span) {
    const std::string_view word = text(span);
    std::string_view advice;
    if (word == "each") advice = "for a kind for each word, give it a prefix: each(Kw)";
    if (word == "intern") advice = "to intern the text, put a kind first: -> Name intern";
    if (word == "rescan") advice = "to give the match back, add begin, push or pop";
    if (word == "resume") advice = "to make the deferred pushes, put a kind first: -> skip resume";
    if (advice.empty()) return;
    state_.reporter.warning(
        "idle-word", span, fmt::format("'{}' is only the name of a token kind here", word),
        {{fmt::format("{}. For a kind of this name, declare it: %token {}", advice, word)}});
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
        {"until", &Reader::read_until, false, true},
        {"nested", &Reader::read_nested, false, true},
        {"begin", &Reader::read_change, true},
        {"push", &Reader::read_change, true},
        {"pop", &Reader::read_change, true},
        {"after", &Reader::read_kind_list, true, true},
        {"not_after", &Reader::read_kind_list, true, true},
        {"same", &Reader::read_same, true},
        {"defer", &Reader::read_defer, true},
        {"resume", &Reader::read_resume, true},
        {"indent", &Reader::read_indent},
    });
    const Span span = read_name("a screener word, code in braces or the end of the line");
    const std::string_view word = text(span);
    if (word == "skip" || word == "error" || word == "continue" || word == "each" ||
        word == "rescan") {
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
    if (found->holds_for_all_lists && !is_first_) {
      throw SpecError(span,
                      quoted_name(word) + " holds for all lists; write it before the first 'else'");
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
    const bool reads_string = before == Conversion::String && conversion != Conversion::String;
    if (before != Conversion::None && conversion == Conversion::String &&
        words_.decoding == Decoding::None) {
      throw SpecError(word, "to read a number from a decoded text, write 'string' first");
    }
    if (before != Conversion::None && !reads_string) {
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
    GroupName kept;
    if (text(word) != "pop") {
      change.verb = text(word) == "push" ? Verb::Push : Verb::Begin;
      change.target = read_target(word, change.verb == Verb::Push ? &kept : nullptr);
    }
    if (!words_.changes.empty()) warn_of_undone_change(words_.changes.back(), change.verb, word);
    words_.changes.push_back(change);
    words_.kept.push_back(std::move(kept));
  }

  /// `(C)`, or `(C, GROUP)` if there is a place for the group.
  ConditionId read_target(Span word, GroupName* kept) {
    expect("(", word);
    const auto target = state_.find_condition(read_name("a start condition"));
    if (kept != nullptr && take(",")) *kept = read_group();
    expect(")", word);
    return target.value_or(ConditionId::Initial);
  }

  GroupName read_group() {
    const Span span = read_name("the name of a group");
    return {std::string(text(span)), span};
  }

  void require_once(Span word, bool is_repeated) const {
    if (is_repeated) throw SpecError(word, "a list can have only one " + quoted_name(text(word)));
  }

  void read_same(Span word) {
    require_once(word, words_.same.has_value());
    expect("(", word);
    words_.same = read_group();
    expect(")", word);
  }

  void read_defer(Span word) {
    require_once(word, words_.defer.has_value());
    DeferredPush push;
    push.target = read_target(word, &push.kept);
    words_.defer = std::move(push);
  }

  void read_resume(Span word) { require_once(word, std::exchange(words_.resumes, true)); }

  void read_indent(Span word) {
    const auto read_kind = [&](std::string_view role) {
      const Span name =
          read_name(fmt::format("the kind that {} a block, as in indent(Indent, Dedent)", role));
      if (text(name) == "skip") {
        throw SpecError(name, "'indent' cannot skip its tokens; name a kind for them");
      }
      const KindId kind = state_.declare_kind(text(name), name);
      if (kind > KindId::Error) return kind;
      throw SpecError(name, quoted_name(text(name)) + " is built in; choose another kind");
    };
    require_once(word, words_.indent.has_value());
    expect("(", word);
    const KindId open = read_kind("opens");
    expect(",", word);
    words_.indent = {open, read_kind("closes")};
    expect(")", word);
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
  bool is_first_;
  ScreenerWords words_;
};

bool may_fail(const ScreenerWords& words) {
  return words.conversion != Conversion::None || words.same || words.depth_needed() != 0;
}

}  // namespace

void read_screener_words(ParseState& state, Action& action) {
  try {
    action.words = ScreenerWordReader(state, true).read();
    for (Span word = state.cursor.ahead(4); state.cursor.take("else");
         word = state.cursor.ahead(4)) {
      if (!may_fail(action.lists().back())) {
        throw SpecError(
            word, "the words before this 'else' cannot fail; only a value word, same and pop can");
      }
      action.otherwise.push_back(ScreenerWordReader(state, false).read());
    }
  } catch (const SpecError& error) {
    state.reporter.error(error.diagnostic().span, error.diagnostic().message);
    read_code_line(state);
    action = {};
  }
}

}  // namespace lexgen

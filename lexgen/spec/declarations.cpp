// Section 1, line by line: the first characters of a line say what it is. As in flex, the names of
// directives may be written in either case.

#include <algorithm>
#include <functional>
#include <iterator>

#include "lexgen/spec/cpp_names.hpp"
#include "lexgen/spec/parse_state.hpp"
#include "lexgen/spec/user_code.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {
namespace {

class DeclarationReader {
 public:
  explicit DeclarationReader(ParseState& state)
      : state_(state), spec_(state.spec), cursor_(state.cursor), reporter_(state.reporter) {}

  bool read() {
    while (!cursor_.at_end() && !cursor_.at("%%")) read_line();
    const bool has_rules = cursor_.at("%%");
    cursor_.skip_line();
    check_names();
    for (const Span name : external_conditions_) {
      if (const auto id = state_.find_condition(name)) {
        spec_.conditions[number(*id)].is_external = true;
      }
    }
    return has_rules;
  }

 private:
  void read_line() {
    if (read_include(state_)) return;
    if (cursor_.at_word_end()) {
      read_indented_code();
    } else if (cursor_.at("/*") || cursor_.at("//")) {
      read_comment();
    } else if (cursor_.at("%{")) {
      read_code_block();
    } else if (cursor_.at("%")) {
      read_directive();
    } else if (cursor_.at("#")) {
      read_line_directive();
    } else if (is_identifier_start(cursor_.peek())) {
      read_definition();
    } else {
      reject_line("expected a definition, a % directive or %%",
                  {{"rules come after a %% line, and code goes between %{ and %} lines"}});
    }
  }

  void reject_line(std::string message, std::vector<Note> notes = {}) {
    reporter_.error(cursor_.ahead(cursor_.rest_of_line().size()), std::move(message),
                    std::move(notes));
    cursor_.skip_line();
  }

  /// Lines in a row stay one piece, so that nothing comes between those of a comment or a macro.
  void read_indented_code() {
    const std::uint32_t begin = cursor_.offset();
    while (!cursor_.at_end() && cursor_.at_word_end()) cursor_.skip_line();
    const std::string_view code = cursor_.text_since(begin);
    const std::size_t last = code.find_last_not_of(" \t\n");
    if (last == std::string_view::npos) return;
    const std::size_t first_line = code.find_first_not_of('\n');
    spec_.code.prologue.push_back({begin + static_cast<std::uint32_t>(first_line),
                                   begin + static_cast<std::uint32_t>(last + 1)});
  }

  void read_comment() {
    const std::uint32_t begin = cursor_.offset();
    const bool is_kept = cursor_.at("/*");
    state_.skip_comments();
    if (is_kept) spec_.code.prologue.push_back(cursor_.since(begin));
    state_.finish_line("a comment");
  }

  void read_code_block() {
    const Span opening = cursor_.ahead(2);
    cursor_.skip_to_line_end();
    const std::uint32_t begin = cursor_.offset() + 1;
    if (cursor_.take_through("\n%}")) {
      spec_.code.prologue.push_back({begin, cursor_.offset() - 2});
      if (ends_in_comment(spec_.source.text(spec_.code.prologue.back()))) check_end_in_comment();
      cursor_.skip_line();
      return;
    }
    reporter_.error(opening, "this '%{' is not closed", {{"the '%}' must begin a line"}});
    while (!cursor_.at_end() && !cursor_.at("%%")) cursor_.skip_line();
  }

  /// As in flex, a `%}` ends its block even in a comment, which later code may close. If a second
  /// `%}` follows instead, the first was a slip, and the lines up to the second are not read.
  void check_end_in_comment() {
    const std::optional<std::uint32_t> closer = find_block_closer(cursor_);
    if (!closer) return;
    report_early_closer(reporter_, {cursor_.offset() - 2, cursor_.offset()});
    cursor_.move_to(*closer);
  }

  void read_line_directive() {
    constexpr std::size_t kMostDigits = 9;
    Cursor probe = cursor_;
    probe.advance();
    probe.skip_blanks();
    const bool is_directive = probe.take_any_case("line") && !probe.take_while(is_blank).empty();
    const std::string digits(probe.take_while(is_digit));
    if (!is_directive || digits.empty() || digits.size() > kMostDigits) {
      reject_line("a preprocessor line must stand between %{ and %} lines");
      return;
    }
    Origin origin = {spec_.source.origin(probe.offset()).file,
                     static_cast<std::uint32_t>(std::stoul(digits))};
    probe.skip_blanks();
    if (probe.take("\""))
      origin.file = probe.take_while([](char c) { return !is_one_of(c, "\"\n"); });
    cursor_.skip_line();
    spec_.source.set_origin(cursor_.offset(), origin);
  }

  void read_definition() {
    const std::uint32_t begin = cursor_.offset();
    const std::string name(cursor_.take_name());
    const Span name_span = cursor_.since(begin);
    cursor_.skip_blanks();
    const Span body = cursor_.ahead(cursor_.rest_of_line().size());
    cursor_.skip_line();

    const auto [entry, is_new] = state_.patterns.definitions.emplace(name, NamedPattern{body});
    if (!is_new) {
      reporter_.error(name_span, quoted_name(name) + " is defined twice",
                      {{"this is the first definition", entry->second.body}});
      return;
    }
    spec_.definitions.push_back({name, name_span, body});
    if (body.begin == body.end) {
      reporter_.error(name_span,
                      fmt::format("the definition {} has no pattern", quoted_name(name)));
      entry->second.faulty = true;
    }
  }

  void read_directive() {
    const std::uint32_t begin = cursor_.offset();
    cursor_.advance();
    std::string word;
    for (const char letter : cursor_.take_while(is_letter)) word += to_lower(letter);
    const Span span = cursor_.since(begin);

    if (word.starts_with('s') || word.starts_with('x')) {
      cursor_.move_to(begin + 1);
      cursor_.take_name();
      read_conditions(cursor_.since(begin), word.starts_with('x'));
    } else if (word == "option") {
      read_options();
    } else if (word == "array" || word == "pointer") {
      apply(span, word, std::nullopt);
      cursor_.skip_line();
    } else if (word.size() == 1 && is_one_of(word[0], "aceknopr")) {
      cursor_.skip_line();  // The table sizes of POSIX lex.
    } else if (word == "top") {
      read_block(span, spec_.code.top);
    } else if (word == "members") {
      native_directives_.push_back(span);
      read_block(span, spec_.code.members);
    } else if (word == "variable") {
      native_directives_.push_back(span);
      declare_variable(state_, span);
    } else if (word == "token") {
      native_directives_.push_back(span);
      read_kinds(span);
    } else if (word == "kinds") {
      native_directives_.push_back(span);
      state_.kind_sets.push_back(read_names(span));
    } else if (word == "external") {
      std::ranges::copy(read_names(span), std::back_inserter(external_conditions_));
    } else if (word == "escapes") {
      native_directives_.push_back(span);
      declare_escapes(state_);
    } else if (word == "include") {
      cursor_.move_to(begin);
      reject_line(R"(expected %include "FILE", alone on its line)");
    } else if (word == "lexer") {
      read_lexer_name(span);
    } else {
      reject_directive(span);
    }
  }

  void reject_directive(Span span) {
    const std::vector<std::string> known = {"%option",  "%lexer",   "%token",    "%members",
                                            "%top",     "%array",   "%pointer",  "%kinds",
                                            "%escapes", "%include", "%external", "%variable"};
    const std::string_view text = spec_.source.text(span);
    reporter_.error(span,
                    cursor_.at("}") && text == "%"
                        ? "this '%}' closes nothing"
                        : "unknown directive " + quoted_name(text) + did_you_mean(text, known));
    cursor_.skip_blanks();
    if (cursor_.at("{")) read_braced_code(state_);
    cursor_.skip_line();
  }

  void read_kinds(Span directive) {
    read_names(directive, [&](Span name) {
      const KindId kind = state_.declare_kind(spec_.source.text(name), name);
      cursor_.skip_blanks();
      if (cursor_.at("\"")) read_spelling(state_, kind);
    });
  }

  /// The names on the rest of the line. `read_more` may take what follows each.
  std::vector<Span> read_names(Span directive, const std::function<void(Span)>& read_more = {}) {
    std::vector<Span> names;
    for (state_.skip_comments(); is_identifier_start(cursor_.peek()); state_.skip_comments()) {
      const std::uint32_t begin = cursor_.offset();
      cursor_.take_name();
      names.push_back(cursor_.since(begin));
      if (read_more) read_more(names.back());
      cursor_.take(",");
    }
    const std::string text = quoted_name(spec_.source.text(directive));
    if (names.empty() && cursor_.at_line_end())
      reporter_.error(directive, "expected names after " + text);
    state_.finish_line(text);
    return names;
  }

  /// As in flex, any word that starts with `%s` or `%x` is the directive, as `%Start` is.
  void read_conditions(Span directive, bool exclusive) {
    const std::string_view word = spec_.source.text(directive);
    const bool may_hold_name = word.size() > 2 && word.substr(2) != "tart" && word != "%state";
    state_.skip_comments();
    if (may_hold_name && cursor_.at_line_end()) {
      reporter_.error(directive, "expected names: " + glued_condition_advice(word));
    } else if (may_hold_name) {
      state_.glued_conditions.emplace(word.substr(2), directive);
    }
    for (const Span span : read_names(directive)) {
      const std::string name(spec_.source.text(span));
      if (state_.conditions.emplace(name, make_id<ConditionId>(spec_.conditions.size())).second) {
        spec_.conditions.push_back({name, span, exclusive});
      } else {
        reporter_.warning(
            "duplicate-condition", span,
            fmt::format("the start condition {} is already declared", quoted_name(name)));
      }
    }
  }

  void read_options() {
    const auto in_word = [](char c) { return !is_one_of(c, " \t\n=\",/"); };
    for (state_.skip_comments(); in_word(cursor_.peek()); state_.skip_comments()) {
      const std::uint32_t begin = cursor_.offset();
      const std::string_view name = cursor_.take_while(in_word);
      const Span span = cursor_.since(begin);
      cursor_.skip_blanks();
      apply(span, name, cursor_.take("=") ? std::optional(read_option_value()) : std::nullopt);
      cursor_.take(",");
    }
    state_.finish_line("%option");
  }

  std::string_view read_option_value() {
    cursor_.skip_blanks();
    const Span quote = cursor_.ahead(1);
    if (!cursor_.take("\""))
      return cursor_.take_while([](char c) { return !is_one_of(c, " \t\n,"); });
    const std::string_view value = cursor_.take_while([](char c) { return !is_one_of(c, "\"\n"); });
    if (!cursor_.take("\"")) reporter_.error(quote, "this '\"' is not closed");
    return value;
  }

  void apply(Span span, std::string_view name, std::optional<std::string_view> value) {
    const bool did_replace = spec_.options.native.replaces_ill_formed;
    const auto fault = apply_option(spec_.options, name, value);
    if (!did_replace && spec_.options.native.replaces_ill_formed) state_.ill_formed_option = span;
    if (is_native_option(name)) native_directives_.push_back(span);
    if (!fault) return;
    const std::vector<std::string> names = option_names();
    const bool is_known = std::find(names.begin(), names.end(), name) != names.end();
    reporter_.error(span, printable_text(*fault) + (is_known ? "" : did_you_mean(name, names)));
  }

  void read_block(Span directive, std::vector<Span>& blocks) {
    cursor_.take_while(is_space);
    if (!cursor_.at("{")) {
      reporter_.error(directive,
                      "expected code in braces after " + quoted_name(spec_.source.text(directive)));
      cursor_.move_to(directive.end);
      cursor_.skip_line();
    } else if (const auto block = read_braced_code(state_)) {
      const bool starts_on_next_line = spec_.source.text(*block).starts_with("{\n");
      blocks.push_back({block->begin + (starts_on_next_line ? 2 : 1), block->end - 1});
      state_.finish_line("the '}'");
    } else {
      cursor_.skip_line();
    }
  }

  void read_lexer_name(Span directive) {
    if (spec_.is_native()) reporter_.error(directive, "a spec can have only one %lexer line");
    cursor_.skip_blanks();
    const std::uint32_t begin = cursor_.offset();
    for (bool more = true; more;) {
      const std::uint32_t part = cursor_.offset();
      if (cursor_.take_name().empty()) {
        reporter_.error(cursor_.ahead(1), "expected the name of a class, as in %lexer calc::Lexer");
        cursor_.skip_to_line_end();
        break;
      }
      const Span name = cursor_.since(part);
      more = cursor_.take("::");
      check_lexer_name(name, {.is_global = part == begin, .is_class = !more});
    }
    // Even with a faulty name, the rules are those of a native spec.
    spec_.lexer_name = begin == cursor_.offset() ? "Lexer" : cursor_.text_since(begin);
    state_.finish_line("the name of the class");
  }

  void check_lexer_name(Span span, LexerNamePart part) {
    const std::string_view name = spec_.source.text(span);
    if (const auto reason = why_not_in_a_lexer_name(name, part)) {
      state_.refuse_name(name, span, part.is_class ? "a class" : "a namespace", *reason);
    } else if (part.is_class && hides_a_lexer_member(name)) {
      reporter_.warning(
          "hidden-member", span,
          fmt::format("a class named {0} hides its own member {0}", quoted_name(name)));
    }
  }

  /// What depends on `%lexer`, which may come last.
  void check_names() {
    if (spec_.is_native()) {
      for (std::size_t i = 1; i < spec_.conditions.size(); ++i) {
        state_.check_cpp_name(spec_.conditions[i].span, "a start condition");
      }
      return;
    }
    for (const Span span : native_directives_) {
      reporter_.error(span, fmt::format("{} needs a native spec: add a line such as %lexer Lexer",
                                        spec_.source.text(span)));
    }
  }

  ParseState& state_;
  Spec& spec_;
  Cursor& cursor_;
  Reporter& reporter_;
  std::vector<Span> native_directives_;
  std::vector<Span> external_conditions_;  ///< They may be declared further down.
};

}  // namespace

bool read_declarations(ParseState& state) { return DeclarationReader(state).read(); }

}  // namespace lexgen

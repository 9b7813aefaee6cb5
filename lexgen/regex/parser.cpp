// Operator precedence parsing with an explicit stack of open groups. From tight to loose:
//
//   {-} {&} {+}    {until}    * + ? {n,m}    concatenation    |    / $
//
// An operator is written to the tree only once the next token shows that its last operand is whole.
#include "lexgen/regex/parser.hpp"

#include <utility>
#include <vector>

#include "lexgen/regex/ast_builder.hpp"
#include "lexgen/regex/tokenizer.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

class PatternParser {
 public:
  explicit PatternParser(PatternContext& context)
      : context_(context), builder_(context.dialect.encoding) {}

  /// Throws SpecError if the token cannot stand here.
  void consume(const PatternToken& token) {
    watch_for_literal(token);
    switch (token.kind) {
      case Kind::Set:
      case Kind::Empty:
        begin_atom();
        token.kind == Kind::Set ? builder_.push_set(token.set) : builder_.push_empty();
        end_atom();
        break;
      case Kind::InputEnd:
        begin_atom();
        builder_.push_end();
        input_end_ = token.span;
        end_atom();
        break;
      case Kind::Open:
        begin_atom();
        if (token.name && in_tail_) reject_group(*token.name, "a trailing context");
        groups_.push_back({token.span, token.name});
        break;
      case Kind::Close:
        close_group(token);
        end_atom();
        break;
      case Kind::Bar:
        end_alternative(token);
        break;
      case Kind::Repeat:
        repeat(token);
        break;
      case Kind::SetOperator:
        set_operator(token);
        break;
      case Kind::Until:
        begin_atom();
        group().waiting.push_back({Op::Until, token.span});
        break;
      case Kind::LineStart:
        pattern_.line_start = true;
        break;
      case Kind::InputStart:
        pattern_.input_start = true;
        break;
      case Kind::Slash:
        slash(token);
        break;
      case Kind::LineEnd:
        line_end(token);
        break;
      case Kind::End:
        end(token);
        break;
    }
    previous_ = {token.kind, token.span, {}, token.node};
  }

  Pattern take_pattern() {
    pattern_.head.replaces_ill_formed = context_.dialect.replaces_ill_formed;
    if (pattern_.tail) pattern_.tail->replaces_ill_formed = context_.dialect.replaces_ill_formed;
    return std::move(pattern_);
  }

 private:
  using Kind = PatternToken::Kind;

  struct WaitingOperator {
    Op op;
    Span span;
  };

  struct Group {
    Span opening = {};
    std::optional<Span> name = {};
    /// Under `newline=any`: what the alternatives so far match, while each is one character.
    std::optional<CharSet> characters = CharSet();
    std::optional<Span> dot = {};
    bool has_alternative = false;  ///< The alternatives before the last `|` are one operand.
    int factors = 0;               ///< The operands after it, all but the last joined into one.
    std::vector<WaitingOperator> waiting = {};
  };

  Group& group() { return groups_.back(); }
  std::string quoted(Span span) const { return quoted_name(context_.source.text(span)); }

  bool after_operand() const {
    return previous_.kind == Kind::Set || previous_.kind == Kind::Empty ||
           previous_.kind == Kind::InputEnd || previous_.kind == Kind::Close ||
           previous_.kind == Kind::Repeat;
  }
  bool awaits_atom() const {
    return previous_.kind == Kind::Until || previous_.kind == Kind::SetOperator;
  }

  void begin_atom() {
    if (awaits_atom()) return;
    apply_waiting();
    join_factors();
    if (group().factors != 0) require_no_end();
    ++group().factors;
  }

  /// For when something is to follow the top operand.
  void require_no_end() const {
    if (!builder_.top_has_end()) return;
    throw SpecError(input_end_, "nothing can follow {end}; write it last, or as an alternative");
  }

  void refuse_end_in(Op op, Span span) const {
    if (op == Op::Alternate || !builder_.top_has_end()) return;
    throw SpecError(input_end_, fmt::format("{{end}} cannot stand in an operand of {}; write it as "
                                            "an alternative, as in r/(s|{{end}})",
                                            quoted(span)));
  }

  void end_atom() {
    if (!group().waiting.empty() && group().waiting.back().op != Op::Until) apply_last_waiting();
  }

  void apply_waiting() {
    while (!group().waiting.empty()) apply_last_waiting();
  }

  void apply_last_waiting() {
    const auto [op, span] = group().waiting.back();
    group().waiting.pop_back();
    refuse_end_in(op, span);
    if (const auto inside = builder_.groups_in_top(op == Op::Until ? 1 : 2); !inside.empty()) {
      reject_group(inside.front().span, "an operand of " + quoted(span));
    }
    if (op != Op::Until) {
      context_.expansion += builder_.apply_set_operator(op);  // The next token checks the limit.
      return;
    }
    if (builder_.top_matches_empty()) {
      throw SpecError(span, "what follows {until} must not match the empty string");
    }
    builder_.apply({op});
  }

  void join_factors() {
    if (group().factors < 2) return;
    builder_.apply({Op::Concatenate});
    group().factors = 1;
  }

  void require_operand(const PatternToken& token) const {
    if (after_operand()) return;
    const bool blames_previous = awaits_atom() || token.kind == Kind::End ||
                                 (token.kind == Kind::Close && previous_.kind == Kind::Bar);
    const Span span = blames_previous ? previous_.span : token.span;
    Diagnostic fault = {Severity::Error, span,
                        fmt::format("expected a pattern {} {}",
                                    blames_previous ? "after" : "before", quoted(span))};
    if (span.end == span.begin + 1) {
      fault.notes = {
          {fmt::format("to match the character, write \\{}", context_.source.text(span))}};
    }
    throw SpecError(fault);
  }

  void end_alternative(const PatternToken& token) {
    require_operand(token);
    apply_waiting();
    join_factors();
    if (context_.dialect.any_newline) watch_for_dot_or_newline(token);
    if (group().has_alternative) builder_.apply({Op::Alternate});
    group().has_alternative = true;
    group().factors = 0;
  }

  void watch_for_dot_or_newline(const PatternToken& token) {
    std::optional<CharSet>& characters = group().characters;
    const std::optional<CharSet> last = builder_.top_set();
    characters = characters && last ? std::optional(*characters | *last) : std::nullopt;
    if (!characters) return;
    context_.expansion += characters->ranges().size();
    if (context_.source.text(previous_.span) == ".") group().dot = previous_.span;
    const std::optional<Span> dot = group().dot;
    if (token.kind == Kind::Bar || !dot) return;
    if (*characters != CharSet::all(context_.dialect.encoding) - CharSet('\r')) return;
    context_.reporter.warning("dot-or-newline", *dot,
                              R"(under newline=any, .|\n does not match a carriage return)",
                              {{"for any character, write (?s:.)"}});
  }

  void close_group(const PatternToken& token) {
    end_alternative(token);
    if (const std::optional<Span> name = group().name) {
      context_.expansion += builder_.groups_in_top(1).size();
      builder_.mark_group(context_.source.text(*name), *name);
    }
    groups_.pop_back();
  }

  [[noreturn]] void reject_group(Span name, std::string_view place) const {
    throw SpecError(
        {Severity::Error,
         name,
         fmt::format("the group {} cannot stand in {}", quoted(name), place),
         {},
         {{in_tail_ ? "write plain parentheses" : "put the group around the whole operation"}}});
  }

  void repeat(const PatternToken& token) {
    require_operand(token);
    apply_waiting();
    const char symbol = context_.source.text(token.span).front();
    if (symbol == '?' && previous_.kind == Kind::Repeat &&
        previous_.node.low != previous_.node.high) {
      if (!context_.dialect.native) {
        warn_of_lazy_quantifier(token.span);
      } else if (!builder_.top_is_lazy_repeat()) {
        return builder_.make_lazy();
      }
    }
    if (symbol == '{' && context_.dialect.posix) join_factors();
    context_.expansion += builder_.groups_in_top(1).size();
    if (token.node.high > 1) require_no_end();
    builder_.apply(token.node);
  }

  void warn_of_lazy_quantifier(Span question_mark) {
    const bool adjacent = previous_.span.end == question_mark.begin;
    const Span span = {adjacent ? previous_.span.begin : question_mark.begin, question_mark.end};
    context_.reporter.warning(
        "lazy-quantifier", span, quoted(span) + " is not lazy: it matches as much as it can",
        {{R"(to stop at the first delimiter, write {until} before it: "/*"{until}"*/")"}});
  }

  /// Keeps the text of the head for as long as it is one row of characters.
  void watch_for_literal(const PatternToken& token) {
    if (in_tail_ || !is_literal_) return;
    if (token.kind == Kind::Set) {
      const std::span<const CharRange> set = token.set.ranges();
      const std::string_view written = context_.source.text(token.span);
      if (set.size() != 1 || set[0].first != set[0].last) {
        // Apart from the dot, one character stands for several only where case is ignored.
        is_literal_ = written != "." && count_characters(written) == 1;
        pattern_.literal += written;
      } else if (context_.dialect.is_unicode()) {
        append_utf8(pattern_.literal, set[0].first);
      } else {
        pattern_.literal += static_cast<char>(set[0].first);
      }
    } else {
      is_literal_ = token.kind != Kind::Bar && token.kind != Kind::Repeat &&
                    token.kind != Kind::SetOperator && token.kind != Kind::Until;
    }
    if (!is_literal_) pattern_.literal.clear();
  }

  void set_operator(const PatternToken& token) {
    require_operand(token);
    if (previous_.kind == Kind::Repeat) {
      throw SpecError(token.span, fmt::format("{} binds more tightly than a repeat; put its left "
                                              "side in parentheses",
                                              quoted(token.span)));
    }
    refuse_end_in(token.node.op, token.span);
    group().waiting.push_back({token.node.op, token.span});
  }

  void slash(const PatternToken& token) {
    if (groups_.size() > 1 || in_tail_) {
      const char* message =
          in_tail_ ? "a rule can have only one trailing context"
                   : "trailing context cannot start inside parentheses or a definition";
      throw SpecError(
          {Severity::Error, token.span, message, {}, {{"to match the character, write \\/"}}});
    }
    end_part(token);
    pattern_.head = builder_.take();
    in_tail_ = true;
  }

  void line_end(const PatternToken& token) {
    end_part(token);
    require_no_end();
    if (!in_tail_) pattern_.head = builder_.take();
    builder_.push_set(context_.dialect.line_ends());
    if (in_tail_) builder_.apply({Op::Concatenate});
    pattern_.tail = builder_.take();
  }

  void end(const PatternToken& token) {
    if (previous_.kind == Kind::LineEnd) return;
    end_part(token);
    if (in_tail_) {
      pattern_.tail = builder_.take();
    } else {
      pattern_.head = builder_.take();
    }
  }

  void end_part(const PatternToken& token) {
    if (groups_.size() > 1) {
      Diagnostic fault = {Severity::Error, group().opening, "this '(' is not closed"};
      if (context_.source.text(group().opening) != "(") {
        fault.message = fmt::format("a '(' in {} is not closed", quoted(group().opening));
      }
      throw SpecError(fault);
    }
    end_alternative(token);
    group() = {};
  }

  PatternContext& context_;
  AstBuilder builder_;
  Pattern pattern_;
  std::vector<Group> groups_ = {Group{}};
  PatternToken previous_;
  Span input_end_;  ///< The last `{end}`.
  bool in_tail_ = false;
  bool is_literal_ = true;
};

}  // namespace

std::optional<Pattern> parse_pattern(Cursor& cursor, PatternContext& context) {
  context.rule = cursor.ahead(1);
  PatternTokenizer tokenizer(cursor, context);
  PatternParser parser(context);
  const std::size_t errors_before = context.reporter.error_count();
  const auto is_sound = [&] { return context.reporter.error_count() == errors_before; };

  // After a fault, only the tokenizer goes on: it finds the end, and any other faulty tokens.
  for (bool at_end = false; !at_end;) {
    const PatternToken token = tokenizer.next();
    at_end = token.kind == PatternToken::Kind::End;
    if (!is_sound()) continue;
    try {
      parser.consume(token);
    } catch (const SpecError& error) {
      const Diagnostic& fault = error.diagnostic();
      context.reporter.error(fault.span, fault.message, fault.notes);
    }
  }
  cursor.move_to(tokenizer.offset());
  if (!is_sound()) return std::nullopt;
  return parser.take_pattern();
}

}  // namespace lexgen

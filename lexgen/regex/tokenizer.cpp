// Definitions are pasted as text, because that is what they are in lex: whether one is put in
// parentheses depends on how it starts and ends, and the flags around a use apply inside it. The
// texts being read form an explicit stack.
#include "lexgen/regex/tokenizer.hpp"

#include <utility>

#include "lexgen/regex/characters.hpp"
#include "lexgen/regex/foreign_syntax.hpp"
#include "lexgen/regex/unicode.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen {
namespace {

/// Reads `{NAME}`, or stays and gives nothing.
std::string_view take_reference(Cursor& cursor) {
  Cursor probe = cursor;
  if (!probe.take("{")) return {};
  const std::string_view name = probe.take_name();
  if (name.empty() || !probe.take("}")) return {};
  cursor = probe;
  return name;
}

std::string_view anchor_of(NamedPattern& definition, PatternContext& context) {
  std::vector<NamedPattern*> chain;
  NamedPattern* link = &definition;
  while (!link->anchor) {
    Cursor body(context.source, link->body);
    link->anchor = body.at("^") ? "^" : "";  // Setting it now also ends a walk around a cycle.
    chain.push_back(link);
    const std::string_view name = take_reference(body);
    if (const auto first = context.definitions.find(name); first != context.definitions.end()) {
      link = &first->second;
    } else if (name == "start") {
      link->anchor = "{start}";
    }
  }
  const std::string_view found = link->anchor.value_or("");
  for (NamedPattern* each : chain) each->anchor = found;
  return found;
}

std::vector<std::string> definition_names(PatternContext& context) {
  context.spend(context.definitions.size());
  std::vector<std::string> names;
  names.reserve(context.definitions.size() + 3);
  for (const auto& [name, definition] : context.definitions) names.push_back(name);
  names.insert(names.end(), {"until", "start", "end"});
  return names;
}

}  // namespace

PatternTokenizer::PatternTokenizer(const Cursor& cursor, PatternContext& context)
    : context_(context), texts_{{cursor}}, flags_{{.caseless = context.dialect.caseless}} {}

PatternToken PatternTokenizer::next() {
  std::optional<PatternToken> token;
  while (!token) {
    const std::uint32_t begin = cursor().offset();
    try {
      token = read_token();
    } catch (const NoUnicodeData& error) {
      throw SpecError(cursor().since(begin), error.what());
    }
  }
  at_start_ = false;
  context_.spend(std::max<std::size_t>(token->set.ranges().size(), 1));
  return std::move(*token);
}

bool PatternTokenizer::at_pattern_end() {
  if (texts_.size() > 1) return cursor().at_end() && texts_.back().ends_pattern;
  if (!flags_.back().free_spacing) return cursor().at_word_end();
  return cursor().at_end() || cursor().at("\n%%");
}

/// Skips one white-space character or comment of a `(?x:)` group.
bool PatternTokenizer::skip_spacing() {
  if (!flags_.back().free_spacing) return false;
  if (cursor().at_word_end()) {
    cursor().advance();
    return true;
  }
  const Span opening = cursor().ahead(2);
  if (!cursor().take("/*")) return false;
  if (!cursor().take_through("*/")) context_.reporter.error(opening, "this comment is not closed");
  return true;
}

/// Gives nothing for text that makes no token, such as a comment.
std::optional<PatternToken> PatternTokenizer::read_token() {
  if (open_quote_) return read_in_string(*open_quote_);
  if (texts_.size() > 1 && cursor().at_end()) return finish_pasting();
  if (at_pattern_end()) return PatternToken{Kind::End, cursor().ahead(0)};
  if (skip_spacing()) return std::nullopt;
  if (cursor().at_word_end()) {
    const Span rest = cursor().ahead(cursor().rest().size());
    cursor().move_to(rest.end);
    return fault(rest, "a definition cannot hold a blank, or be followed by a comment",
                 {{"to match a blank, write \" \""}});
  }
  if (cursor().at("(")) return read_group_opening();
  if (cursor().at("{")) return read_braces();
  if (auto symbol = read_symbol()) return symbol;

  const std::uint32_t begin = cursor().offset();
  if (cursor().take_any_case("<<eof>>")) {
    return fault(cursor().since(begin), "<<EOF>> cannot be part of a larger pattern");
  }
  CharacterReader reader(cursor(), context_, flags_.back().caseless);
  CharSet set = cursor().at("[") ? reader.read_class() : reader.read_plain();
  return PatternToken{Kind::Set, cursor().since(begin), std::move(set)};
}

/// Reads a character that has a meaning of its own where it stands, or stays.
std::optional<PatternToken> PatternTokenizer::read_symbol() {
  const Span span = cursor().ahead(1);
  const char symbol = cursor().peek();
  cursor().advance();
  switch (symbol) {
    case '*':
      return PatternToken{Kind::Repeat, span, {}, {Op::Repeat, 0, kUnbounded}};
    case '+':
      return PatternToken{Kind::Repeat, span, {}, {Op::Repeat, 1, kUnbounded}};
    case '?':
      return PatternToken{Kind::Repeat, span, {}, {Op::Repeat, 0, 1}};
    case '|':
      return PatternToken{Kind::Bar, span};
    case ')':
      return close_group(span);
    case '}':
      return fault(span, "this '}' closes nothing", {{"to match the character, write \\}"}});
    case '/':
      in_tail_ = true;
      return PatternToken{Kind::Slash, span};
    case '.': {
      const CharSet all = CharSet::all(context_.dialect.encoding);
      return PatternToken{
          Kind::Set, span,
          flags_.back().dot_matches_newline ? all : all - context_.dialect.line_ends()};
    }
    case '"':
      if (cursor().take("\"")) return PatternToken{Kind::Empty, cursor().since(span.begin)};
      open_quote_ = span;
      return PatternToken{Kind::Open, span};
    default:
      if (symbol == '^' && at_start_) return PatternToken{Kind::LineStart, span};
      if (symbol == '$' && at_pattern_end()) return PatternToken{Kind::LineEnd, span};
      if (symbol == '$' && in_tail_) warn_of_dollar_in_tail(span, context_);
      cursor().move_to(span.begin);
      return std::nullopt;
  }
}

PatternToken PatternTokenizer::read_in_string(Span quote) {
  const std::uint32_t begin = cursor().offset();
  if (cursor().at_line_end()) {
    context_.reporter.error(quote, "this '\"' is not closed");
    // The pattern probably ends at the first blank, and an action follows.
    cursor().move_to(quote.end);
    cursor().take_while([](char c) { return !is_space(c); });
  } else if (!cursor().take("\"")) {
    CharSet set = CharacterReader(cursor(), context_, flags_.back().caseless).read_quoted();
    return {Kind::Set, cursor().since(begin), std::move(set)};
  }
  open_quote_.reset();
  return {Kind::Close, cursor().since(quote.begin)};
}

std::optional<PatternToken> PatternTokenizer::read_group_opening() {
  const std::uint32_t begin = cursor().offset();
  const bool extended = !context_.dialect.posix;
  if (extended && cursor().take("(?#")) {
    if (cursor().take_through(")")) return std::nullopt;
    return fault(cursor().since(begin), "this comment is not closed");
  }
  const bool looks_around = extended && reject_look_around(cursor(), context_);
  cursor().advance();
  PatternToken token = open_group(cursor().since(begin));
  if (!extended || looks_around || !cursor().take("?")) return token;
  if (cursor().at("<")) {
    token.name = read_group_name(begin);
  } else {
    read_flags(begin);
  }
  return token;
}

std::optional<Span> PatternTokenizer::read_group_name(std::uint32_t begin) {
  cursor().advance();
  const std::uint32_t name_begin = cursor().offset();
  const bool has_name = !cursor().take_name().empty();
  const Span name = cursor().since(name_begin);
  if (!cursor().take(">") || !has_name) {
    context_.reporter.error(cursor().since(begin), "expected a name and a '>', as in (?<name>abc)");
  } else if (!context_.dialect.native) {
    context_.reporter.error(cursor().since(begin),
                            "a group needs a native spec: add a line such as %lexer Lexer");
  } else {
    return name;
  }
  return std::nullopt;
}

void PatternTokenizer::read_flags(std::uint32_t begin) {
  Flags& flags = flags_.back();
  for (bool on = true; !cursor().take(":"); cursor().advance()) {
    const char letter = to_lower(cursor().peek());
    if (letter == 'i') {
      flags.caseless = on;
    } else if (letter == 's') {
      flags.dot_matches_newline = on;
    } else if (letter == 'x') {
      flags.free_spacing = on;
    } else if (letter == '-' && on) {
      on = false;
    } else {
      context_.reporter.error({begin, cursor().ahead(1).end},
                              "expected the flags i, s or x and a ':' after '(?'",
                              {{cursor().at("P<") ? "write a named group as (?<name>abc)"
                                                  : "for example, (?i:abc) ignores case in abc"}});
      return;
    }
  }
}

PatternToken PatternTokenizer::open_group(Span span) {
  context_.check_nesting(flags_.size(), texts_.size() > 1 ? texts_[1].reference : span);
  flags_.push_back(flags_.back());
  return {Kind::Open, span};
}

PatternToken PatternTokenizer::close_group(Span span) {
  if (flags_.size() == 1) {
    return fault(span, "this ')' closes nothing", {{"to match the character, write \\)"}});
  }
  flags_.pop_back();
  return {Kind::Close, span};
}

std::optional<PatternToken> PatternTokenizer::read_braces() {
  const Span three = cursor().ahead(3);
  if (cursor().take("{-}")) return PatternToken{Kind::SetOperator, three, {}, {Op::Difference}};
  if (cursor().take("{&}")) return PatternToken{Kind::SetOperator, three, {}, {Op::Intersection}};
  if (cursor().take("{+}")) return PatternToken{Kind::SetOperator, three, {}, {Op::Alternate}};
  if (is_digit(cursor().peek(1)) || cursor().peek(1) == ',') return read_counts();
  if (const std::string_view name = take_reference(cursor()); !name.empty()) {
    return paste(name, cursor().since(three.begin));
  }
  cursor().advance();
  return fault(cursor().since(three.begin), "expected a name or a count, and a '}', after this '{'",
               {{"to match the character, write \\{"}});
}

PatternToken PatternTokenizer::read_counts() {
  const std::uint32_t begin = cursor().offset();
  cursor().advance();
  const auto low = read_count();
  const auto high = cursor().take(",") ? read_count() : low;
  if (!cursor().take("}") || (!low && !high)) {
    return fault(cursor().since(begin), "a count has the form {n}, {n,}, {,n} or {n,m}");
  }
  const Node node = {Op::Repeat, low.value_or(0), high.value_or(kUnbounded)};
  if (node.low > node.high) {
    return fault(cursor().since(begin), "the first count is greater than the second");
  }
  return {Kind::Repeat, cursor().since(begin), {}, node};
}

std::optional<std::uint32_t> PatternTokenizer::read_count() {
  const std::uint32_t begin = cursor().offset();
  const std::string_view digits = cursor().take_while(is_digit);
  if (digits.empty()) return std::nullopt;
  const std::uint64_t limit = std::min<std::uint64_t>(context_.limits.max_repeat, kUnbounded - 1);
  std::uint64_t count = 0;
  for (const char digit : digits) count = std::min(count * 10 + digit_value(digit), limit + 1);
  if (count > limit) {
    context_.reporter.error(cursor().since(begin),
                            over_limit("this count is", limit, "--max-repeat"));
  }
  return static_cast<std::uint32_t>(std::min(count, limit));
}

std::optional<PatternToken> PatternTokenizer::paste(std::string_view name, Span reference) {
  const auto found = context_.definitions.find(name);
  if (found == context_.definitions.end()) {
    if (name == "until") return PatternToken{Kind::Until, reference};
    if (name == "start") return input_start(reference);
    if (name == "end" && in_tail_) return PatternToken{Kind::InputEnd, reference};
    if (name == "end") {
      return fault(reference, "{end} can stand only in a trailing context, as in r/{end}",
                   {{"for the end of the input alone, write <<EOF>>"}});
    }
    const std::string_view before = context_.source.text().substr(0, reference.begin);
    if (before.ends_with("\\p") || before.ends_with("\\P") || before.ends_with("\\x")) {
      return fault(reference, "undefined definition " + quoted_name(name),
                   {{"\\p{..} and \\x{..} need %option unicode"}});
    }
    return fault(reference, "undefined definition " + quoted_name(name) +
                                did_you_mean(name, definition_names(context_)));
  }
  NamedPattern& definition = found->second;
  definition.used = true;
  if (definition.faulty) return PatternToken{Kind::Set, reference};
  if (definition.being_pasted) {
    return fault(reference, fmt::format("the definition {} refers to itself", quoted_name(name)));
  }
  const std::string_view anchor = anchor_of(definition, context_);
  const bool anchored = !anchor.empty();
  if (anchored && !at_start_) {
    return fault(
        reference,
        fmt::format("{} starts with '{}', so it can only begin a rule", quoted_name(name), anchor),
        {{anchor == "^" ? "to match the character, define it with \\^"
                        : "give it a rule of its own",
          definition.body}});
  }

  constexpr std::size_t kBytesPerNode = 16;
  const std::string_view body = context_.source.text(definition.body);
  context_.spend(1 + body.size() / kBytesPerNode);
  context_.check_nesting(texts_.size(), texts_.size() > 1 ? texts_[1].reference : reference);
  if (texts_.size() == 1) {
    context_.reporter.set_context(Note{quoted_name(name) + " is used here", reference});
  }
  const bool last = at_pattern_end();
  const bool bare =
      context_.dialect.bare_definitions || anchored || body.ends_with('$') || (last && in_tail_);
  definition.being_pasted = true;
  texts_.push_back({Cursor(context_.source, definition.body), &definition, reference, !bare,
                    last && bare, context_.reporter.error_count()});
  if (bare) return std::nullopt;
  return open_group(reference);
}

PatternToken PatternTokenizer::input_start(Span span) {
  if (!context_.dialect.native) {
    return fault(span, "{start} needs a native spec: add a line such as %lexer Lexer",
                 {{"in a flex spec, give the first token a start condition of its own"}});
  }
  if (at_start_) return {Kind::InputStart, span};
  return fault(span, "{start} can only begin a rule; write a rule of its own, as in {start}r");
}

std::optional<PatternToken> PatternTokenizer::finish_pasting() {
  const Text text = texts_.back();
  texts_.pop_back();
  text.definition->being_pasted = false;
  text.definition->faulty = context_.reporter.error_count() != text.errors_before;
  if (texts_.size() == 1) context_.reporter.set_context(std::nullopt);
  if (!text.parenthesized) return std::nullopt;
  return close_group(text.reference);
}

/// Reports an error, and gives an operand in place of the faulty text.
PatternToken PatternTokenizer::fault(Span span, std::string message, std::vector<Note> notes) {
  context_.reporter.error(span, std::move(message), std::move(notes));
  return {Kind::Set, span};
}

}  // namespace lexgen

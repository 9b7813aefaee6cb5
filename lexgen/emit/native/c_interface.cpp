// In the texts of this file `@` stands for the prefix of all names, such as go_lexer.
#include "lexgen/emit/native/c_interface.hpp"

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lexgen/emit/native/vocabulary_code.hpp"
#include "lexgen/emit/table_code.hpp"
#include "lexgen/spec/cpp_names.hpp"
#include "lexgen/support/diagnostic.hpp"
#include "runtime/native/value.hpp"

namespace lexgen {
namespace {

constexpr std::string_view kCTypes =
    R"(// Only @_new and @_open make one. Its members are the lexer's own.
typedef struct @ {
  uint32_t yy_next;
  uint32_t yy_end;
  const @_kind* yy_kinds;
  const uint32_t* yy_begins;
  const uint32_t* yy_ends;
  const uint64_t* yy_values;
  const char* yy_text;
  uint64_t yy_base;
  uint64_t yy_input[2];
} @;

// No text ends in a NUL.
typedef struct @_text {
  const char* data;
  size_t size;
} @_text;

// Both count from 1, and are 0 if the place is not known.
typedef struct @_place {
  uint64_t line;
  uint64_t column;
} @_place;

typedef struct @_token {
  int kind;
  uint32_t yy_row;  // Each member whose name starts with yy_ is the lexer's own.
  const char* text;
  size_t size;
  uint64_t offset;
  // The rule's word says which member holds. A token without a value has zeros.
  union {
    int64_t integer;
    uint64_t unsigned_integer;
    double real;
    uint64_t symbol;
    @_text string;
    @_text message;  // Of an error.
    uint64_t yy_words[2];
  } value;
  uint64_t yy_input[2];
} @_token;

// Token i is text[begins[i]] up to text[ends[i]], and its offset is base + begins[i].
typedef struct @_batch {
  size_t size;
  const @_kind* kinds;
  const uint32_t* begins;
  const uint32_t* ends;
  const char* text;
  uint64_t base;
} @_batch;
)";

// The 64 is the type of a name that has yet to be interned.
static_assert(static_cast<int>(runtime::Value::Type::NewName) == 64);
constexpr std::string_view kCInlineNext = R"(
// Most tokens of a long text are at hand, and need no call.
static inline int @_yy_next(@* self, @_token* token) {
  const uint32_t yy_row = self->yy_next;
  if (yy_row == self->yy_end || (self->yy_values && self->yy_values[2 * yy_row] == 64)) {
    @_token yy_found;  // By way of this, the caller's token can stay in registers.
    (@_next)(self, &yy_found);
    *token = yy_found;
    return yy_found.kind;
  }
  const uint32_t yy_begin = self->yy_begins[yy_row];
  self->yy_next = yy_row + 1;
  token->yy_row = yy_row;
  token->text = self->yy_text + yy_begin;
  token->size = self->yy_ends[yy_row] - yy_begin;
  token->offset = self->yy_base + yy_begin;
  token->value.yy_words[0] = self->yy_values ? self->yy_values[2 * yy_row + 1] : 0;
  token->value.yy_words[1] = self->yy_values ? self->yy_values[2 * yy_row] >> 8 : 0;
  token->yy_input[0] = self->yy_input[0];
  token->yy_input[1] = self->yy_input[1];
  return token->kind = self->yy_kinds[yy_row];
}
#define @_next(self, token) @_yy_next(self, token)
)";

constexpr std::string_view kCTypeBundle = R"(struct @_yy_types {
  using Handle = @;
  using Text = @_text;
  using Token = @_token;
  using Batch = @_batch;
  using Place = @_place;
};
)";

struct CFunction {
  std::string_view comment;  ///< It starts a paragraph.
  std::string_view signature;
  std::string_view body;
};

constexpr auto kCFunctions = std::to_array<CFunction>({
    {"Scans a text in place, which must outlive its use. NULL means that memory has run out.",
     "@* @_new(const char* text, size_t size)", "return @_yy::make(text, size);"},
    {"Reads a whole file. If that fails, the first token is an error that says why.",
     "@* @_open(const char* path)", "return @_yy::open(path);"},
    {"", "void @_free(@* self)", "delete @_yy::of(self);"},
    {"These give the token's kind, which is 0 at the end. Once memory has run out they give an\n"
     "// error, and then the end until a reset.",
     "int (@_next)(@* self, @_token* token)", "return @_yy::of(self)->next(token);"},
    {"", "int @_peek(@* self, size_t places, @_token* token)",
     "return @_yy::of(self)->peek(places, token);"},
    {"Gives the batch's size, which is 0 at the end. It is valid until more tokens are taken.",
     "size_t @_next_batch(@* self, @_batch* batch)", "return @_yy::of(self)->next_batch(batch);"},
    {"Of the last batch. `places` has room for all its tokens, and is filled unless 0 is returned.",
     "int @_batch_token(@* self, size_t index, @_token* token)",
     "return @_yy::of(self)->batch_token(index, token);"},
    {"", "int @_batch_locations(@* self, @_place* places)",
     "return @_yy::of(self)->batch_locations(places);"},
    {"A kind's name, and what to write after \"expected\". Both end in a NUL.",
     "const char* @_name(int kind)", "return @_yy::name(kind);"},
    {"", "const char* @_spelling(int kind)", "return @_yy::spelling(kind);"},
    {"As the calls of the class.", "@_place @_location(@* self, const @_token* token)",
     "return @_yy::of(self)->location(token);"},
    {"", "@_place @_end_location(@* self, const @_token* token)",
     "return @_yy::of(self)->end_location(token);"},
    {"", "@_text @_line_text(@* self, const @_token* token)",
     "return @_yy::of(self)->line_text(token);"},
    {"", "@_text @_input_name(@* self, const @_token* token)",
     "return @_yy::of(self)->input_name(token);"},
    {"", "@_text @_symbol_name(@* self, uint64_t symbol)",
     "return @_yy::of(self)->symbol_name(symbol);"},
    {"", "int @_condition(@* self)", "return @_yy::of(self)->condition();"},
    {"The same, and they return 0 if they fail.",
     "int @_reset(@* self, const char* text, size_t size)",
     "return @_yy::of(self)->reset(text, size);"},
    {"", "int @_seek(@* self, uint64_t offset)", "return @_yy::of(self)->seek(offset);"},
    {"", "int @_begin(@* self, int condition)",
     "return condition >= 0 && condition < @_condition_count && @_yy::of(self)->begin(condition);"},
    {"", "int @_push(@* self, int condition)",
     "return condition >= 0 && condition < @_condition_count && @_yy::of(self)->push(condition);"},
    {"", "int @_pop(@* self)", "return @_yy::of(self)->pop();"},
    {"", "int @_deliver(@* self, int channel)",
     "return channel >= 0 && channel < @_channel_count && @_yy::of(self)->deliver(channel);"},
    {"", "int @_release_strings(@* self)", "return @_yy::of(self)->release_strings();"},
});

std::string c_prefix(const Spec& spec) {
  std::string prefix;
  for (std::size_t i = 0; i < spec.lexer_name.size(); ++i) {
    const char c = spec.lexer_name[i];
    if (c == ':') ++i;
    prefix += c == ':' ? '_' : c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  std::optional<std::string_view> reason =
      why_not_in_a_lexer_name(prefix, {.is_global = true, .is_class = false});
  if (prefix == spec.lexer_name) reason = "the name of the class";
  if (prefix == "restrict") reason = "a C keyword";
  if (prefix == "std") reason = "the C++ library's namespace";
  if (reason) {
    throw SpecError({}, fmt::format("the C header would call its type '{}', which is {}; put the "
                                    "class into a namespace, as in '%lexer my::{}'",
                                    prefix, *reason, spec.lexer_name));
  }
  return prefix;
}

std::string with_prefix(std::string_view text, std::string_view prefix) {
  std::string result;
  for (const char c : text) result += c == '@' ? prefix : std::string_view(&c, 1);
  return result;
}

/// `count` names the number of constants. No name that a spec chooses can clash with it.
void write_constants(CodeWriter& out, const std::string& start, std::span<const std::string> names,
                     const std::string& count) {
  std::vector<std::string> words;
  for (const std::string& name : names) words.push_back(start + name + ',');
  words.push_back(count);
  out.open("enum {{");
  out.words(words);
  out.close("};");
}

void write_kind_list(CodeWriter& out, const Spec& spec, std::string_view prefix) {
  const std::vector<bool> is_left_out = kinds_only_on_channels(spec);
  out.line("// Applies a macro to the name of each kind, but for those that only channels carry.");
  std::string text = fmt::format("#define {}_for_each_kind(yy_each)", prefix);
  for (std::size_t i = 0; i < spec.kinds.size(); ++i) {
    if (!is_left_out[i]) text += " \\\n  yy_each(" + spec.kinds[i] + ')';
  }
  out.verbatim(text);
}

}  // namespace

void write_c_declarations(CodeWriter& out, const Spec& spec, const ActionTable& actions) {
  const std::string prefix = c_prefix(spec);
  std::string capitals = prefix;
  for (char& c : capitals) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  std::vector<std::string> conditions;
  conditions.reserve(spec.conditions.size());
  for (const Condition& condition : spec.conditions) conditions.push_back(condition.name);

  out.line("#ifndef lexgen_{0}_h\n#define lexgen_{0}_h\n", prefix);
  out.line("#include <stddef.h>\n#include <stdint.h>\n");
  out.line("#ifdef __cplusplus\nextern \"C\" {{\n#endif\n");
  write_constants(out, capitals + '_', spec.kinds, prefix + "_kind_count");
  write_constants(out, prefix + "_in_", conditions, prefix + "_condition_count");
  write_constants(out, prefix + "_on_", spec.channels, prefix + "_channel_count");
  out.blank_line();
  write_kind_list(out, spec, prefix);
  out.blank_line();
  out.line("typedef {} {}_kind;", unsigned_type(actions.kind_width()), prefix);
  out.verbatim(with_prefix(kCTypes, prefix));
  for (const CFunction& function : kCFunctions) {
    if (!function.comment.empty()) out.line("\n// {}", function.comment);
    out.line("{};", with_prefix(function.signature, prefix));
  }
  out.verbatim(with_prefix(kCInlineNext, prefix));
  out.line("\n#ifdef __cplusplus\n}}\n#endif\n\n#endif");
}

void write_c_definitions(CodeWriter& out, const Spec& spec, std::string_view scope) {
  const std::string prefix = c_prefix(spec);
  out.verbatim(with_prefix(kCTypeBundle, prefix));
  out.line("using {0}_yy = {1}::CLexer<::{2}, {1}::Vocabulary, {0}_yy_types>;", prefix, scope,
           spec.lexer_name);
  for (const CFunction& function : kCFunctions) {
    out.blank_line();
    out.open("{} {{", with_prefix(function.signature, prefix));
    out.plain_line(with_prefix(function.body, prefix));
    out.close();
  }
  out.blank_line();
}

}  // namespace lexgen

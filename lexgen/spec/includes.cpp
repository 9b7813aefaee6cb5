// `%include "FILE"`. Only the parser knows whether a line is code, so it is the parser that puts
// the file's lines into the Source, just ahead of itself. No span that it has made moves, and later
// stages see one text.
#include <algorithm>
#include <stdexcept>

#include "lexgen/spec/parse_state.hpp"
#include "lexgen/support/decode.hpp"
#include "lexgen/support/escape.hpp"

namespace lexgen {
namespace {

/// Throws std::runtime_error if the file cannot be had.
void insert_included_file(ParseState& state, Span name) {
  Source& source = state.spec.source;
  const std::uint32_t here = state.cursor.offset();
  const std::size_t bytes_after = state.cursor.rest().size();
  std::vector<ParseState::Includer>& open = state.includers;
  while (!open.empty() && open.back().bytes_after > bytes_after) open.pop_back();

  // An include costs a visit to the file system, and moving the rest of the text.
  constexpr std::size_t kNodesPerFile = 200;
  constexpr std::size_t kBytesPerNode = 512;
  state.patterns.rule = name;
  state.patterns.spend(kNodesPerFile + open.size() + bytes_after / kBytesPerNode);
  state.patterns.check_nesting(open.size() + 1, name);

  if (state.files == nullptr) throw std::runtime_error("no file can be included here");
  const std::string includer = source.path(name.begin);
  const std::string path = state.files->find(std::string(source.text(name)), includer);
  open.push_back({state.files->identity(includer), bytes_after});
  const std::string identity = state.files->identity(path);
  if (std::ranges::count(open, identity, &ParseState::Includer::identity) != 0) {
    throw std::runtime_error(quoted_name(path) + " would include itself");
  }
  const std::string bytes = state.files->read(path, state.patterns.limits.max_spec_bytes + 1);
  const Source file = decode_source(path, bytes);
  state.check_size(std::max(bytes.size(), file.text().size()), name);
  source.insert_file(here, file);
  state.cursor = Cursor(source, {here, static_cast<std::uint32_t>(source.text().size())});
  state.spec.included.push_back(path);
}

}  // namespace

std::optional<Span> take_include(Cursor& cursor) {
  Cursor probe = cursor;
  if (!probe.take_any_case("%include") || probe.take_while(is_blank).empty() || !probe.take("\"")) {
    return std::nullopt;
  }
  const std::uint32_t begin = probe.offset();
  probe.take_while([](char c) { return !is_one_of(c, "\"\n"); });
  const Span name = probe.since(begin);
  if (!probe.take("\"")) return std::nullopt;
  probe.skip_blanks();
  const std::string_view rest = probe.rest_of_line();
  const bool is_comment =
      rest.starts_with("//") || (rest.starts_with("/*") && rest.find("*/", 2) == rest.size() - 2);
  if (!rest.empty() && !is_comment) return std::nullopt;
  cursor.skip_line();
  return name;
}

bool read_include(ParseState& state) {
  const std::optional<Span> name = take_include(state.cursor);
  if (!name) return false;
  try {
    insert_included_file(state, *name);
  } catch (const std::runtime_error& error) {
    // Without the file's definitions and conditions, what follows would be full of errors.
    throw SpecError(*name, printable_text(error.what()));
  }
  return true;
}

}  // namespace lexgen

// The members of a Vocabulary and a Grammar that groups and the value words need.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexgen/compile.hpp"
#include "lexgen/emit/code_writer.hpp"

namespace lexgen {

/// A std::string_view and a ValueForm as initialisers.
std::string view_literal(std::string_view text);
std::string value_form_code(const runtime::ValueForm& form);

/// The names of the Features of this kind that hold.
std::vector<std::string_view> value_features(const Spec& spec, const ActionTable& actions);

/// The files of the runtime that what follows needs: for the interface, and for the machine.
std::vector<std::string_view> group_files(const Spec& spec, const ActionTable& actions);
std::vector<std::string_view> value_files(const Scanner& scanner);

/// Inside the Vocabulary of a spec with groups.
void write_group_members(CodeWriter& out, const Spec& spec, const ActionTable& actions);

/// Before the Grammar, and inside it.
void write_escapes(CodeWriter& out, const Scanner& scanner);
void write_value_members(CodeWriter& out, const Scanner& scanner);

}  // namespace lexgen

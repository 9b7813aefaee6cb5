// Strings and real numbers, which are easy to get wrong, are left to nlohmann::json.
#include "lexgen/inspect/json.hpp"

#include <nlohmann/json.hpp>

namespace lexgen {

Json::Json(double value) : text_(nlohmann::json(value).dump()) {}

Json::Json(std::string_view value)
    : text_(nlohmann::json(value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)) {}

Json Json::object(std::initializer_list<std::pair<std::string_view, Json>> members) {
  Json result;
  result.text_ = "{}";
  for (const auto& [key, value] : members) result.add(key, value);
  return result;
}

Json Json::array(std::initializer_list<Json> elements) {
  Json result;
  result.text_ = "[]";
  for (const Json& element : elements) result.add(element);
  return result;
}

Json Json::lines() {
  Json result = array();
  result.has_lines_ = true;
  return result;
}

Json Json::bytes(std::string_view text) {
  Json result = array();
  for (const char byte : text) result.add(static_cast<unsigned char>(byte));
  return result;
}

void Json::add(const Json& element) { insert(has_lines_ ? "\n  " : "", element.text_); }

// Keys are names from this program, which need no escapes.
void Json::add(std::string_view key, const Json& value) {
  insert((value.has_lines_ ? "\n \"" : "\"") + std::string(key) + "\": ", value.text_);
}

void Json::merge(const Json& other) {
  insert("", std::string_view(other.text_).substr(1, other.text_.size() - 2));
}

void Json::insert(std::string_view label, std::string_view value) {
  const char closing = text_.back();
  text_.pop_back();
  const bool breaks_line = (label.empty() ? value : label).starts_with('\n');
  if (text_.size() > 1) text_ += breaks_line ? "," : ", ";
  text_.append(label).append(value).push_back(closing);
}

}  // namespace lexgen

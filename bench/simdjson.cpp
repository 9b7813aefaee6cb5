// The ceiling for JSON: simdjson, which is written by hand for that one language. Its first stage
// finds where tokens begin, and its whole parse also decodes them and checks the grammar. Neither
// gives tokens that could be compared. Both keep their memory from one run to the next.
#include <simdjson.h>

#include <memory>
#include <stdexcept>

#include "bench/tasks.hpp"

namespace bench {
namespace {

struct FirstStage {
  simdjson::padded_string text;
  std::unique_ptr<simdjson::internal::dom_parser_implementation> parser;
};

void require_success(simdjson::error_code error) {
  if (error != simdjson::SUCCESS) throw std::runtime_error(simdjson::error_message(error));
}

std::size_t run_first_stage(FirstStage& stage, const std::string& input) {
  if (!stage.parser) {
    stage.text = simdjson::padded_string(input_text(input));
    require_success(simdjson::get_active_implementation()->create_dom_parser_implementation(
        stage.text.size(), simdjson::DEFAULT_MAX_DEPTH, stage.parser));
  }
  require_success(stage.parser->stage1(reinterpret_cast<const std::uint8_t*>(stage.text.data()),
                                       stage.text.size(), simdjson::stage1_mode::regular));
  return stage.text.size();
}

struct WholeParse {
  simdjson::padded_string text;
  simdjson::dom::parser parser;
};

std::size_t run_whole_parse(WholeParse& parse, const std::string& input) {
  constexpr std::size_t kLargestDocument = std::size_t{4} << 20U;
  if (parse.text.size() == 0) parse.text = simdjson::padded_string(input_text(input));
#ifdef SIMDJSON_THREADS_ENABLED
  parse.parser.threaded = false;
#endif
  simdjson::dom::document_stream documents;
  require_success(parse.parser.parse_many(parse.text, kLargestDocument).get(documents));
  for (const auto document : documents) require_success(document.error());
  return parse.text.size();
}

bool enter_simdjson() noexcept {
  for (const std::string& input : inputs_of("json")) {
    add_case({"joined/bulk", input, "simdjson-stage-1", Role::Challenger,
              [input, stage = std::make_shared<FirstStage>()] {
                return run_first_stage(*stage, input);
              }});
    add_case({"joined/values", input, "simdjson", Role::Challenger,
              [input, parse = std::make_shared<WholeParse>()] {
                return run_whole_parse(*parse, input);
              }});
  }
  return true;
}

[[maybe_unused]] const bool kEnteredSimdjson = enter_simdjson();

}  // namespace
}  // namespace bench

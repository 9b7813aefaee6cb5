// Sets up the process's heap for one short run that goes through many large arrays.
#pragma once

namespace lexgen::cli {

/// Call it first. Where the system has no such settings, it does nothing.
void tune_heap();

}  // namespace lexgen::cli

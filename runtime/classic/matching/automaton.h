/* The parts of the core that the spec needs. */

#include "runtime/core/step.h"

#include "runtime/core/progress.h"

#include "runtime/core/longest_match.h"
#if LEXGEN_TRAILING_CONTEXT
#include "runtime/core/trailing_context.h"
#endif
#if LEXGEN_KEYWORDS
#include "runtime/core/keyword_hash.h"
#include "runtime/core/keywords.h"
#endif
#if LEXGEN_UNICODE
#include "runtime/core/utf8.h"
#endif
#if LEXGEN_SKIPS
#include "runtime/core/skip.h"
#endif

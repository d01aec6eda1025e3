#pragma once

#include "core/process/vocabulary.h"
#include "ui/kit/grid/columns.h"

namespace rw {

std::vector<Keyword> keywordsOf(const Words& words);

// The words by which features choose machines and tools.

std::vector<Keyword> processKeywords();
std::vector<Keyword> toolTypeKeywords();

} // namespace rw

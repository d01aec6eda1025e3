#include "ui/parts/tables/shop_words.h"

#include "core/process/workshop.h"

namespace rw {

std::vector<Keyword> keywordsOf(const Words& words) {
    std::vector<Keyword> keywords;
    for (const Word& word : words) {
        keywords.push_back({word.key, translated(word.label)});
    }
    return keywords;
}

std::vector<Keyword> processKeywords() {
    return keywordsOf(machineProcessWords());
}

std::vector<Keyword> toolTypeKeywords() {
    return keywordsOf(toolKindWords());
}

} // namespace rw

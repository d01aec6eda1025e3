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

Choices choicesOfWords(const Words& words) {
    Choices choices;
    for (const Word& word : words) {
        if (!word.label.empty()) {
            choices.push_back({translated(word.label), {}});
        }
    }
    return choices;
}

std::string wordMeant(const Words& words, const QString& text) {
    const std::string typed = folded(text.trimmed().toStdString());
    std::vector<std::string> labels;
    for (const Word& word : words) {
        labels.push_back(translated(word.label).toStdString());
        if (typed == folded(word.key) || typed == folded(labels.back())) {
            return word.key;
        }
    }
    std::erase(labels, "");
    throw InputError(Message::tr("\"%1\" is not one of: %2.").arg(text.toStdString()).arg(joined(labels)));
}

std::vector<Keyword> processKeywords() {
    return keywordsOf(machineProcessWords());
}

std::vector<Keyword> toolTypeKeywords() {
    return keywordsOf(toolKindWords());
}

} // namespace rw

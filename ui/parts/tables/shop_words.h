#pragma once

#include "core/process/vocabulary.h"
#include "ui/kit/grid/columns.h"

namespace rw {

std::vector<Keyword> keywordsOf(const Words& words);
/// Without a word that has no label.
Choices choicesOfWords(const Words& words);

/// The key that typed text means, by key or by label. Throws InputError.
std::string wordMeant(const Words& words, const QString& text);

/// An enumeration whose values are in the order of `words`.
template <class Enum>
Column enumColumn(Heading heading, const CellField<Enum>& field, const Words& words) {
    Column column{std::move(heading), Column::Kind::OneOf};
    column.text = [field, words](const Project& project, Row row) {
        return translated(words[static_cast<int>(field.read(project, row))].label);
    };
    column.choices = [words](const Project&, std::optional<Row>) { return choicesOfWords(words); };
    column.set = [field, words](Project& project, Row row, const QString& text) {
        const bool blank = text.trimmed().isEmpty();
        const auto word =
            blank ? words.begin() : std::ranges::find(words, wordMeant(words, text), &Word::key);
        field.write(project, row) = static_cast<Enum>(word - words.begin());
    };
    return column;
}

// The words by which features choose machines and tools.

std::vector<Keyword> processKeywords();
std::vector<Keyword> toolTypeKeywords();

} // namespace rw

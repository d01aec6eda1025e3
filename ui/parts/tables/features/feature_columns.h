#pragma once

#include "core/process/vocabulary.h"
#include "ui/kit/grid/columns.h"

namespace rw {

/// The key that typed text means, by key or by label. Throws InputError.
std::string wordMeant(const Words& words, const QString& text);

/// An enumeration whose values are in the order of `words`.
template <class Enum>
Column enumColumn(Heading heading, const CellField<Enum>& field, const Words& words) {
    Column column{std::move(heading), Column::Kind::OneOf};
    column.text = [field, words](const Project& project, Row row) {
        return translated(words[static_cast<int>(field.read(project, row))].label);
    };
    column.choices = [words](const Project&, std::optional<Row>) {
        Choices choices;
        for (const Word& word : words) {
            choices.push_back({translated(word.label), {}});
        }
        return choices;
    };
    column.set = [field, words](Project& project, Row row, const QString& text) {
        const bool blank = text.trimmed().isEmpty();
        const auto word =
            blank ? words.begin() : std::ranges::find(words, wordMeant(words, text), &Word::key);
        field.write(project, row) = static_cast<Enum>(word - words.begin());
    };
    return column;
}

/// Also takes the number behind its usual sign, as in "Ø12", "IT7" or "Ra 1.6".
Column acceptingSigns(Column column, const QString& pattern);

/// A Table::locate for the section's entries, which leaves findings about the whole table alone.
decltype(Table::locate) locateEntryIn(Section section);

} // namespace rw

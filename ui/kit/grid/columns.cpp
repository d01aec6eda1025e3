#include "ui/kit/grid/columns.h"

#include "ui/kit/grid/cell_text.h"

#include <charconv>

namespace rw {
namespace {

QString labelOfKeyword(const std::vector<Keyword>& keywords, const std::string& key) {
    const auto found = std::ranges::find(keywords, key, &Keyword::key);
    return found == keywords.end() ? qt(key) : found->label;
}

std::string keyOfKeyword(const std::vector<Keyword>& keywords, const QString& text, bool open) {
    std::vector<std::string> labels;
    for (const Keyword& keyword : keywords) {
        if (text.compare(keyword.label, Qt::CaseInsensitive) == 0 ||
            text.compare(qt(keyword.key), Qt::CaseInsensitive) == 0) {
            return keyword.key;
        }
        labels.push_back(keyword.label.toStdString());
    }
    if (!open && !text.isEmpty()) {
        throw InputError(
            Message::tr("\"%1\" is not one of: %2.").arg(text.toStdString()).arg(joined(labels)));
    }
    return text.toStdString();
}

Column offeringKeywords(Heading heading, Column::Kind kind, const std::vector<Keyword>& keywords,
                        const QString& newChoiceNote) {
    Column column{std::move(heading), kind};
    column.newChoiceNote = newChoiceNote;
    column.choices = [keywords](const Project&, std::optional<Row>) {
        Choices choices;
        for (const Keyword& keyword : keywords) {
            choices.push_back({keyword.label, {}});
        }
        return choices;
    };
    return column;
}

} // namespace

Column textColumn(Heading heading, const CellField<std::string>& field) {
    return {std::move(heading), Column::Kind::Text,
            [field](const Project& project, Row row) { return qt(field.read(project, row)); },
            [field](Project& project, Row row, const QString& text) {
                field.write(project, row) = text.trimmed().toStdString();
            }};
}

Column numberColumn(Heading heading, const CellField<double>& field, double blank) {
    return {std::move(heading), Column::Kind::Number,
            [field](const Project& project, Row row) { return numberCellText(field.read(project, row)); },
            [field, blank](Project& project, Row row, const QString& text) {
                field.write(project, row) = readNumberCell(text).value_or(blank);
            }};
}

Column numberColumn(Heading heading, const CellField<std::optional<double>>& field) {
    return {std::move(heading), Column::Kind::Number,
            [field](const Project& project, Row row) {
                const std::optional<double>& value = field.read(project, row);
                return value ? numberCellText(*value) : QString();
            },
            [field](Project& project, Row row, const QString& text) {
                field.write(project, row) = readNumberCell(text);
            }};
}

Column flagColumn(Heading heading, const CellField<bool>& field) {
    return {std::move(heading), Column::Kind::Flag,
            [field](const Project& project, Row row) { return flagCellText(field.read(project, row)); },
            [field](Project& project, Row row, const QString& text) {
                field.write(project, row) = readFlagCell(text);
            }};
}

Column keywordColumn(Heading heading, const CellField<std::string>& field,
                     const std::vector<Keyword>& keywords, const QString& newChoiceNote) {
    Column column = offeringKeywords(std::move(heading), Column::Kind::OneOf, keywords, newChoiceNote);
    column.text = [=](const Project& project, Row row) {
        return labelOfKeyword(keywords, field.read(project, row));
    };
    column.set = [=](Project& project, Row row, const QString& text) {
        field.write(project, row) = keyOfKeyword(keywords, text.trimmed(), !newChoiceNote.isEmpty());
    };
    return column;
}

Column keywordsColumn(Heading heading, const CellField<std::vector<std::string>>& field,
                      const std::vector<Keyword>& keywords, const QString& newChoiceNote) {
    Column column = offeringKeywords(std::move(heading), Column::Kind::SomeOf, keywords, newChoiceNote);
    column.text = [=](const Project& project, Row row) {
        QStringList labels;
        for (const std::string& key : field.read(project, row)) {
            labels.append(labelOfKeyword(keywords, key));
        }
        return listCellText(labels);
    };
    column.set = [=](Project& project, Row row, const QString& text) {
        std::vector<std::string> keys;
        for (const QString& item : readListCell(text)) {
            std::string key = keyOfKeyword(keywords, item, !newChoiceNote.isEmpty());
            if (std::ranges::count(keys, key) == 0) {
                keys.push_back(std::move(key));
            }
        }
        field.write(project, row) = std::move(keys);
    };
    return column;
}

Column readOnlyColumn(Heading heading, Column::Text text, Column::Kind kind) {
    return {std::move(heading), kind, std::move(text)};
}

Rows plainRows(std::size_t count) {
    Rows rows(count);
    for (int i = 0; i < std::ssize(rows); ++i) {
        rows[i].entry = i;
    }
    return rows;
}

decltype(Table::locate) locateIn(Section section) {
    return [section](const Project&, const Place& place) -> std::optional<CellPlace> {
        if (place.section != section) {
            return std::nullopt;
        }
        return CellPlace{{place.index, std::max(place.method, 0)}, place.field};
    };
}

long long numberInId(const std::string& id, const std::string& prefix) {
    constexpr std::size_t mostDigits = 17;
    if (!id.starts_with(prefix) || id.size() > prefix.size() + mostDigits) {
        return 0;
    }
    long long number = 0;
    const char* end = id.data() + id.size();
    return std::from_chars(id.data() + prefix.size(), end, number).ptr == end ? number : 0;
}

} // namespace rw

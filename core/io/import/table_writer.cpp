#include "core/io/import/table_writer.h"

#include "core/io/import/text/words.h"
#include "core/io/text/translator.h"

#include <algorithm>

namespace rw {

void TableWriter::put(Key key, Cell value) {
    const Field* field = kind_.field(key);
    if (!field) {
        throw std::logic_error("the table has no field " + std::string(key));
    }
    const auto column = static_cast<std::size_t>(std::ranges::find(columns_, field) - columns_.begin());
    if (column == columns_.size()) {
        columns_.push_back(field);
    }
    // A workbook holds no more than this. The sheet of other data makes up for what is cut or rounded.
    constexpr std::size_t longestText = 30'000;
    if (value.text.size() > longestText) {
        value.text = excerptOf(value.text);
    }
    rows_.back().resize(columns_.size());
    rows_.back()[column] =
        value.kind == Cell::Kind::Number ? spreadsheetRounded(value.number) : std::move(value);
}

void TableWriter::costs(double& perUse, double& perMinute) {
    figure("cost_per_minute", perMinute);
    figure("cost_per_use", perUse);
}

Sheet TableWriter::sheet() const {
    Sheet sheet{kind_.label.text(translateSource), {{}}};
    for (const Field* field : columns_) {
        const auto units = unitsOf(field->quantity);
        sheet.rows[0].emplace_back(field->label.text(translateSource) +
                                   (units.empty() ? "" : " (" + std::string(units[0].symbol) + ')'));
    }
    sheet.rows.insert(sheet.rows.end(), rows_.begin(), rows_.end());
    return sheet;
}

} // namespace rw

#pragma once

#include "core/io/import/row_cells.h"
#include "core/io/import/table_kind.h"
#include "core/io/sheets/sheet.h"

namespace rw {

/// Lays out one sheet of our own workbook, with a column for each field that a row has named.
class TableWriter : public RowCells {
public:
    explicit TableWriter(const TableKind& kind) : kind_(kind) {}

    void addRow() { rows_.emplace_back(); }
    void put(Key key, Cell value);

    void cell(Key key, std::string& value) override { put(key, value); }
    void cell(Key key, std::optional<double>& value) override { put(key, value); }
    void cell(Key key, bool& value) override { put(key, value ? "yes" : "no"); }
    void cell(Key key, std::vector<std::string>& value) override { put(key, joined(value)); }
    void costs(double& perUse, double& perMinute) override;

    /// Writes a row for each entry: its id, then what `cells` lists.
    template <class Entry>
    void entries(const std::vector<Entry>& all, void (*cells)(RowCells&, Entry&)) {
        // `cells` also serves reading, so it needs an entry that it could change.
        // NOLINTNEXTLINE(performance-for-range-copy)
        for (Entry entry : all) {
            addRow();
            put("id", entry.id);
            cells(*this, entry);
        }
    }

    bool empty() const { return rows_.empty(); }
    Sheet sheet() const;

private:
    const TableKind& kind_;
    std::vector<const Field*> columns_;
    std::vector<Cells> rows_;
};

} // namespace rw

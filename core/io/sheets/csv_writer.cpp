#include "core/io/sheets/csv_writer.h"

namespace rw {
namespace {

void appendCsvCell(std::string& out, const Cell& cell, const CsvStyle& style) {
    const bool guarded = style.guardFormulas && cell.kind == Cell::Kind::Text && startsLikeFormula(cell.text);
    // Semicolons and tabs part cells in some locales, where what follows them could start a formula.
    const bool quoted = cell.text.find_first_of(",;\t\"\r\n") != std::string::npos ||
                        cell.text.starts_with(' ') || cell.text.ends_with(' ');
    out += quoted ? "\"" : "";
    out += guarded ? "'" : "";
    for (const char byte : cell.text) {
        out.append(byte == '"' ? 2 : 1, byte);
    }
    out += quoted ? "\"" : "";
}

} // namespace

std::string csvText(const Sheet& sheet, const CsvStyle& style) {
    std::string out = style.byteOrderMark ? "\xEF\xBB\xBF" : "";
    for (const Cells& row : sheet.rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            out += column > 0 ? "," : "";
            appendCsvCell(out, row[column], style);
        }
        out += "\r\n";
    }
    return out;
}

bool startsLikeFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos && text.find_first_of("=+-@\t\r", first) == first;
}

} // namespace rw

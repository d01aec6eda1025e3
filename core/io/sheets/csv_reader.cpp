#include "core/io/sheets/csv_reader.h"

#include "core/io/sheets/csv_writer.h"
#include "core/io/sheets/sheet_limits.h"
#include "core/model/message.h"

#include <algorithm>
#include <array>
#include <limits>
#include <map>

namespace rw {
namespace {

Cell csvCell(std::string text) {
    constexpr std::array<std::string_view, 7> errors{"#NAME?", "#REF!",  "#VALUE!", "#DIV/0!",
                                                     "#N/A",   "#NULL!", "#NUM!"};
    if (text.starts_with('\'') && startsLikeFormula(text)) {
        text.erase(0, 1);
    } else if (text.size() > 2 && text.starts_with("=\"") && text.find('"', 2) == text.size() - 1) {
        // The way that reports keep the zeros of ="0010".
        text = text.substr(2, text.size() - 3);
    }
    Cell cell(std::move(text));
    if (std::ranges::find(errors, cell.text) != errors.end()) {
        cell.kind = Cell::Kind::Error;
    }
    return cell;
}

class CsvParser {
public:
    CsvParser(std::string_view text, char delimiter) : text_(text), ends_{delimiter, '\r', '\n'} {}

    /// Adds up to `mostRows` rows. What was read before an error stays in the sheet.
    void parse(Sheet& sheet, int mostRows) {
        CellBudget budget;
        for (; at_ < text_.size() && row_ < mostRows; ++row_) {
            column_ = 0;
            do {
                budget.put(sheet, row_, column_, csvCell(field()));
                ++column_;
            } while (skip(ends_[0]));
            while (text_.substr(at_).starts_with("\r\r\n")) {
                ++at_;
            }
            skip('\r');
            skip('\n');
        }
    }

private:
    std::string_view ends() const { return {ends_.data(), ends_.size()}; }

    bool skip(char byte) {
        const bool there = at_ < text_.size() && text_[at_] == byte;
        at_ += there ? 1 : 0;
        return there;
    }

    std::string field() {
        const std::size_t start = at_;
        while (skip(' ')) {
        }
        if (skip('"')) {
            std::string content = quotedContent();
            while (skip(' ')) {
            }
            if (at_ == text_.size() || ends().find(text_[at_]) != std::string_view::npos) {
                return content;
            }
            // In `"V" block` the quotes are part of the text, unless they took in other cells.
            if (content.find_first_of(ends()) != std::string::npos) {
                failUnclosed();
            }
        }
        at_ =
            std::find_first_of(text_.begin() + at_, text_.end(), ends_.begin(), ends_.end()) - text_.begin();
        return std::string(text_.substr(start, at_ - start));
    }

    std::string quotedContent() {
        std::string content;
        while (true) {
            const std::size_t quote = text_.find('"', at_);
            if (quote == std::string_view::npos) {
                failUnclosed();
            }
            content += text_.substr(at_, quote - at_);
            at_ = quote + 1;
            if (!skip('"')) {
                return content;
            }
            content += '"';
        }
    }

    [[noreturn]] void failUnclosed() const {
        throw InputError(
            Message::tr("row %1, column %2: a quotation mark opens the cell, and none closes it.")
                .arg(row_ + 1)
                .arg(columnLetters(column_)));
    }

    std::string_view text_;
    std::array<char, 3> ends_;
    std::size_t at_ = 0;
    int row_ = 0;
    int column_ = 0;
};

/// The most familiar cells in one row, then how many rows agree on a width above one.
std::pair<int, int> delimiterMerit(std::string_view text, char delimiter, const IsFamiliar& familiar) {
    constexpr int sampleRows = 30;
    constexpr std::size_t sampleColumns = 40;
    Sheet sample;
    try {
        CsvParser(text.substr(0, 1 << 16), delimiter).parse(sample, sampleRows);
    } catch (const InputError&) {
        // The sample may end inside a cell. The rows before that still tell.
    }
    std::pair<int, int> merit;
    std::map<std::size_t, int> rowsOfWidth;
    for (const Cells& row : sample.rows) {
        if (row.size() > 1) {
            const auto known =
                std::count_if(row.begin(), row.begin() + std::min(row.size(), sampleColumns),
                              [&](const Cell& cell) { return familiar && familiar(cell.text); });
            merit.first = std::max(merit.first, known > 1 ? static_cast<int>(known) : 0);
            merit.second = std::max(merit.second, ++rowsOfWidth[row.size()]);
        }
    }
    return merit;
}

char likelyDelimiter(std::string_view text, const IsFamiliar& familiar) {
    char best = ',';
    std::pair<int, int> bestMerit;
    // On a tie the comma loses, since it also stands in numbers and lists.
    for (const char delimiter : {'\t', ';', ',', '|'}) {
        if (const auto merit = delimiterMerit(text, delimiter, familiar); merit > bestMerit) {
            best = delimiter;
            bestMerit = merit;
        }
    }
    return best;
}

} // namespace

Sheet readCsv(std::string_view text, const IsFamiliar& familiar) {
    // Excel's way to state the delimiter. It shows no row for that line either.
    const bool stated = text.size() > 5 && text.starts_with("sep=") && (text[5] == '\r' || text[5] == '\n') &&
                        text.find_first_of(",;\t|") == 4;
    Sheet sheet;
    sheet.delimiter = stated ? text[4] : likelyDelimiter(text, familiar);
    if (stated) {
        text.remove_prefix(text.substr(5, 2) == "\r\n" ? 7 : 6);
    }
    CsvParser(text, sheet.delimiter).parse(sheet, std::numeric_limits<int>::max());
    return sheet;
}

} // namespace rw

// Fusion's CSV has a row for each preset of each tool. A row is turned into the entry that the JSON
// library would hold, so that both are read by the same rules.

#include "core/io/import/libraries/library_json.h"
#include "core/io/import/text/figures.h"
#include "core/io/import/text/words.h"
#include "core/model/input_limits.h"

#include <nlohmann/json.hpp>

#include <map>

namespace rw {
namespace {

struct FusionColumn {
    enum class Holds { Text, Flag, Figure };
    /// Folded.
    const char* key;
    const char* pointer;
    Holds holds = Holds::Figure;
};

/// Of two that have the same place, the later goes first.
constexpr auto fusionColumns = [] {
    using enum FusionColumn::Holds;
    return std::to_array<FusionColumn>(
        {{"tooltype", "/type", Text},
         {"tooldescription", "/description", Text},
         {"toolunit", "/unit", Text},
         {"toolnumber", "/post-process/number"},
         {"tooldiameter", "/geometry/DC"},
         {"toolflutelength", "/geometry/LCF"},
         {"toolnumberofflutes", "/geometry/NOF"},
         {"toolthreadpitch", "/geometry/TP"},
         {"toolshoulderlength", "/geometry/shoulder-length"},
         {"toolclockwise", "/geometry/HAND", Flag},
         {"presetname", "/start-values/*/name", Text},
         {"toolpresetmaterialcategory", "/start-values/*/material/category", Text},
         {"toolpresetmaterialquery", "/start-values/*/material/query", Text},
         {"toolspindlespeed", "/start-values/*/n"},
         {"toolsurfacespeed", "/start-values/*/v_c"},
         {"toolfeedpertooth", "/start-values/*/f_z"},
         {"toolfeedcutting", "/start-values/*/v_f"},
         {"toolfeedplunge", "/start-values/*/v_f_plunge"},
         {"toolfeedperrevolution", "/start-values/*/f_n"},
         {"toolfeedcuttingrel", "/start-values/*/f_n"},
         {"toolusefeedperrevolution", "/start-values/*/use-feed-per-revolution", Flag},
         {"tooluseconstantsurfacespeed", "/start-values/*/use-constant-surface-speed", Flag}});
}();

/// Of "Diameter (tool_diameter)" the part in brackets, folded, which is the same in every language; or empty.
std::string fusionKeyOf(std::string_view heading) {
    constexpr std::size_t longestLabelAndKey = 200;
    const std::string lower = plainLower(heading.substr(0, longestLabelAndKey));
    const std::size_t open = lower.rfind('(');
    if (open == std::string::npos || !lower.ends_with(')')) {
        return {};
    }
    return foldedWord(std::string_view(lower).substr(open));
}

class FusionSheetReader {
public:
    FusionSheetReader(const Sheet& sheet, int headingRow) : sheet_(sheet), headingRow_(headingRow) {
        for (int column = 0; column < std::ssize(sheet.rows[headingRow]); ++column) {
            columns_.emplace(fusionKeyOf(sheet.at(headingRow, column).text), column);
        }
    }

    bool hasFusionHeadings() const {
        return columns_.contains("tooltype") &&
               (columns_.contains("toolunit") || columns_.contains("tooldiameter"));
    }

    ToolLibrary read() {
        library_.program = "Fusion";
        decimalMark_ = provenDecimalMark();
        for (int row = headingRow_ + 1; row < std::ssize(sheet_.rows); ++row) {
            try {
                readRow(row);
            } catch (const InputError& error) {
                throw InputError(Message::tr("row %1: %2").arg(row + 1).arg(error.messages().front()));
            }
        }
        if (tools_.empty()) {
            throw InputError(Message::tr("the table has no tools."));
        }
        for (auto& [tool, inches] : tools_) {
            library_.add(std::move(tool), inches);
        }
        return std::move(library_);
    }

private:
    const Cell& cellAt(int row, const char* key) const {
        static const Cell absent;
        const auto column = columns_.find(key);
        return column == columns_.end() ? absent : sheet_.at(row, column->second);
    }

    /// Fusion writes points, but a spreadsheet may have saved the file since.
    char provenDecimalMark() const {
        for (int row = headingRow_ + 1; row < std::ssize(sheet_.rows); ++row) {
            for (const FusionColumn& column : fusionColumns) {
                const auto figure = column.holds == FusionColumn::Holds::Figure
                                        ? leadingFigure(cellAt(row, column.key).text)
                                        : std::nullopt;
                if (figure && figure->decimalMark != 0) {
                    return figure->decimalMark;
                }
            }
        }
        return sheet_.delimiter == ',' ? '.' : '\0';
    }

    LibraryJson figureAt(int row, const char* key) const {
        const Cell& cell = cellAt(row, key);
        const std::optional<Figure> figure = leadingFigure(cell.text);
        const auto refuse = [&](const Message& cause) {
            return InputError(cause.arg(excerptOf(cellAt(headingRow_, key).text)).arg(excerptOf(cell.text)));
        };
        if (!figure || !figure->rest.empty() || figure->value < 0 || figure->value > limits::number / 1e6) {
            throw refuse(Message::tr("%1 is %2, which is not a size or a count."));
        }
        if (cell.kind != Cell::Kind::Text || figure->doubtfulMark == 0 ||
            figure->doubtfulMark == decimalMark_ || (figure->doubtfulMark == '.' && decimalMark_ == 0)) {
            return figure->value;
        }
        if (decimalMark_ == 0) {
            throw refuse(Message::tr(
                "%1 is %2, whose comma may part decimals or thousands. Export the library as JSON instead."));
        }
        return spreadsheetRounded(1000 * figure->value);
    }

    LibraryJson entryAt(int row) const {
        LibraryJson entry = LibraryJson::object();
        for (const FusionColumn& column : fusionColumns) {
            const std::string text(trimmedText(cellAt(row, column.key).text));
            if (meansNothing(text)) {
                continue;
            }
            const LibraryJson::json_pointer place(column.pointer);
            if (column.holds == FusionColumn::Holds::Text) {
                entry[place] = text;
            } else if (column.holds == FusionColumn::Holds::Flag) {
                entry[place] = !isAmong(plainLower(text), "false|no|0|falsch|faux|falso|否");
            } else if (const LibraryJson figure = figureAt(row, column.key); figure != 0) {
                entry[place] = figure;
            }
        }
        return entry;
    }

    void readRow(int row) {
        const std::string_view type = trimmedText(cellAt(row, "tooltype").text);
        if (type.empty() || fusionKeyOf(type) == "tooltype") {
            if (type.empty() && !std::ranges::all_of(sheet_.rows[row], [](const Cell& cell) {
                    return trimmedText(cell.text).empty();
                })) {
                library_.assume(Message::tr("rows that name no type of tool, and are left out: %1."),
                                std::to_string(row + 1));
            }
            return;
        }
        const LibraryJson entry = entryAt(row);
        Tool tool = fusionTool(entry);
        // The index alone would join two exports that someone has put into one file.
        const std::string identity =
            joined({cellAt(row, "toolindex").text, tool.type, tool.name, numberText(tool.number.value_or(0)),
                    roundedText(tool.diameter.value_or(0), 2)},
                   "\n");
        const auto [position, isNew] = positions_.try_emplace(identity, tools_.size());
        if (isNew) {
            tools_.emplace_back(std::move(tool), isInInches(entry));
        } else {
            std::ranges::move(tool.presets, std::back_inserter(tools_[position->second].first.presets));
        }
    }

    const Sheet& sheet_;
    int headingRow_;
    std::map<std::string, int> columns_;
    char decimalMark_ = 0;
    /// Each with whether it is in inches.
    std::vector<std::pair<Tool, bool>> tools_;
    std::map<std::string, std::size_t> positions_;
    ToolLibrary library_;
};

} // namespace

bool isFusionHeading(std::string_view text) {
    const std::string key = fusionKeyOf(text);
    return std::ranges::any_of(fusionColumns, [&](const FusionColumn& column) { return key == column.key; });
}

std::optional<ToolLibrary> readFusionSheet(const Sheet& sheet) {
    constexpr int mostTitleRows = 20;
    for (int row = 0; row < std::ssize(sheet.rows) && row <= mostTitleRows; ++row) {
        if (FusionSheetReader reader(sheet, row); reader.hasFusionHeadings()) {
            return reader.read();
        }
    }
    return std::nullopt;
}

} // namespace rw

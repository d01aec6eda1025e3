#include "core/io/import/columns/column_judging.h"
#include "core/io/import/columns/heading_hints.h"
#include "core/io/import/columns/operation_references.h"
#include "core/io/import/columns/part_column.h"
#include "core/io/import/text/keywords.h"
#include "core/io/import/text/words.h"

#include <algorithm>
#include <map>

namespace rw {
namespace {

bool holdsOnlyNumbersBeside(const ColumnValues& numbers, const ColumnValues& texts) {
    return std::ranges::equal(numbers.texts(), texts.texts(),
                              [](const std::string& number, const std::string& text) {
                                  return text.empty() || number.empty() || isAllDigits(number);
                              });
}

class ColumnGuesser {
public:
    ColumnGuesser(const HeadedColumns& columns, SheetLayout& layout) : columns_(columns), layout_(layout) {}

    void guessUnits() {
        for (int at = 0; at < std::ssize(columns_); ++at) {
            const ColumnValues& values = columns_[at].values;
            const bool said = suggestsUnit(columns_[at].heading);
            if (isFree(at) &&
                ((said && values.nameUnitsOf(Quantity::Length)) ||
                 (said && values.nameAUnitOf(Quantity::Time)) ||
                 (values.nameUnitsOf(Quantity::Time) && at > 0 && columns_[at - 1].values.areFigures()))) {
                give(at, "unit");
            }
        }
    }

    void guessName() {
        guess("name", [&](int at) {
            return suggestsName(columns_[at].heading) && !columns_[at].values.areFigures();
        });
    }

    void guessRouting() {
        moveNameOffStepNumbers();
        guessTime("seconds", {TimeKind::Machine, TimeKind::Piece, TimeKind::Labour});
        guessTime("preparation_seconds", {TimeKind::Preparation});
        guessTime("auxiliary_seconds", {TimeKind::Auxiliary});
        guess("after",
              [&](int at) { return suggestsPredecessors(columns_[at].heading) && namesOperations(at); });
        guess("before",
              [&](int at) { return suggestsSuccessors(columns_[at].heading) && namesOperations(at); });
        if (const int type = resourceTypeColumn(); type != none && layout_.columnOf("machines") == none) {
            give(type + 1, "machines");
        }
        guess("machines", [&](int at) {
            return suggestsMachines(columns_[at].heading) && !holdsTimes(at) &&
                   !columns_[at].values.areMeasurements();
        });
        guess("name", [&](int at) {
            const std::string& heading = columns_[at].heading;
            return suggestsName(heading) && suggestsOperations(heading) && !columns_[at].values.areFigures();
        });
        settlePartColumn(columns_, layout_);
        dropSequenceOfGroups();
        settleBaseQuantity();
        const int time = layout_.columnOf("seconds");
        if (layout_.source == SheetLayout::Source::ErpNext && time != none && !layout_.columns[time].unit) {
            layout_.columns[time].unit = unitWithKey("min", Quantity::Time);
        }
    }

private:
    bool isFree(int at) const {
        return !layout_.columns[at].field && !columns_[at].mapped && columns_[at].values.filled() > 0;
    }

    void give(int at, std::string_view key) {
        layout_.assign(at, layout_.kind->field(key), ColumnLayout::Basis::Guess);
    }

    /// The first free column that fits gets the field, unless one has it.
    void guess(std::string_view key, const std::function<bool(int)>& fits) {
        for (int at = 0; at < std::ssize(columns_) && layout_.columnOf(key) == none; ++at) {
            if (isFree(at) && fits(at)) {
                give(at, key);
            }
        }
    }

    const ColumnValues& valuesOf(std::string_view key) const {
        return valuesAt(columns_, layout_.columnOf(key));
    }

    void take(std::string_view key) {
        if (const int at = layout_.columnOf(key); at != none && !columns_[at].mapped) {
            layout_.assign(at, nullptr, ColumnLayout::Basis::Heading);
        }
    }

    /// Business Central has "Type", which says Work Center or Machine Center, and then that centre's "No.".
    int resourceTypeColumn() const {
        for (int at = 0; at + 1 < std::ssize(columns_); ++at) {
            if (isFree(at) && !columns_[at + 1].mapped && at + 1 != layout_.columnOf("id") &&
                std::ranges::all_of(columns_[at].values.texts(), [](const std::string& text) {
                    return isAmong(foldedWord(text),
                                   "workcenter|workcentre|machinecenter|machinecentre|工作中心|机器中心");
                })) {
                return at;
            }
        }
        return none;
    }

    /// In SAP a sequence is a whole run of numbered operations, and no place among them.
    void dropSequenceOfGroups() {
        std::map<std::string, std::string> idOfSequence;
        const std::vector<std::string>& ids = valuesOf("id").texts();
        const std::vector<std::string>& sequences = valuesOf("sequence").texts();
        for (std::size_t row = 0;
             layout_.columnOf("part") == none && row < std::min(ids.size(), sequences.size()); ++row) {
            if (isAllDigits(ids[row]) &&
                idOfSequence.try_emplace(sequences[row], ids[row]).first->second != ids[row]) {
                take("sequence");
                return;
            }
        }
    }

    void settleBaseQuantity() {
        const int time = layout_.columnOf("seconds");
        if (time == none || suggestsOnePart(columns_[time].heading)) {
            take("base_quantity");
            return;
        }
        const char* ownWord = layout_.source == SheetLayout::Source::ErpNext ? "batch size"
                              : resourceTypeColumn() != none                 ? "lot size"
                                                                             : "";
        guess("base_quantity", [&](int at) {
            return columns_[at].values.areFigures() && (suggestsPartsInOneTime(columns_[at].heading) ||
                                                        Keywords(columns_[at].heading).has(ownWord));
        });
    }

    bool namesOperations(int at) const {
        return layout_.columnOf("id") != none &&
               referencesIn(columns_[at].values, valuesOf("id"), valuesOf("name")).areMost();
    }

    bool beforeUnit(int at) const {
        return at + 1 < std::ssize(columns_) && columns_[at + 1].values.nameUnitsOf(Quantity::Time);
    }

    bool holdsTimes(int at) const {
        const HeadedColumn& column = columns_[at];
        // A known heading that is free has been denied its meaning by its figures.
        const bool activity = isAmong(foldedWord(column.heading), "machine|maschine|机器|机床|设备") &&
                              (column.values.areMeasurements() || layout_.columnOf("seconds") == none);
        return column.values.areFigures() &&
               (suggestsTime(column.heading) || column.values.areTimes() || beforeUnit(at) || activity);
    }

    void guessTime(std::string_view key, std::initializer_list<TimeKind> kinds) {
        // Lowest for the likeliest. A column of zeros is one that the shop does not use.
        std::map<std::tuple<bool, bool, TimeKind>, int> candidates;
        // Where several columns hold times, it takes a word to tell which is which.
        int timeColumns = 0;
        for (int at = 0; at < std::ssize(columns_); ++at) {
            timeColumns += holdsTimes(at) ? 1 : 0;
        }
        for (int at = 0; at < std::ssize(columns_); ++at) {
            if (!isFree(at) || !holdsTimes(at) ||
                (timeColumns > 1 && !suggestsTime(columns_[at].heading) &&
                 timeKindOf(columns_[at].heading) == TimeKind::Piece)) {
                continue;
            }
            const TimeKind kind = timeKindOf(columns_[at].heading);
            const bool forOnePart = suggestsOnePart(columns_[at].heading) ||
                                    suggestsCuttingTime(columns_[at].heading) || beforeUnit(at);
            if (std::ranges::count(kinds, kind) > 0) {
                candidates.try_emplace({std::ranges::all_of(columns_[at].values.texts(), isZeroOrEmpty),
                                        kind == TimeKind::Labour || !forOnePart, kind},
                                       at);
            }
        }
        guess(key, [&](int at) { return !candidates.empty() && at == candidates.begin()->second; });
    }

    /// On a card, one heading may span the number of a step and its text.
    void moveNameOffStepNumbers() {
        const int at = layout_.columnOf("name");
        for (int next = at + 1; at != none && !columns_[at].mapped && next < std::ssize(columns_) &&
                                columns_[next].heading.empty();
             ++next) {
            if (isFree(next) && holdsOnlyNumbersBeside(columns_[at].values, columns_[next].values)) {
                layout_.assign(at, nullptr, ColumnLayout::Basis::Heading);
                layout_.columns[next].heading = columns_[at].heading;
                give(next, "name");
                return;
            }
        }
    }

    const HeadedColumns& columns_;
    SheetLayout& layout_;
};

} // namespace

void guessColumns(const HeadedColumns& columns, SheetLayout& layout) {
    ColumnGuesser guesser(columns, layout);
    if (layout.kind->field("unit")) {
        guesser.guessUnits();
    }
    if (layout.kind->key == "operations") {
        guesser.guessRouting();
    } else if (isAmong(layout.kind->key, "machines|tools")) {
        guesser.guessName();
    }
}

} // namespace rw

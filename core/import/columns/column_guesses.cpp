#include "core/import/columns/column_judging.h"
#include "core/import/columns/heading_hints.h"
#include "core/import/columns/operation_references.h"
#include "core/import/text/keywords.h"
#include "core/import/text/words.h"

#include <algorithm>
#include <map>
#include <set>

namespace rw {
namespace {

/// Whether the column parts the rows into blocks in each of which the same ids begin again.
bool partsRepeatedIds(const ColumnValues& column, const ColumnValues& ids) {
    std::set<std::string> blocks;
    std::map<std::string, std::string> blockOfId;
    std::string block;
    bool idsComeAgain = false;
    for (std::size_t row = 0; row < ids.texts().size(); ++row) {
        const std::string& text = column.texts()[row];
        const std::string& id = ids.texts()[row];
        if (!text.empty() && text != block && !blocks.insert(block = text).second) {
            return false;
        }
        if (const auto [last, isNew] = blockOfId.try_emplace(id, block); !isNew && !id.empty()) {
            if (id == ids.texts()[row - 1]) {
                continue;
            }
            if (std::exchange(last->second, block) == block) {
                return false;
            }
            idsComeAgain = true;
        }
    }
    return idsComeAgain && !column.texts()[0].empty() && 3 * blocks.size() <= 2 * ids.texts().size();
}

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
            if (isFree(at) && ((said && values.nameUnitsOf(Quantity::Length)) ||
                               (values.nameUnitsOf(Quantity::Time) &&
                                (said || (at > 0 && columns_[at - 1].values.areFigures()))))) {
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
        guess("after",
              [&](int at) { return suggestsPredecessors(columns_[at].heading) && namesOperations(at); });
        guess("before",
              [&](int at) { return suggestsSuccessors(columns_[at].heading) && namesOperations(at); });
        guess("machines", [&](int at) {
            return suggestsMachines(columns_[at].heading) && !holdsTimes(at) &&
                   !columns_[at].values.areMeasurements();
        });
        guess("part", [&](int at) { return partsRepeatedIds(columns_[at].values, valuesOf("id")); });
        guess("base_quantity", [&](int at) {
            return suggestsPartsInOneTime(columns_[at].heading) && columns_[at].values.areFigures() &&
                   layout_.columnOf("seconds") != none;
        });
        if (layout_.source == SheetLayout::Source::ErpNext) {
            guess("base_quantity", [&](int at) { return Keywords(columns_[at].heading).has("batch size"); });
            if (const int time = layout_.columnOf("seconds"); time != none && !layout_.columns[time].unit) {
                layout_.columns[time].unit = unitWithKey("min", Quantity::Time);
            }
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
        static const ColumnValues absent;
        const int at = layout_.columnOf(key);
        return at == none ? absent : columns_[at].values;
    }

    bool namesOperations(int at) const {
        return layout_.columnOf("id") != none &&
               referencesIn(columns_[at].values, valuesOf("id"), valuesOf("name")).areMost();
    }

    bool holdsTimes(int at) const {
        const HeadedColumn& column = columns_[at];
        const bool beforeUnit =
            at + 1 < std::ssize(columns_) && columns_[at + 1].values.nameUnitsOf(Quantity::Time);
        // A known heading that is free has been denied its meaning by its figures.
        const bool activity = isAmong(foldedWord(column.heading), "machine|maschine|机器|机床|设备") &&
                              (column.values.areMeasurements() || layout_.columnOf("seconds") == none);
        return column.values.areFigures() &&
               (suggestsTime(column.heading) || column.values.areTimes() || beforeUnit || activity);
    }

    void guessTime(std::string_view key, std::initializer_list<TimeKind> kinds) {
        // A column of zeros is one that the shop does not use.
        for (const bool zerosWillDo : {false, true}) {
            for (const TimeKind kind : kinds) {
                guess(key, [&](int at) {
                    return holdsTimes(at) && timeKindOf(columns_[at].heading) == kind &&
                           (zerosWillDo || !std::ranges::all_of(columns_[at].values.texts(), isZeroOrEmpty));
                });
            }
        }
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

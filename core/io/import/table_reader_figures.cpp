#include "core/io/import/columns/unit_columns.h"
#include "core/io/import/table_reader.h"
#include "core/io/import/text/figures.h"
#include "core/model/input_limits.h"

#include <algorithm>

namespace rw {
namespace {

bool isCurrencyOrCount(std::string_view text) {
    return isAmong(text, "$|¥|€|£|元|rmb|cny|usd|eur|rpm|r/min|1/min|pcs|件|个|刃|齿|μm|um");
}

} // namespace

bool TableReader::isDecimalMark(char mark, int column) {
    if (!provenMarks_) {
        provenMarks_.emplace();
        for (int row = layout_.firstRow; row < std::ssize(sheet_.rows); ++row) {
            for (const int other : mapped_) {
                const Cell& cell = sheet_.at(row, other);
                const bool typed = layout_.columns[other].field->quantity >= Quantity::Number &&
                                   cell.kind == Cell::Kind::Text;
                const char proven = typed ? leadingFigure(cell.text).value_or(Figure()).decimalMark : '\0';
                if (proven != 0 && provenMarks_->find(proven) == std::string::npos) {
                    *provenMarks_ += proven;
                }
            }
        }
    }
    // Semicolons part the cells where the comma is the decimal mark.
    if (*provenMarks_ == std::string(1, mark) ||
        (provenMarks_->empty() && mark == '.' && sheet_.delimiter != ';')) {
        return true;
    }
    const std::string& answer = run_.ask({item_, none, Topic::DecimalMark}, {item_, row_, column},
                                         Message::tr("%1 can be read two ways. Which is the decimal mark?")
                                             .arg(excerptOf(sheet_.at(row_, column).text)));
    return answer.empty() || (answer == "point") == (mark == '.');
}

const Unit* TableReader::columnUnit(int column) {
    const ColumnLayout& layout = layout_.columns[column];
    const auto unitColumn = unitColumns_.find(column);
    const std::string_view named =
        unitColumn == unitColumns_.end() ? "" : trimmedText(sheet_.at(row_, unitColumn->second).text);
    if (meansNothing(named)) {
        return layout.unit || unitsOf(layout.field->quantity).empty() ? layout.unit : answeredUnit(column);
    }
    const Unit* unit = unitInCell(named, layout.field->quantity);
    if (layout.unit && unit != layout.unit) {
        run_.warn({item_, row_, column},
                  Message::tr("the heading says %1 and the row says \"%2\". The heading is followed.")
                      .arg(std::string(layout.unit->symbol))
                      .arg(excerptOf(named)));
    } else if (!unit) {
        refuse(column, Message::tr("the row's unit \"%1\" does not fit this column.").arg(excerptOf(named)));
    }
    return layout.unit ? layout.unit : unit;
}

const Unit* TableReader::answeredUnit(int column) {
    const Field& field = *layout_.columns[column].field;
    const Quantity quantity = field.quantity;
    const std::string shown = excerptOf(sheet_.at(row_, column).text);
    const auto answer = [&](Topic topic, const Message& question) {
        if (!field.incidental) {
            return unitWithKey(ask(topic, field.key, question.arg(shown)), quantity);
        }
        const Unit* unit = unitWithKey(offer(topic, field.key, question.arg(shown), {}), quantity);
        if (!unit && remarkedColumns_.insert(column).second) {
            run_.warn({item_, layout_.headingRow, column},
                      Message::tr("the column is left out, as its figures have no unit."),
                      topicInfo(topic).flag);
        }
        return unit;
    };
    if (quantity == Quantity::Time) {
        return answer(Topic::TimeUnit, Message::tr("the time %1 has no unit. Which is it?"));
    }
    if (quantity == Quantity::Rate) {
        return answer(Topic::CostUnit, Message::tr("the cost %1 has no unit. What is it charged for?"));
    }
    return answer(Topic::LengthUnit, Message::tr("%1 has no unit. Is the column metric or in inches?"));
}

std::optional<double> TableReader::clockSeconds(int column) {
    const Cell& cell = sheet_.at(row_, column);
    const ColumnLayout& layout = layout_.columns[column];
    const std::optional<ClockTime> clock = clockTime(cell.text);
    const bool stored = cell.kind == Cell::Kind::Duration;
    if (!clock || clock->hasThreeParts) {
        return stored ? cell.number : clock ? clock->seconds : compoundSeconds(cell.text);
    }
    std::string form(layout.unit ? layout.unit->key : "");
    if (stored && form != "mm:ss") {
        if (remarkedColumns_.insert(column).second) {
            note(layout.field->key,
                 Message::tr("%1 is read as hours and minutes, as the cell is formatted.").arg(cell.text));
        }
        return cell.number;
    }
    if (form.find(':') == std::string::npos) {
        form = ask(Topic::Clock, layout.field->key,
                   Message::tr("the time %1 can be read two ways. Which is it?").arg(excerptOf(cell.text)));
    }
    return clock->seconds * (form == "h:mm" ? 60 : 1);
}

std::optional<TableReader::Measure> TableReader::measure(int column) {
    const Cell& cell = sheet_.at(row_, column);
    if (meansNothing(trimmedText(cell.text)) || !isUsable(column)) {
        return std::nullopt;
    }
    const Field& field = *layout_.columns[column].field;
    const auto refused = [&](const Message& cause) {
        refuse(column, cause.arg(excerptOf(cell.text)));
        return std::nullopt;
    };
    Measure result;
    if (const auto seconds = field.quantity == Quantity::Time ? clockSeconds(column) : std::nullopt) {
        result.value = *seconds;
        usedUnits_[column].insert("h:mm:ss");
    } else {
        const std::string lower = plainLower(cell.text);
        // Grades and roughness are written IT7 and Ra1.6.
        const bool prefixed =
            field.quantity == Quantity::Number && (lower.starts_with("it") || lower.starts_with("ra"));
        const bool toolNumber = field.key == "number" && lower.starts_with('t');
        std::optional<Figure> figure = leadingFigure(std::string_view(lower).substr(prefixed     ? 2
                                                                                    : toolNumber ? 1
                                                                                                 : 0));
        if (!figure || (lower.find('/') < lower.size() - figure->rest.size() &&
                        field.quantity != Quantity::Length && figure->rest.empty())) {
            return refused(Message::tr("\"%1\" is not a number."));
        }
        // A workbook stores 10 % as 0.1.
        const bool inPercent = figure->rest == "%" && field.key.ends_with("_percent");
        if (inPercent ||
            (figure->rest == "%" && cell.kind == Cell::Kind::Number && field.quantity == Quantity::Number)) {
            figure->rest = {};
        }
        if (cell.kind == Cell::Kind::Number) {
            figure->value = inPercent ? figure->value : cell.number;
        } else if (figure->doubtfulMark != 0 && !isDecimalMark(figure->doubtfulMark, column)) {
            figure->value = spreadsheetRounded(figure->value * 1000);
        }
        result.unit = unitNamed(figure->rest, field.quantity);
        const bool takesAnySign = field.quantity == Quantity::Number || field.quantity == Quantity::Rate;
        if (!result.unit && !figure->rest.empty() && !(takesAnySign && isCurrencyOrCount(figure->rest))) {
            return refused(Message::tr("\"%1\" is not a number with a unit that fits this column."));
        }
        result.unit = result.unit || figure->value == 0 ? result.unit : columnUnit(column);
        if (result.unit) {
            usedUnits_[column].emplace(result.unit->symbol);
        } else if (field.incidental && !unitsOf(field.quantity).empty()) {
            return std::nullopt;
        }
        result.value = result.unit ? converted(figure->value, *result.unit) : figure->value;
    }
    if (const auto parts = partsPerTime_.find(column); parts != partsPerTime_.end()) {
        result.value = spreadsheetRounded(result.value / parts->second);
    }
    if (result.value < 0) {
        return refused(Message::tr("%1 is negative."));
    }
    if (result.value > limits::number) {
        return refused(Message::tr("%1 is too large."));
    }
    return result;
}

double TableReader::lengthFactor(Key key) {
    const int own = columnOf(key);
    std::vector<int> lengths = mapped_;
    std::erase_if(lengths,
                  [&](int column) { return layout_.columns[column].field->quantity != Quantity::Length; });
    std::stable_partition(lengths.begin(), lengths.end(), [&](int column) { return column == own; });
    const auto stated = std::ranges::find_if(
        lengths, [&](int column) { return layout_.columns[column].unit || unitColumns_.contains(column); });
    const Unit* unit = lengths.empty() ? nullptr : columnUnit(stated == lengths.end() ? lengths[0] : *stated);
    if (unit && lengths[0] == own) {
        usedUnits_[own].emplace(unit->symbol);
    }
    return unit ? unit->factor : 1;
}

void TableReader::cell(Key key, std::optional<double>& value) {
    if (const auto given = measure(columnOf(key))) {
        value = given->value;
    }
}

void TableReader::costs(double& perUse, double& perMinute) {
    if (const auto rate = measure(columnOf("cost_per_minute"))) {
        (rate->unit && rate->unit->key == "use" ? perUse : perMinute) = rate->value;
    }
    figure("cost_per_use", perUse);
}

} // namespace rw

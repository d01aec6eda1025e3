#include "core/io/sheets/xlsx_numbers.h"

#include "core/model/message.h"

#include <QDate>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

constexpr double secondsInDay = 86'400;

Cell durationCell(double seconds, bool showSeconds) {
    const auto twoDigits = [](double value) { return (value < 10 ? "0" : "") + roundedText(value, 3); };
    Cell cell(std::round(seconds * 1000) / 1000);
    const double size = std::abs(cell.number);
    cell.kind = Cell::Kind::Duration;
    cell.text = (seconds < 0 ? "-" : "") + numberText(std::floor(size / 3600)) + ":" +
                twoDigits(std::floor(std::fmod(size, 3600) / 60));
    if (showSeconds || std::fmod(size, 60) != 0) {
        cell.text += ":" + twoDigits(std::fmod(size, 60));
    }
    return cell;
}

Cell dateCell(const QString& text) {
    Cell cell(text.toStdString());
    cell.kind = Cell::Kind::Date;
    return cell;
}

/// A code that reads as the built-in format does (ECMA-376 part 1, 18.8.30).
QString builtInFormatCode(int id) {
    const auto among = [&](int first, int last) { return id >= first && id <= last; };
    if (among(9, 10)) {
        return QStringLiteral("0%");
    }
    if (id == 18 || id == 20 || id == 32 || id == 75) {
        return QStringLiteral("h:mm");
    }
    if (id == 46 || id == 79) {
        return QStringLiteral("[h]:mm:ss");
    }
    if (id == 19 || id == 21 || id == 33 || among(45, 47) || id == 76 || among(78, 80)) {
        return QStringLiteral("h:mm:ss");
    }
    // From 27 and from 50 they are Chinese, Japanese or Korean, and from 71 Thai. The workbook does not say
    // which: 34, 35, 55 and 56 are times in Chinese and dates in the others, so the value must tell.
    return among(14, 22) || among(27, 36) || among(50, 58) || among(71, 81) ? QStringLiteral("y-m-d")
                                                                            : QString();
}

Cell labelledCell(double value, const FormatSection& section) {
    // A unit after the digits is that of the number as it is shown.
    Cell cell(section.suffix.isEmpty() ? value : value / section.divisor);
    if (section.suffix == u"%") {
        cell.text = roundedText(value * 100, 10);
    } else if (value >= 0 && cell.text.find_first_not_of("0123456789") == std::string::npos) {
        QString digits = QString::fromStdString(cell.text).rightJustified(section.leastDigits, u'0');
        const qsizetype count = digits.size();
        for (const auto& [following, infix] : section.infixes) {
            if (following < count) {
                digits.insert(count - following, infix);
            }
        }
        if (digits.size() > count) {
            // 130 as 1分30秒 is not a hundred and thirty of anything.
            cell = Cell();
        }
        cell.text = digits.toStdString();
    }
    cell.text = section.prefix.toStdString() + cell.text + section.suffix.toStdString();
    return cell;
}

} // namespace

NumberFormat::NumberFormat(int id, const QString& code)
    : sections_(parseFormatCode(code.isEmpty() ? builtInFormatCode(id) : code)) {}

// Without conditions the further sections only dress a negative number or zero, as (5) or a dash.
const FormatSection& NumberFormat::sectionFor(double value) const {
    const auto fitting = std::ranges::find_if(sections_, [&](const FormatSection& section) {
        return !section.condition || section.condition->holds(value);
    });
    // After one condition, the second of three sections is still for negative numbers alone.
    const bool forNegatives = fitting - sections_.begin() == 1 && sections_.size() > 2 && !fitting->condition;
    return fitting == sections_.end()   ? sections_.back()
           : forNegatives && value >= 0 ? sections_[2]
                                        : *fitting;
}

Cell NumberFormat::cell(double value) const {
    using enum FormatSection::Style;
    constexpr double lastDay = 2'958'465;
    // No work takes 27 years, so from here a time of day has a date before it.
    constexpr double firstMoment = 10'000;
    const FormatSection& section = sectionFor(value);
    if (section.style == Number || std::abs(value) > lastDay) {
        return labelledCell(value, section);
    }
    // A date format on less than a day still shows a time, as in "d h:mm:ss".
    if ((section.style == Date && value >= 1) || (section.style == TimeOfDay && value >= firstMoment)) {
        return dateCell(QDate(1899, 12, 30).addDays(static_cast<qint64>(value)).toString(Qt::ISODate));
    }
    return durationCell(value * secondsInDay, section.showsSeconds);
}

Cell isoDateCell(const QString& text) {
    static const QRegularExpression span(
        QStringLiteral(R"(^PT(?:(\d{1,6})H)?(?:(\d{1,6})M)?(?:([\d.]{1,12})S)?$)"));
    if (const auto parts = span.match(text); parts.hasMatch()) {
        return durationCell(parts.captured(1).toDouble() * 3600 + parts.captured(2).toDouble() * 60 +
                                parts.captured(3).toDouble(),
                            true);
    }
    const QTime time =
        QTime::fromString(text.startsWith(u"1899-12-3") ? text.mid(11) : text, Qt::ISODateWithMs);
    return time.isValid() ? durationCell(time.msecsSinceStartOfDay() / 1000.0, true)
                          : dateCell(text.left(10));
}

} // namespace rw

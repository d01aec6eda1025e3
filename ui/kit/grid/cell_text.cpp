#include "ui/kit/grid/cell_text.h"

#include "core/io/text/qt_text.h"
#include "core/model/input_limits.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace rw {
namespace {

bool isListSeparator(QChar character) {
    return QStringView(u",;，；、\n").contains(character);
}

QChar localDecimalMark() {
    return QLocale().decimalPoint() == u"," ? u',' : u'.';
}

/// With a point as the decimal mark and no grouping; other text is left for the parser to refuse.
QString plainDigits(const QString& typed) {
    QString text = typed.normalized(QString::NormalizationForm_KC).trimmed();
    text.replace(u'。', u'.').replace(u'−', u'-');
    if (text.startsWith(u'+')) {
        text.remove(0, 1);
    }
    static const QRegularExpression grouped(
        QStringLiteral(R"(^-?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$)"));
    if (const QRegularExpressionMatch match = grouped.match(text); match.hasMatch()) {
        const QChar mark = match.captured(1).front();
        const bool oneMark = text.count(u'.') + text.count(u',') == 1 && (mark == u'.' || mark == u',');
        if (!oneMark) {
            text.remove(mark);
        } else if (mark != localDecimalMark()) {
            // A guess could be wrong by a factor of a thousand.
            throw InputError(Message::tr("\"%1\" can be read in two ways. Write %2 or %3.")
                                 .arg(text.toStdString())
                                 .arg(QString(text).remove(mark).toStdString())
                                 .arg(QString(text).replace(mark, localDecimalMark()).toStdString()));
        }
    }
    return text.replace(u',', u'.');
}

} // namespace

QString numberCellText(double value) {
    return QString::number(value, 'f', QLocale::FloatingPointShortest).replace(u'.', localDecimalMark());
}

std::optional<double> readNumberCell(const QString& text) {
    if (text.trimmed().isEmpty()) {
        return std::nullopt;
    }
    const std::string digits = plainDigits(text).toStdString();
    double value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    const std::string shown = text.trimmed().left(40).toStdString();
    if (error == std::errc::invalid_argument || end != digits.data() + digits.size() || std::isnan(value)) {
        throw InputError(Message::tr("\"%1\" is not a number.").arg(shown));
    }
    if (value < 0) {
        throw InputError(Message::tr("%1 is negative; the least is 0.").arg(shown));
    }
    if (error != std::errc() || value > limits::number) {
        throw InputError(Message::tr("%1 is out of range (the limit is %2).").arg(shown).arg(limits::number));
    }
    return value + 0.0; // Not minus zero.
}

QString flagCellText(bool value) {
    return translated(value ? Message::tr("yes") : Message::tr("no"));
}

bool readFlagCell(const QString& text) {
    static const QStringList yes = QStringLiteral("yes y true 1 x ✓ √ 是").split(u' ');
    static const QStringList no = QStringLiteral("no n false 0 × 否").split(u' ');
    const QString word = text.normalized(QString::NormalizationForm_KC).trimmed().toLower();
    if (yes.contains(word) || word == flagCellText(true).toLower()) {
        return true;
    }
    if (word.isEmpty() || no.contains(word) || word == flagCellText(false).toLower()) {
        return false;
    }
    throw InputError(Message::tr("\"%1\" is neither yes nor no.").arg(text.left(40).toStdString()));
}

QString listCellText(const QStringList& items) {
    QStringList written;
    for (QString item : items) {
        if (item.startsWith(u'"') || item != item.trimmed() || std::ranges::any_of(item, isListSeparator)) {
            item = u'"' + item.replace(u'"', QStringLiteral("\"\"")) + u'"';
        }
        written.append(item);
    }
    return written.join(u", ");
}

QString listCellText(const std::vector<std::string>& items) {
    QStringList texts;
    for (const std::string& item : items) {
        texts.append(qt(item));
    }
    return listCellText(texts);
}

TypedList readTypedList(const QString& text) {
    static const QRegularExpression item(
        QStringLiteral(R"re((?: *"((?:[^"]|"")*+)" *|([^,;，；、\n]*))([,;，；、\n]|\z))re"));
    TypedList list;
    for (const QRegularExpressionMatch& match : item.globalMatch(text)) {
        const QString value = match.capturedStart(1) >= 0
                                  ? match.captured(1).replace(QStringLiteral("\"\""), QStringLiteral("\""))
                                  : match.captured(2).trimmed();
        if (match.capturedLength(3) == 0) {
            list.last = value;
            break;
        }
        list.finished.append(value);
    }
    list.finished.removeAll(QString());
    list.finished.removeDuplicates();
    return list;
}

QStringList readListCell(const QString& text) {
    TypedList list = readTypedList(text);
    if (!list.last.isEmpty() && !list.finished.contains(list.last)) {
        list.finished.append(list.last);
    }
    return list.finished;
}

} // namespace rw

#pragma once

#include <QStringList>

#include <optional>
#include <string>
#include <vector>

namespace rw {

// Values as the text of a cell, and back. Reading throws InputError with the cause.

/// Every digit, with the locale's decimal mark.
QString numberCellText(double value);
/// Takes both decimal marks, grouped thousands and full-width digits. Blank text gives nothing.
std::optional<double> readNumberCell(const QString& text);

QString flagCellText(bool value);
bool readFlagCell(const QString& text);

/// Parted by commas; an item that holds a separator is put in quotes.
QString listCellText(const QStringList& items);
QString listCellText(const std::vector<std::string>& items);

struct TypedList {
    /// Without blanks and repeats.
    QStringList finished;
    /// What follows the last separator.
    QString last;
};
/// Splits at commas and semicolons, Chinese ones too.
TypedList readTypedList(const QString& text);
QStringList readListCell(const QString& text);

} // namespace rw

#include "core/io/sheets/sheet_file.h"

#include "core/io/sheets/csv_reader.h"
#include "core/io/sheets/xlsx_reader.h"
#include "core/io/sheets/zip_archive.h"
#include "core/model/message.h"

namespace rw {

SheetFile readSheetFile(std::string_view bytes, const std::string& codePage, const IsFamiliar& familiar) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError(
            Message::tr("this is an old .xls workbook, or one with a password. Open it in Excel, WPS "
                        "or LibreOffice and use Save As to save it as .xlsx or CSV, with no password."));
    }
    const auto otherFormat = [] {
        return InputError(Message::tr("this is neither an .xlsx workbook nor CSV. Open it in Excel, WPS or "
                                      "LibreOffice and use Save As to save it as .xlsx or CSV."));
    };
    if (ZipArchive::isZip(bytes)) {
        ZipArchive archive(bytes);
        std::vector<Sheet> sheets = readXlsx([&](const std::string& name) { return archive.read(name); });
        if (sheets.empty()) {
            throw otherFormat();
        }
        return {std::move(sheets), {}};
    }
    if (bytes.starts_with("%PDF")) {
        throw otherFormat();
    }
    DecodedText decoded = decodeText(bytes, codePage, familiar);
    // Many business systems write a web page or XML and call it .xls.
    for (const char* start : {"<?xml", "<html", "<HTML", "<!DOCTYPE", "<table"}) {
        if (decoded.text.starts_with(start)) {
            throw otherFormat();
        }
    }
    SheetFile file{{}, std::move(decoded.inferredEncoding)};
    file.sheets.push_back(readCsv(decoded.text, familiar));
    return file;
}

} // namespace rw

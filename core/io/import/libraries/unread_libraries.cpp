#include "core/io/import/libraries/tool_library.h"
#include "core/io/import/text/words.h"
#include "core/io/text/unicode.h"

#include <QXmlStreamReader>

namespace rw {
namespace {

bool holdsText(std::string_view bytes, std::string_view text) {
    return bytes.find(text) != std::string_view::npos;
}

/// The name of the outermost element, folded; empty if the text is not XML.
std::string xmlRootOf(std::string_view text) {
    if (!trimmedText(text).starts_with('<')) {
        return {};
    }
    // As characters, so that the encoding which the file declares no longer counts.
    QXmlStreamReader reader(QString::fromUtf8(QByteArrayView(trimmedText(text))));
    reader.setNamespaceProcessing(false);
    if (!reader.readNextStartElement()) {
        return {};
    }
    const std::string root = foldedWord(reader.qualifiedName().toString().toStdString());
    // A sheet may start with a heading such as <Op>, but goes on with text.
    reader.readNext();
    return reader.hasError() || (reader.isCharacters() && !reader.isWhitespace()) ? "" : root;
}

/// What the file is, where its content shows that or else its suffix does; or empty.
Message unreadKindOf(std::string_view bytes, const QString& suffix) {
    constexpr std::size_t startSize = 4096;
    const std::string_view head = bytes.substr(0, startSize);
    const bool sqlite = bytes.starts_with("SQLite format 3");
    const std::string start = decodeUnicode(head).value_or(std::string(head));
    const std::string root = xmlRootOf(start);
    const auto database = [](const char* program) { return Message::tr("a %1 tool database").arg(program); };
    const bool binary = holdsText(start, std::string_view("\0", 1));
    if ((root == "toollibrary" && holdsText(start, "<tool-library")) || (suffix == u"hsmlib" && !sqlite)) {
        return Message::tr("an HSM or Fusion XML tool library");
    }
    if (binary && holdsText(head, "tpmDB")) {
        return database("ArtCAM");
    }
    if (sqlite ? holdsText(bytes, "TlTool") : suffix == u"tooldb") {
        return database("Mastercam");
    }
    if ((sqlite && holdsText(bytes, "tool_geometry")) ||
        (binary && (holdsText(head, "mcToolGroupMarker") || holdsText(head, "mcEndMillTool"))) ||
        suffix == u"vtdb" || suffix == u"tool") {
        return database("Vectric");
    }
    if (sqlite) {
        return suffix == u"tooldb" ? database("Mastercam") : Message::tr("an SQLite database");
    }
    if (holdsText(head.substr(0, 20), "Standard Jet DB") ||
        holdsText(head.substr(0, 20), "Standard ACE DB")) {
        return Message::tr("an Access database");
    }
    if (start.starts_with("BEGIN TOOL")) {
        return database("Heidenhain");
    }
    if (holdsText(root, "tool")) {
        return Message::tr("an XML tool library");
    }
    // A workbook or a web page is for the reader of sheets to judge.
    const bool table =
        root.ends_with("workbook") || isAmong(root, "html|table|officedocument") || suffix.startsWith(u"xls");
    return root.empty() || table ? Message() : Message::tr("an XML file");
}

} // namespace

void refuseUnreadLibrary(std::string_view bytes, const QString& suffix) {
    if (const Message kind = unreadKindOf(bytes, suffix); !kind.empty()) {
        throw InputError(
            Message::tr(
                "this is %1, which is not read. Tools are read from FreeCAD (.fctl, .fctb), Fusion (.json, "
                ".tools, .csv), LinuxCNC (.tbl) and a sheet of tools (.csv, .xlsx).")
                .arg(kind));
    }
}

} // namespace rw

#pragma once

#include "core/io/sheets/sheet.h"
#include "core/model/message.h"
#include "core/model/shop.h"

#include <QString>

namespace rw {

/// The cutting tools of a library, still without ids.
struct ToolLibrary {
    /// Whose format it is.
    std::string program;
    std::vector<Tool> tools;
    int toolsInInches = 0;
    int holders = 0;
    int probes = 0;
    /// False if the file has no unit: its diameters are then as it writes them.
    bool statesUnit = true;
    std::vector<Message> notes;
    /// Each sentence with the things that it lists.
    std::vector<std::pair<Message, std::vector<std::string>>> assumptions;

    /// Adds a cutting tool, and counts a holder or a probe. A lone preset that has no name becomes the
    /// tool's own figures.
    void add(Tool tool, bool inInches = false);
    /// Adds `subject` to the list that stands for %1 in the sentence.
    void assume(const Message& sentence, const std::string& subject);
};

/// The bytes of the bit that a FreeCAD library names. Throws InputError.
using BitLoader = std::function<std::string(const std::string& path)>;
/// Looks beside the library, and in the Bit folder next to its own, in any letter case.
BitLoader freeCadBitsNear(const QString& libraryPath);

// The readers throw InputError, naming the entry or the line.

/// A FreeCAD library or bit, or a Fusion library, plain or zipped.
ToolLibrary readJsonToolLibrary(std::string_view bytes, const BitLoader& loadBit);
/// `text` is UTF-8.
ToolLibrary readLinuxCncTable(std::string_view text);
/// Fusion's CSV export, or nothing if the sheet does not have its headings.
std::optional<ToolLibrary> readFusionSheet(const Sheet& sheet);
bool isFusionHeading(std::string_view text);
/// Throws for a database or an XML file, saying what it is and what is read instead. The suffix is in lower
/// case.
void refuseUnreadLibrary(std::string_view bytes, const QString& suffix);

/// Our name for a type, such as "end mill" for "flat end mill" or 立铣刀. Others are put in lower case.
std::string toolTypeNamed(std::string_view name);
bool isKnownToolType(const std::string& type);
/// "left-hand tap" for "tap", and so for a drill: neither does an ordinary one's work. Other types stay.
std::string leftHanded(const std::string& type);
std::string rightHanded(const std::string& type);
/// Gives a tap or a drill that is called left-hand that type, and says whether it did.
bool turnLeftHandByName(Tool& tool);
/// The type that a description ends in, such as "drill" for "#7 tap drill"; or empty.
std::string toolTypeEnding(std::string_view description);

} // namespace rw

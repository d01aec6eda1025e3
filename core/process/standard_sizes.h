#pragma once

#include "core/process/workshop.h"

namespace rw {

/// The tool out of a catalogue that meets the wish best, marked as one to buy. Nothing if only a special
/// one would do. Its id may be taken.
std::optional<Tool> standardTool(const ToolWish& wish, const Message::Translator& translate);

} // namespace rw

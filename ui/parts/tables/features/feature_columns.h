#pragma once

#include "core/process/vocabulary.h"
#include "ui/kit/grid/columns.h"
#include "ui/parts/tables/shop_words.h"

namespace rw {

/// Also takes the number behind its usual sign, as in "Ø12", "IT7" or "Ra 1.6".
Column acceptingSigns(Column column, const QString& pattern);

/// Adds the commands Move Up and Move Down. `swap` exchanges two entries.
void addMoveCommands(Table& table, const std::function<void(Project&, int, int)>& swap);

/// A Table::locate for the section's entries, which leaves findings about the whole table alone.
decltype(Table::locate) locateEntryIn(Section section);

} // namespace rw

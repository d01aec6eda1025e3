#pragma once

#include "core/model/project.h"

#include <QString>

namespace rw {

// A shop file (.rws) holds what parts share: the `name`, `source`, `machines`, `tools`, `setups`,
// `changes` and `knowledge` of a project file, under the format "routewright-shop". In memory a shop is a
// project with nothing else in it. Reading and saving throw InputError.

/// Also takes a project file, and gives its shop.
Project parseShop(std::string_view bytes);
std::string shopText(const Project& project);

Project loadShop(const QString& path);
/// Saves the shop of `project`, atomically.
void saveShop(const Project& project, const QString& path);

/// What `project` shares with other parts, and nothing else: the start of a new part.
Project shopOf(const Project& project);

} // namespace rw

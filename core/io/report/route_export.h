#pragma once

#include "core/io/report/card_page.h"
#include "core/io/report/shop_words.h"

#include <QStringList>

namespace rw {

enum class RouteExport { Card, StepList, ErpNext, Odoo, Plan };

/// The kinds of file that it can be saved as, in lower case; the usual one first.
QStringList suffixesOf(RouteExport what);
/// The suffix of `path` in lower case. Throws InputError if it is none of `allowed`.
QString requireSuffix(const QString& path, const QStringList& allowed);

/// Writes the file atomically, in the format of its suffix, and returns what the user should know of it.
/// `graph` adds the card's page of costs. Throws InputError.
std::vector<Message> exportRoute(const Routing& routing, RouteExport what, const QString& path,
                                 CardLanguage language, const FigurePainter& graph = {});

/// What the user must know to load such a file into its ERP; nothing for the other files.
std::vector<Message> instructionsFor(const Routing& routing, RouteExport what);

/// Says so if the card has Chinese text and no font has its letters.
std::vector<Message> fontWarnings(const Card& card);

} // namespace rw

#pragma once

#include "core/io/report/card_page.h"

class QPrinter;

namespace rw {

/// Sets a printer to the card's paper, before the user has their say.
void preparePrinter(QPrinter& printer, const Card& card);
/// Prints the pages, the order and the copies that the printer is set to. Throws InputError.
void printCard(QPrinter& printer, const Card& card);
/// Throws InputError, with the names of the system's printers, if none has this one.
void printCardOn(const QString& printerName, const Card& card);

} // namespace rw

#pragma once

#include "core/io/report/card_page.h"

#include <string>

class QPagedPaintDevice;

namespace rw {

/// Draws one page, from 0, so that the whole sheet with its margins fills `paper`.
void paintCardPage(QPainter& painter, const Card& card, int page, const QRectF& paper);

/// Draws these pages on a printer or a PDF. On paper other than A4 landscape they are scaled to fit.
/// Throws InputError if the device refuses.
void paintCardPages(QPagedPaintDevice& device, const Card& card, const std::vector<int>& pages);

std::string cardPdf(const Card& card);

} // namespace rw

#include "core/io/report/card.h"

#include "core/io/report/card_body.h"
#include "core/io/report/card_text.h"
#include "core/io/text/qt_text.h"

namespace rw {
namespace {

/// The most that one entry of the head or the foot may take before it is set smaller, in mm.
constexpr double tallestEntry = 24;

CardRows fittedFrame(CardRows rows) {
    for (CardRow& row : rows) {
        for (CardCell& cell : row.cells) {
            if (!shrinkToFit(cell, tallestEntry)) {
                throw InputError(
                    Message::tr("The text “%1…” is too long for the header of the card. Shorten it.")
                        .arg(cell.text.simplified().left(30).toStdString()));
            }
        }
    }
    fitHeights(rows);
    return rows;
}

} // namespace

Card layOutCard(const Routing& routing, CardLanguage language, FigurePainter graph) {
    const CardForm form(routing, language);
    const CardRows headings = fittedFrame(form.columnHeadings());
    const CardRows foot = fittedFrame(form.foot());
    const double room = cardHeight - heightOf(fittedFrame(form.head(1, 1))) - heightOf(foot);

    std::vector<CardRows> pages = bodyPages(routing, form, room - heightOf(headings));
    for (CardRows& page : pages) {
        page.insert(page.begin(), headings.begin(), headings.end());
    }
    if (graph) {
        pages.push_back(summaryPage(routing, form, room));
    }
    const int pageCount = static_cast<int>(pages.size());
    for (int i = 0; i < pageCount; ++i) {
        const CardRows head = fittedFrame(form.head(i + 1, pageCount));
        pages[i].insert(pages[i].begin(), head.begin(), head.end());
        pages[i].insert(pages[i].end(), foot.begin(), foot.end());
    }
    return {form.title(), qt(partNameOf(routing.project())), std::move(pages), std::move(graph)};
}

} // namespace rw

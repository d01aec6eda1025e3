#include "ui/parts/report/card_printing.h"

#include "core/io/report/card_painter.h"
#include "core/model/message.h"

#include <QPrinter>
#include <QPrinterInfo>

#include <algorithm>

namespace rw {

void preparePrinter(QPrinter& printer, const Card& card) {
    printer.setDocName(card.documentName());
    printer.setPageSize(QPageSize(QPageSize::A4));
    printer.setPageOrientation(QPageLayout::Landscape);
    // The card brings its own margins.
    printer.setFullPage(true);
}

void printCard(QPrinter& printer, const Card& card) {
    const QPageRanges ranges = printer.pageRanges();
    std::vector<int> chosen;
    for (int page = 0; page < std::ssize(card.pages); ++page) {
        if (ranges.isEmpty() || ranges.contains(page + 1)) {
            chosen.push_back(page);
        }
    }
    if (chosen.empty()) {
        throw InputError(Message::tr("The card has none of the chosen pages: it ends with page %1.")
                             .arg(card.pages.size()));
    }
    if (printer.pageOrder() == QPrinter::LastPageFirst) {
        std::ranges::reverse(chosen);
    }
    std::vector<int> pages;
    for (int copy = 0; copy < (printer.supportsMultipleCopies() ? 1 : printer.copyCount()); ++copy) {
        pages.insert(pages.end(), chosen.begin(), chosen.end());
    }
    paintCardPages(printer, card, pages);
}

void printCardOn(const QString& printerName, const Card& card) {
    const QPrinterInfo info = QPrinterInfo::printerInfo(printerName);
    if (info.isNull()) {
        const QStringList names = QPrinterInfo::availablePrinterNames();
        throw InputError(names.isEmpty() ? Message::tr("This system has no printer.")
                                         : Message::tr("No printer is named %1. These are: %2")
                                               .arg(printerName.toStdString())
                                               .arg(names.join(QStringLiteral(", ")).toStdString()));
    }
    QPrinter printer(info, QPrinter::HighResolution);
    preparePrinter(printer, card);
    printCard(printer, card);
}

} // namespace rw

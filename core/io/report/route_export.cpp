#include "core/io/report/route_export.h"

#include "core/io/files/files.h"
#include "core/io/report/card.h"
#include "core/io/report/card_painter.h"
#include "core/io/report/card_text.h"
#include "core/io/report/card_workbook.h"
#include "core/io/report/plan_file.h"
#include "core/io/report/route_rows.h"
#include "core/io/sheets/csv_writer.h"
#include "core/io/sheets/xlsx_writer.h"

#include <QFileInfo>

namespace rw {

QStringList suffixesOf(RouteExport what) {
    if (what == RouteExport::Plan) {
        return {QStringLiteral("json")};
    }
    return {what == RouteExport::Card ? QStringLiteral("pdf") : QStringLiteral("csv"),
            QStringLiteral("xlsx")};
}

QString requireSuffix(const QString& path, const QStringList& allowed) {
    QString suffix = QFileInfo(path).suffix().toLower();
    if (!allowed.contains(suffix)) {
        throw InputError(Message::tr("%1: the name must end in one of these: %2")
                             .arg(path.toStdString())
                             .arg('.' + allowed.join(QStringLiteral(" .")).toStdString()));
    }
    return suffix;
}

std::vector<Message> exportRoute(const Routing& routing, RouteExport what, const QString& path,
                                 CardLanguage language, const FigurePainter& graph) {
    const bool workbook = requireSuffix(path, suffixesOf(what)) == u"xlsx";
    if (what == RouteExport::Card) {
        const Card card = layOutCard(routing, language, graph);
        writeFile(path, workbook ? cardXlsx(card) : cardPdf(card));
        return workbook ? std::vector<Message>() : fontWarnings(card);
    }
    if (what == RouteExport::Plan) {
        writeFile(path, planText(routing, language));
        return {};
    }
    const bool forErp = what != RouteExport::StepList;
    const Sheet sheet = !forErp                        ? stepRows(routing)
                        : what == RouteExport::ErpNext ? erpNextRows(routing, language)
                                                       : odooRows(routing, language);
    // An importer that does not expect the mark would read it as part of the first heading.
    writeFile(path, workbook ? xlsxBytes({sheet}) : csvText(sheet, {.byteOrderMark = !forErp}));
    return forErp ? erpWarnings(routing) : std::vector<Message>();
}

std::vector<Message> instructionsFor(const Routing& routing, RouteExport what) {
    return what == RouteExport::ErpNext ? erpInstructions(routing)
           : what == RouteExport::Odoo  ? odooInstructions(routing)
                                        : std::vector<Message>();
}

std::vector<Message> fontWarnings(const Card& card) {
    if (!chineseFontFamily().isEmpty()) {
        return {};
    }
    bool chinese = false;
    for (const CardRows& page : card.pages) {
        forEachCell(page, [&](const CardCell& cell, const QRectF& /*box*/) {
            chinese = chinese || holdsChinese(cell.text);
        });
    }
    return chinese
               ? std::vector{Message::tr("No font for Chinese is installed, so its characters are missing "
                                         "from the card. Install one, such as Noto Sans CJK.")}
               : std::vector<Message>();
}

} // namespace rw

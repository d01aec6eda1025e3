#include "core/io/import/import.h"

#include "core/io/import/routing/sheet_order.h"
#include "core/io/import/table_reader.h"

#include <algorithm>
#include <numeric>

namespace rw {
namespace {

void reportUnread(ImportRun& run, int index) {
    const ImportItem& item = run.item(index);
    if (!item.failure.empty()) {
        run.error({}, item.failure);
    } else if (item.skipped) {
        run.note({index}, item.sheet && item.sheet->hidden ? Message::tr("left out, as the sheet is hidden.")
                          : item.library || item.layout.kind
                              ? Message::tr("left out.")
                              : Message::tr("left out, as its headings are not those of a known table."));
    } else if (item.layout.fitsSeveralKinds) {
        run.error({index}, Message::tr("the headings fit several kinds of table. Say which kind it is."));
    } else if (item.sheet && !item.layout.kind) {
        run.error({index},
                  Message::tr("no row has the headings of a known table, such as Operation and Machine. "
                              "Say which kind of table it is, and map its columns."));
    }
    if (!item.skipped && !item.inferredEncoding.empty()) {
        run.note({index},
                 Message::tr("the text is not Unicode, and was read as %1.").arg(item.inferredEncoding));
    }
}

void refuseUnusedPart(ImportRun& run, const Answers& answers) {
    const std::string& part = answers.general[static_cast<int>(Topic::Part)];
    if (!part.empty() && !run.partIsNamed) {
        run.error(
            {},
            Message::tr("no column is read as the part, so \"%1\" cannot be chosen.").arg(excerptOf(part)));
    }
}

bool hasHeadingsAlone(const ImportItem& item) {
    return item.layout.kind && item.layout.firstRow >= std::ssize(item.sheet->rows);
}

} // namespace

bool ImportResult::ready() const {
    return errors.empty() && std::ranges::none_of(questions, &Question::blocks);
}

ImportResult importItems(Project base, const ImportItems& items, const Answers& answers) {
    ImportRun run(std::move(base), items, answers);
    for (int index = 0; index < std::ssize(items); ++index) {
        reportUnread(run, index);
        if (items[index].library && !items[index].skipped) {
            mergeToolLibrary(run, index);
        }
    }
    if (!items.empty() && std::ranges::all_of(items, hasHeadingsAlone)) {
        run.error({}, Message::tr("%1: there are no rows under the headings.").arg(items[0].title));
    }
    // A sheet that names machines makes operations, which another may then amend.
    std::vector<int> order(items.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(),
                          [&](int index) { return items[index].layout.columnOf("machines") != none; });
    for (const TableKind& kind : tableKinds()) {
        for (const int index : order) {
            if (items[index].layout.kind == &kind && !items[index].skipped) {
                TableReader(run, index).read();
            }
        }
        if (kind.key == "operations") {
            run.runDeferred();
        }
    }
    refuseUnusedPart(run, answers);
    if (!run.failed() && !run.readsOwnWorkbook()) {
        settleSheetOrder(run);
    }
    return run.finish();
}

} // namespace rw

#include "core/io/import/routing/sheet_order.h"

#include "core/io/import/routing/operation_numbers.h"
#include "core/model/editing.h"

#include <algorithm>

namespace rw {
namespace {

using Listed = std::vector<ListedOperation>;

/// Nothing if the operations are not numbered.
std::optional<Listed> inNumberedOrder(const ImportRun& run, const Listed& operations) {
    const SheetLayout& layout = run.item(operations[0].place.item).layout;
    const int sequence = layout.columnOf("sequence");
    // "No." may only count the rows, where "Sequence" orders them.
    std::array columns{&ListedOperation::sequence, &ListedOperation::writtenId};
    if (sequence == none || layout.columns[sequence].basis == ColumnLayout::Basis::VagueHeading) {
        std::swap(columns[0], columns[1]);
    }
    for (const auto column : columns) {
        std::vector<std::string> numbers;
        std::ranges::transform(operations, std::back_inserter(numbers), column);
        if (const auto order = orderOfNumbers(numbers)) {
            Listed sorted;
            std::ranges::transform(*order, std::back_inserter(sorted),
                                   [&](int at) { return operations[at]; });
            return sorted;
        }
    }
    // A process that comes again is a later step, and a file of many parts lists each one's routing.
    const bool repeats =
        std::ranges::any_of(operations, [](const ListedOperation& one) { return one.id != one.writtenId; });
    return repeats || layout.columnOf("part") != none ? std::optional(operations) : std::nullopt;
}

/// The operations of the sheets that no given edge touches.
Listed withoutGivenOrder(const ImportRun& run) {
    std::unordered_set<std::string> tied;
    for (const auto& [before, after] : run.givenEdges()) {
        tied.insert({before, after});
    }
    std::set<int> orderedItems;
    for (const ListedOperation& operation : run.listed()) {
        if (tied.contains(operation.id)) {
            orderedItems.insert(operation.place.item);
        }
    }
    Listed operations = run.listed();
    std::erase_if(operations,
                  [&](const ListedOperation& one) { return orderedItems.contains(one.place.item); });
    return operations;
}

KeptRoute* routeThatSetsOrder(Project& project) {
    const auto found = std::ranges::find(project.routes, true, &KeptRoute::setsOrder);
    return found == project.routes.end() ? nullptr : &*found;
}

/// Removes the edges that an earlier import made of a sheet's order.
void dropAssumedOrder(ImportRun& run) {
    KeptRoute* route = routeThatSetsOrder(run.project());
    if (!route) {
        return;
    }
    route->setsOrder = false;
    std::set<std::pair<std::string, std::string>> assumed;
    for (std::size_t at = 1; at < route->steps.size(); ++at) {
        assumed.emplace(route->steps[at - 1].operation, route->steps[at].operation);
    }
    const std::size_t removed = run.removeEdges([&](const Edge& edge) {
        return edge.rule.empty() && assumed.contains({edge.before, edge.after});
    });
    if (removed > 0) {
        run.warn({}, Message::tr("The edges that only kept the order of an earlier sheet are removed: %1.")
                         .arg(removed));
    }
}

std::string chainText(const Listed& operations) {
    std::vector<std::string> ids;
    std::ranges::transform(operations, std::back_inserter(ids),
                           [](const ListedOperation& one) { return excerptOf(one.id); });
    return joined(ids, " → ", 8);
}

/// Returns whether it has tied any operations together. `operations` are left in their order.
bool tieInOrder(ImportRun& run, Listed& operations) {
    const std::optional<Listed> numbered = inNumberedOrder(run, operations);
    const int item = operations[0].place.item;
    const Question::Key key{item, none, Topic::Order};
    const bool chosen = !run.answerTo(key).empty();
    // An order that the planner has since loosened stays loose when the sheet is read again.
    const bool anyNew = std::ranges::any_of(operations, &ListedOperation::isNew);
    const std::string answer = run.offer(
        {key, {item}, Message::tr("no predecessors are given. Must the operations keep the sheet's order?")},
        !anyNew    ? ""
        : numbered ? "keep"
                   : "free");
    if (numbered &&
        !std::ranges::equal(*numbered, operations, {}, &ListedOperation::id, &ListedOperation::id)) {
        run.warn(
            {item},
            Message::tr("the rows do not stand in the order of their numbers. The numbers are followed."));
        operations = *numbered;
    }
    if (answer == "free") {
        if (chosen) {
            dropAssumedOrder(run);
        }
        run.warn({item},
                 chosen
                     ? Message::tr(
                           "the order is free, so planning may put any operation first, and shows what that "
                           "saves against the sheet's order. Draw an edge for each order that must hold.")
                     : Message::tr("the operations have neither numbers nor predecessors, so planning may "
                                   "put them in any order."),
                 "--order keep");
    }
    if (answer != "keep") {
        return false;
    }
    for (std::size_t at = 1; at < operations.size(); ++at) {
        if (chosen || operations[at - 1].isNew || operations[at].isNew) {
            run.addImpliedEdge({operations[at - 1].id, operations[at].id}, operations[at].place);
        }
    }
    run.note({item},
             (chosen || std::ranges::all_of(operations, &ListedOperation::isNew)
                  ? Message::tr("no predecessors are given, so the sheet's order is kept as edges: %1.")
                  : Message::tr("no predecessors are given, so the new operations keep their places in the "
                                "sheet's order: %1."))
                 .arg(chainText(operations)),
             "--order free");
    return true;
}

} // namespace

void settleSheetOrder(ImportRun& run) {
    if (!run.givenEdges().empty()) {
        dropAssumedOrder(run);
    }
    Listed unordered = withoutGivenOrder(run);
    const bool tied = unordered.size() > 1 && tieInOrder(run, unordered);
    run.refuseNewCycle();
    if (run.isReady()) {
        refitSteps(run.project());
        const bool whole = unordered.size() == run.listed().size();
        keepCurrentRoute(run, whole ? unordered : run.listed(),
                         (tied && whole) || routeThatSetsOrder(run.project()));
    }
}

} // namespace rw

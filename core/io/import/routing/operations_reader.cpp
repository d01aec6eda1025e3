#include "core/io/import/routing/operations_reader.h"

#include "core/io/import/routing/machine_figures.h"
#include "core/io/import/routing/routing_rows.h"
#include "core/io/import/routing/routing_warnings.h"
#include "core/io/import/routing/row_times.h"
#include "core/io/import/routing/tooling_cells.h"
#include "core/io/import/text/html_text.h"
#include "core/io/import/text/lists.h"
#include "core/model/input_limits.h"

#include <algorithm>

namespace rw {
namespace {

/// A cell of predecessors or successors, which may name an operation of a later row.
struct OrderCell {
    std::string operation;
    std::string text;
    ImportPlace place;
    bool listsEarlier = true;
};

/// By the id of its first step, the last step of an operation that has several rows.
using LastSteps = std::unordered_map<std::string, std::string>;

void addOrderEdges(ImportRun& run, const std::vector<OrderCell>& cells, const LastSteps& lastSteps) {
    OperationNames names(run);
    const auto endOf = [&](const std::string& id) { return lastSteps.contains(id) ? lastSteps.at(id) : id; };
    for (const OrderCell& cell : cells) {
        if (meansNoOperation(cell.text, names.index())) {
            continue;
        }
        for (const std::string& other : names.list(cell.text, cell.place)) {
            run.addEdge(cell.listsEarlier ? Edge{endOf(other), cell.operation}
                                          : Edge{endOf(cell.operation), other},
                        cell.place);
        }
    }
}

/// Our card prints "Rough turn (OP1)", unless the ids are its own numbers. Then brackets belong to the name.
bool namesEndInIds(const TableReader& table, const RoutingRows& rows) {
    std::set<std::string> ids;
    return table.layout().source == SheetLayout::Source::OwnCard &&
           std::ranges::all_of(rows, [&](const RoutingRow& row) {
               const std::optional<Label> label = splitLabel(table.peek("name", row.row));
               return label && ids.insert(label->id).second;
           });
}

class OperationsReader {
public:
    explicit OperationsReader(TableReader& table)
        : table_(table), run_(table.run()), operations_(table.project().operations), known_(operations_),
          machines_(table, ResourceKind::Machine), tools_(table, ResourceKind::Tool),
          setups_(table, ResourceKind::Setup), tooling_(table, tools_), machineFigures_(table),
          rowTimes_(table) {}

    void read() {
        const RoutingRows rows = collectRoutingRows(table_);
        namesEndInIds_ = namesEndInIds(table_, rows);
        for (const RoutingRow& row : rows) {
            table_.goTo(row.row);
            if (run_.hasTooManyErrors() || !readRow(row)) {
                break;
            }
        }
        table_.summariseCounts(operations_.size() - operationsBefore_, seen_.size());
        machineFigures_.store();
        rowTimes_.finish();
        tooling_.report();
        for (ResourceNames* names : {&machines_, &tools_, &setups_}) {
            names->reportCreated();
        }
        warnOfDoubts(table_, times_);
        run_.defer([&run = run_, cells = std::move(order_), lastSteps = std::move(lastSteps_)] {
            addOrderEdges(run, cells, lastSteps);
        });
    }

private:
    /// Nothing for a row that is left out.
    std::optional<std::vector<std::string>> readMachines(const RoutingRow& row) {
        std::vector<std::string> machines = machines_.list("machines");
        if (machines.empty() && row.followsStepAbove) {
            return lastMachines_;
        }
        if (machines.empty() && table_.has("machines") && !run_.readsOwnWorkbook()) {
            const std::string answer =
                table_.ask(Topic::RowsWithoutMachine, "machines",
                           Message::tr("the row names no machine. What is to be done with such rows?"));
            if (answer == "skip") {
                table_.note({}, Message::tr("left out, as it names no machine."));
                return std::nullopt;
            }
            machines = answer == "above" ? lastMachines_ : machines;
        }
        return lastMachines_ = machines;
    }

    /// False past the limit of operations.
    bool readRow(const RoutingRow& row) {
        const std::optional<std::vector<std::string>> machines = readMachines(row);
        if (!machines) {
            return true;
        }
        const StepTimes times = rowTimes_.read(row, *machines);
        machineFigures_.read(*machines);
        if (row.role == RoutingRow::Role::Preparation) {
            table_.note(
                {},
                Message::tr("its time is fixed, so it is the preparation of the next row and no operation."));
            return true;
        }
        const int position = positionOf(row);
        if (position == none) {
            return false;
        }
        Operation& operation = operations_[position];
        const bool first = seen_.try_emplace(position, row.row).second;
        const std::string name = nameIn(row);
        const Operation before = first && run_.hasListed(row.id) ? operation : Operation();
        if (first) {
            list(row, position);
            run_.gives(table_.place().item, row.id);
        }
        readDescription(operation, name, first);
        times_.push_back({row.row, times.cutting});
        if (const auto off = table_.choice(
                "skip", {"no|n|false|0|on|否|启用", "yes|y|true|1|x|off|skip|是|停用|跳过|×|√|✓"})) {
            operation.skip = *off == 1;
        }
        if (table_.has("machines")) {
            if (first) {
                formerMethods_[position] = operation.methods;
            }
            Method method = withUnlistedTimes({*machines}, formerMethods_[position]);
            times.applyTo(method);
            addMethod(operation, row, std::move(method), first);
        } else {
            amendMethods(position, times, first);
        }
        if (table_.has("machines") && !before.methods.empty()) {
            requireAgreement(before, operation);
        }
        readOrderCells(row);
        lastId_ = row.id;
        return true;
    }

    void requireAgreement(const Operation& ofOtherSheet, const Operation& operation) {
        if (ofOtherSheet.name != operation.name || operation.methods.empty() ||
            ofOtherSheet.methods[0] != operation.methods[0]) {
            table_.error("id", Message::tr("another sheet gives %1 otherwise. If the sheets are of different "
                                           "parts, import one and leave out the other.")
                                   .arg(excerptOf(operation.id)));
        }
    }

    void readOrderCells(const RoutingRow& row) {
        for (const bool listsEarlier : {true, false}) {
            const char* key = listsEarlier ? "after" : "before";
            if (std::string text = table_.text(key); !text.empty()) {
                // A merged cell speaks of the whole operation, not of each step.
                const bool ofStep = !row.followsStepAbove || text != table_.peek(key, row.row - 1);
                order_.push_back(
                    {ofStep ? row.id : row.writtenId, std::move(text), table_.place(key), listsEarlier});
            }
        }
    }

    int positionOf(const RoutingRow& row) {
        if (const int position = known_.exactly(row.id); position != none) {
            return position;
        }
        if (!table_.within(operations_.size() + 1, limits::operations)) {
            return none;
        }
        if (!table_.has("machines") && operationsBefore_ > 0) {
            table_.error("id",
                         row.isFurtherStep()
                             ? alreadyGiven(row.writtenId, known_.exactly(row.writtenId))
                             : Message::tr("there is no operation \"%1\", and the sheet has no column of "
                                           "machines to make one with.")
                                   .arg(excerptOf(row.id)));
        }
        known_.add(row.id, {}, static_cast<int>(operations_.size()));
        operations_.emplace_back().id = row.id;
        return static_cast<int>(operations_.size()) - 1;
    }

    Message alreadyGiven(const std::string& id, int position) {
        return Message::tr("%1 is already in row %2.").arg(excerptOf(id)).arg(seen_[position] + 1);
    }

    std::string nameIn(const RoutingRow& row) {
        std::string name = table_.text("name");
        if (table_.layout().source == SheetLayout::Source::ErpNext) {
            name = plainTextOfHtml(name);
        } else if (namesEndInIds_) {
            name = splitLabel(name).value_or(Label{name}).name;
        }
        return name.empty() && row.isFurtherStep() && namesAProcess(row.writtenId) ? row.writtenId : name;
    }

    /// Enters the operation among those whose order the run has still to settle.
    void list(const RoutingRow& row, int position) {
        const bool isNew = position >= static_cast<int>(operationsBefore_);
        if (!table_.has("machines") && !isNew) {
            return;
        }
        if (row.followsStepAbove && !lastId_.empty()) {
            run_.addImpliedEdge({lastId_, row.id}, table_.place());
            lastSteps_[row.writtenId] = row.id;
        }
        run_.list({row.id, row.writtenId, table_.peek("sequence"), table_.place("id"), isNew});
    }

    void readDescription(Operation& operation, const std::string& name, bool first) {
        const auto describe = [&](RowCells::Key key, std::string& value, const std::string& given) {
            if (first || value.empty()) {
                value = given.empty() ? value : given;
            } else if (!given.empty() && given != value) {
                table_.note(
                    key,
                    Message::tr("the row is a further method of %1, which keeps \"%2\" from its first row.")
                        .arg(operation.id)
                        .arg(excerptOf(value)));
            }
        };
        describe("name", operation.name, name);
        describe("feature", operation.feature, table_.text("feature"));
        describe("stage", operation.stage, table_.text("stage"));
        describe("pin_machine", operation.pin.machine, machines_.one("pin_machine"));
        describe("pin_tool", operation.pin.tool, tools_.one("pin_tool"));
        describe("pin_setup", operation.pin.setup, setups_.one("pin_setup"));
    }

    /// A sheet that has no column for a kind of time does not take it from the method that it replaces.
    Method withUnlistedTimes(Method method, const std::vector<Method>& former) const {
        const auto same = former.size() == 1 ? former.begin()
                                             : std::ranges::find(former, method.machines, &Method::machines);
        if (same != former.end()) {
            method.auxiliarySeconds = table_.has("auxiliary_seconds") ? 0 : same->auxiliarySeconds;
            method.preparationSeconds = table_.has("preparation_seconds") ? 0 : same->preparationSeconds;
        }
        return method;
    }

    void addMethod(Operation& operation, const RoutingRow& row, Method method, bool first) {
        method.tools = tooling_.read();
        method.setups = row.setup.empty() ? readSetups(table_, setups_) : setups_.idsFor({row.setup}, {});
        if (first) {
            operation.methods.clear();
        }
        const bool again =
            !run_.readsOwnWorkbook() && !operation.methods.empty() && operation.methods.back() == method;
        if (method != Method() && !again) {
            operation.methods.push_back(std::move(method));
        }
    }

    /// A sheet without machines amends the methods that are there.
    void amendMethods(int position, const StepTimes& times, bool first) {
        if (std::ranges::none_of(
                std::array{"seconds", "auxiliary_seconds", "preparation_seconds", "tools", "setups"},
                [this](const char* key) { return table_.has(key); })) {
            return;
        }
        Operation& operation = operations_[position];
        const std::vector<std::string> tools = tooling_.read();
        const std::vector<std::string> setups = readSetups(table_, setups_);
        std::vector<Method> amended = operation.methods.empty() ? std::vector<Method>(1) : operation.methods;
        for (Method& method : amended) {
            method.tools = table_.has("tools") ? tools : method.tools;
            method.setups = table_.has("setups") ? setups : method.setups;
            times.applyTo(method);
        }
        if (first) {
            operation.methods = std::move(amended);
        } else if (amended.back() != operation.methods.back() && operationsBefore_ == 0) {
            operation.methods.push_back(amended.back());
        } else if (amended.back() != operation.methods.back()) {
            table_.error("id", alreadyGiven(operation.id, position));
        }
    }

    TableReader& table_;
    ImportRun& run_;
    std::vector<Operation>& operations_;
    std::size_t operationsBefore_ = operations_.size();
    NameIndex known_;
    ResourceNames machines_;
    ResourceNames tools_;
    ResourceNames setups_;
    ToolingCells tooling_;
    MachineFigures machineFigures_;
    RowTimes rowTimes_;
    /// By position: those that the operation had before this sheet.
    std::map<int, std::vector<Method>> formerMethods_;
    bool namesEndInIds_ = false;
    std::string lastId_;
    std::vector<std::string> lastMachines_;
    /// The first row of each operation, by its position.
    std::unordered_map<int, int> seen_;
    std::vector<OrderCell> order_;
    LastSteps lastSteps_;
    std::vector<RowTime> times_;
};

} // namespace

void readOperations(TableReader& table) {
    OperationsReader(table).read();
}

} // namespace rw

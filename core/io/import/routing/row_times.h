#pragma once

#include "core/io/import/routing/routing_rows.h"
#include "core/model/id_index.h"

namespace rw {

/// The times of one row, for one step. Those that the row does not give are absent.
struct StepTimes {
    std::optional<double> cutting;
    std::optional<double> auxiliary;
    /// For the batch; the other two are for one part.
    std::optional<double> preparation;
    /// Whether `cutting` includes the auxiliary time.
    bool wholePieceTime = false;

    void applyTo(Method& method) const;
};

/// Parts the times of a routing's rows into cutting, auxiliary and preparation time.
class RowTimes {
public:
    explicit RowTimes(TableReader& table);

    /// Reads the present row. The time of a row of preparation goes to the next that is read.
    StepTimes read(const RoutingRow& row, const std::vector<std::string>& machines);
    /// Reads what holds for the whole sheet, and says what was assumed.
    void finish();

private:
    bool sharesPreparationWithLast(const RoutingRow& row) const;
    std::optional<double> forOnePart(RowCells::Key key, const RoutingRow& row);
    void readAllowance();
    void compareWithMachines(const std::vector<std::string>& machines, double& preparation);

    TableReader& table_;
    IdIndex machines_;
    bool wholePieceTime_;
    double carried_ = 0;
    int lastRow_ = none;
    std::set<std::string> preparedTwice_;
};

} // namespace rw

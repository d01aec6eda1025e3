#pragma once

#include "core/io/import/table_reader.h"

namespace rw {

/// A row of an operations sheet, with its place among the others.
struct RoutingRow {
    enum class Role {
        /// The first row of an operation.
        Operation,
        /// Another way to do the operation of an earlier row.
        Method,
        /// The time to prepare for the next row, and no operation.
        Preparation
    };

    int row = 0;
    /// As the sheet has it, or from the row above.
    std::string writtenId;
    /// What its operation is called in the project.
    std::string id;
    Role role = Role::Operation;
    /// It goes on with the work of the row above, under the same number.
    bool followsStepAbove = false;
    /// Of a heading above it on a card, such as "Setup 2: Vise".
    std::string setup;
    /// The rows whose one merged cell gives the time of them all.
    int rowsSharingTime = 1;

    bool isFurtherStep() const { return role == Role::Operation && id != writtenId; }
};
using RoutingRows = std::vector<RoutingRow>;

/// The rows of the chosen part that are to be read. Each of the others is noted.
RoutingRows collectRoutingRows(TableReader& table);

/// Settles which rows that repeat an id are further methods, and gives the others ids of their own.
void settleRepeatedIds(TableReader& table, RoutingRows& rows);

/// Whether the time of the row is spent once a batch, as ERPNext marks it.
bool isFixedTime(const TableReader& table, int row);

/// "Turn" and 车削, as against a code such as 10, OP10 or A.
bool namesAProcess(std::string_view id);

} // namespace rw

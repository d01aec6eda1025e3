#pragma once

#include "ui/kit/grid/table.h"

#include <QCoreApplication>

namespace rw {

/// The translation context of all these tables.
struct Tables {
    Q_DECLARE_TR_FUNCTIONS(rw::Tables)
};

/// A row for each method of each operation.
Table operationTable();
/// Cutting times that hold on one machine or with one tool.
Table specialTimeTable();
Table precedenceTable();
/// A row for each chain of each alternative.
Table alternativeTable();
Table groupTable();

Table machineTable();
Table toolTable();
Table setupTable();

/// The general figures for a change of machine, setup and tool.
Table changeTable();
enum class PairFigure { Cost, Seconds };
/// A matrix with a row for each machine. Its columns follow the project: see pairColumns().
Table pairMatrix(PairFigure figure);
std::vector<Column> pairColumns(const Project& project, PairFigure figure);
/// The pairs as the file lists them, those that name an unknown machine too.
Table pairList();

} // namespace rw

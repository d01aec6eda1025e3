#pragma once

#include "ui/kit/grid/table.h"

#include <QCoreApplication>

namespace rw {

/// The translation context of these tables.
struct FeatureTables {
    Q_DECLARE_TR_FUNCTIONS(rw::FeatureTables)
};

Table featureTable();
/// Its one row is the part's blank.
Table blankTable();
Table stageTable();
/// The four rules, each with its switch.
Table ruleTable();
/// The edges that the rules gave, each of which can be waived.
Table ruleEdgeTable();

// These show the bundled tables until the first edit, which copies them into the project.
Table chainTable();
Table cuttingDataTable();
Table workholdingTable();
Table standardStageTable();
/// The project keeps only the values that differ from the bundled ones.
Table figureTable();

} // namespace rw

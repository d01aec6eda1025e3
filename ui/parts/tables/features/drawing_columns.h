#pragma once

#include "ui/kit/grid/columns.h"

namespace rw {

// The columns of the features table that take what a drawing says.

template <class Value>
CellField<Value> featureField(Value Feature::*member) {
    return fieldOf(&Project::features, member);
}

/// A blank cell says whether the type needs the size, ignores it, or has a usual value for it.
Column sizeColumn(Heading heading, std::optional<double> Feature::*size);
/// For one of featureSizes().
Column sizeColumn(const QString& title, const char* key, const QString& help);

/// These two also take a size with its fit, and the first a thread.
Column diameterColumn();
Column widthColumn();
Column limitsColumn();
Column gradeColumn();
Column threadColumn();
Column originColumn();
Column axisColumn();
Column tolerancesColumn();

} // namespace rw

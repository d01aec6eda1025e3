#pragma once

#include "core/io/import/tables/references.h"

namespace rw {

/// Reads the cells of tools. A list is either a choice of cutters, or all that the step needs at once.
class ToolingCells {
public:
    ToolingCells(TableReader& table, ResourceNames& tools);

    /// The ids that the present row's method may choose from.
    std::vector<std::string> read();
    /// Says how the lists were read.
    void report();

private:
    struct Item {
        bool fixtureOrGauge = false;
        int work = none;
    };

    const Item& itemNamed(const std::string& name);
    bool areNeededTogether(const std::vector<std::string>& names);

    TableReader& table_;
    ResourceNames& tools_;
    bool headedAsNeeded_ = false;
    bool headedAsChoice_ = false;
    std::unordered_map<std::string, Item> items_;
    std::vector<int> choices_;
    std::vector<int> sets_;
    std::vector<int> cuttersAlone_;
};

/// The setups that the present row may choose from. A V-block and its clamps are one setup.
std::vector<std::string> readSetups(TableReader& table, ResourceNames& setups);

} // namespace rw

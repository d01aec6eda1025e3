#pragma once

#include "core/io/import/table_reader.h"

namespace rw {

/// What the rows of a routing say of their machines: rate and workshop.
class MachineFigures {
public:
    explicit MachineFigures(TableReader& table) : table_(table) {}

    /// Reads the present row.
    void read(const std::vector<std::string>& machines);
    /// Gives each machine the figures that it lacks, and says so.
    void store();

private:
    void storeRates();

    TableReader& table_;
    std::map<std::string, std::set<double>> rates_;
    std::map<std::string, std::string> workshops_;
};

} // namespace rw

#pragma once

#include "core/io/import/table_reader.h"

namespace rw {

/// What the rows of a routing say of their machines: preparation, rate and workshop.
class MachineFigures {
public:
    explicit MachineFigures(TableReader& table) : table_(table) {}

    /// Reads the present row. `fixedSeconds` is a time that it spends once a batch.
    void read(const std::vector<std::string>& machines, std::optional<double> fixedSeconds);
    /// Gives each machine the figures that it lacks, and says so.
    void store();

private:
    using Figures = std::map<std::string, std::set<double>>;
    void storeFigures(const Figures& given, double Machine::*figure, const Message& stored,
                      const Message& differing, const Message& kept);

    TableReader& table_;
    Figures preparations_;
    Figures rates_;
    std::map<std::string, std::string> workshops_;
};

} // namespace rw

#pragma once

#include "core/io/import/table_reader.h"

namespace rw {

/// Turns the machines, tools or setups that cells name into ids, and creates those that are not there.
class ResourceNames {
public:
    ResourceNames(TableReader& table, ResourceKind kind);

    std::vector<std::string> list(RowCells::Key key) { return idsFor(names(key), key); }
    /// As the cell has them.
    std::vector<std::string> names(RowCells::Key key) { return table_.list(key, known_); }
    std::vector<std::string> idsFor(const std::vector<std::string>& names, RowCells::Key key);
    bool knows(const std::string& name) const { return known_.find(name) != none; }
    /// Empty for an empty cell.
    std::string one(RowCells::Key key);
    void reportCreated();

private:
    std::string idFor(const std::string& name, RowCells::Key key);

    TableReader& table_;
    ResourceKind kind_;
    NameIndex known_;
    std::vector<std::string> created_;
    std::set<std::string> explained_;
};

/// Turns the operations that cells name into ids. An unknown one is an error, unless the part has no
/// operations at all: then a list of edges is what creates them.
class OperationNames {
public:
    explicit OperationNames(ImportRun& run);

    /// Empty after an error.
    std::string one(const std::string& name, const ImportPlace& place);
    std::vector<std::string> list(const std::string& cell, const ImportPlace& place);
    const NameIndex& index() const { return known_; }

private:
    ImportRun& run_;
    NameIndex known_;
    bool creates_;
};

} // namespace rw

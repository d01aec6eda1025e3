// What the plain tables do not hold (positions, kept routes, unknown keys, a 17th digit) goes into one
// more sheet, as changes to the project's JSON. Each row carries a digest of the value that it replaces,
// so it never overrides what someone has since edited in the tables.

#include "core/io/files/json_text.h"
#include "core/io/files/project_file.h"
#include "core/io/import/table_reader.h"
#include "core/io/import/tables/tables.h"
#include "core/io/text/translator.h"

#include <QCryptographicHash>
#include <nlohmann/json.hpp>

namespace rw {
namespace {

using ProjectJson = nlohmann::json;

constexpr int firstValueColumn = 2;

std::string digestOf(const ProjectJson* value) {
    if (!value) {
        return {};
    }
    const QByteArray hash =
        QCryptographicHash::hash(QByteArray::fromStdString(value->dump()), QCryptographicHash::Sha256);
    return '#' + hash.toHex().left(12).toStdString();
}

template <class Value>
Value* memberOf(Value& object, const std::string& key) {
    return object.is_object() && object.contains(key) ? &object[key] : nullptr;
}

/// An entry of a list is found by its id where it has one, since rows may be moved.
ProjectJson entryKey(const ProjectJson& list, std::size_t index) {
    const ProjectJson* id = memberOf(list[index], "id");
    return id && id->is_string() ? *id : ProjectJson(index);
}

bool haveSameEntries(const ProjectJson& a, const ProjectJson& b) {
    std::set<std::string> keys;
    bool same = a.is_array() && b.is_array() && a.size() == b.size();
    for (std::size_t i = 0; same && i < a.size(); ++i) {
        same = a[i].is_object() && b[i].is_object() && entryKey(a, i) == entryKey(b, i) &&
               keys.insert(entryKey(a, i).dump()).second;
    }
    return same;
}

void addDifferences(const ProjectJson* from, const ProjectJson* to, const ProjectJson& path, Sheet& sheet) {
    const auto descend = [&](const ProjectJson& step, const ProjectJson* fromChild,
                             const ProjectJson* toChild) {
        ProjectJson longer = path;
        longer.push_back(step);
        addDifferences(fromChild, toChild, longer, sheet);
    };
    if (from && to && *from == *to) {
        return;
    }
    if (from && to && from->is_object() && to->is_object()) {
        for (auto member = to->begin(); member != to->end(); ++member) {
            descend(member.key(), memberOf(*from, member.key()), &*member);
        }
        for (auto member = from->begin(); member != from->end(); ++member) {
            if (!to->contains(member.key())) {
                descend(member.key(), &*member, nullptr);
            }
        }
    } else if (from && to && haveSameEntries(*from, *to)) {
        for (std::size_t i = 0; i < to->size(); ++i) {
            descend(entryKey(*to, i), &(*from)[i], &(*to)[i]);
        }
    } else {
        // In ASCII, a value can be cut anywhere to fit a cell.
        constexpr std::size_t cellLength = 20'000;
        const std::string text = to ? to->dump(-1, ' ', true) : "";
        sheet.rows.push_back({path.dump(), digestOf(from)});
        for (std::size_t at = 0; at < text.size(); at += cellLength) {
            sheet.rows.back().emplace_back(text.substr(at, cellLength));
        }
    }
}

class OtherDataReader {
public:
    explicit OtherDataReader(TableReader& table)
        : table_(table), root_(parseJson(projectText(table.project()))) {}

    void read() {
        while (table_.nextRow()) {
            try {
                readRow();
            } catch (const InputError& error) {
                table_.error({}, error.messages().front());
            }
        }
        try {
            table_.project() = parseProject(root_.dump());
        } catch (const InputError& error) {
            table_.run().error({table_.place().item}, error.messages().front());
        }
    }

private:
    ProjectJson* child(ProjectJson& parent, const ProjectJson& step, const std::string& parentPath) {
        if (!parent.is_array()) {
            return step.is_string() ? memberOf(parent, step.get<std::string>()) : nullptr;
        }
        const auto [list, isNew] = positions_.try_emplace(parentPath);
        for (std::size_t i = 0; isNew && i < parent.size(); ++i) {
            list->second.emplace(entryKey(parent, i).dump(), i);
        }
        const auto found = list->second.find(step.dump());
        return found != list->second.end() && found->second < parent.size() ? &parent[found->second]
                                                                            : nullptr;
    }

    void readRow() {
        const ProjectJson path = parseJson(table_.text("place"));
        if (!path.is_array() || path.empty() || !path.back().is_string() || path.size() > 8) {
            throw InputError(Message::tr("this is not a place in a project."));
        }
        ProjectJson* parent = &root_;
        std::string walked;
        for (std::size_t i = 0; parent && i + 1 < path.size(); ++i) {
            parent = child(*parent, path[i], walked);
            walked += path[i].dump() + ',';
        }
        const auto key = path.back().get<std::string>();
        if (!parent || !parent->is_object() || digestOf(memberOf(*parent, key)) != table_.text("replaces")) {
            table_.note({}, Message::tr("left out, as %1 has been changed since the workbook was written.")
                                .arg(excerptOf(table_.text("place"))));
            return;
        }
        std::string text;
        const Cells& cells = table_.sheet().rows[table_.place().row];
        for (std::size_t column = firstValueColumn; column < cells.size(); ++column) {
            text += cells[column].text;
        }
        if (text.empty()) {
            parent->erase(key);
        } else {
            (*parent)[key] = parseJson(text);
        }
    }

    TableReader& table_;
    ProjectJson root_;
    /// For each list that a path has entered, the position of each entry.
    std::map<std::string, std::map<std::string, std::size_t>> positions_;
};

} // namespace

Sheet otherDataSheet(const Project& fromTables, const Project& project) {
    const TableKind& kind = *tableKind("other-data");
    Sheet sheet{kind.label.text(translateSource), {{}}};
    for (const Field& field : kind.fields) {
        sheet.rows[0].emplace_back(field.label.text(translateSource));
    }
    const ProjectJson from = parseJson(projectText(fromTables));
    const ProjectJson to = parseJson(projectText(project));
    addDifferences(&from, &to, ProjectJson::array(), sheet);
    return sheet;
}

TableKind otherDataTable() {
    return {"other-data",
            Message::tr("Other data"),
            "otherdata|其他数据",
            {{"place", Message::tr("Place in the project"), Quantity::Text, {}, true},
             {"replaces", Message::tr("Replaces"), Quantity::Text, {}, true},
             {"json", Message::tr("Value as JSON"), Quantity::Text, {}, true}},
            [](TableReader& table) {
                if (table.sheet().rows.size() > 1 && !table.run().failed()) {
                    OtherDataReader(table).read();
                }
            }};
}

} // namespace rw

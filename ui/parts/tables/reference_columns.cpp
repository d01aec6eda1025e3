#include "ui/parts/tables/reference_columns.h"

#include "core/model/input_limits.h"
#include "core/model/precedence_graph.h"
#include "core/model/resources.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/tables.h"

namespace rw {
namespace {

void appendOnce(std::vector<std::string>& ids, const std::string& id) {
    if (std::ranges::find(ids, id) == ids.end()) {
        ids.push_back(id);
    }
}

std::optional<std::string> resourceMeant(const Project& project, ResourceKind kind, const QString& text) {
    return withResources(project, kind, [&](const auto& entries) {
        const auto* entry = entryMeant(entries, text);
        return entry ? std::optional(entry->id) : std::nullopt;
    });
}

std::string addResourceNamed(Project& project, ResourceKind kind, const QString& id) {
    return withResources(project, kind, [&](auto& entries) {
        appendEntry(entries, id, "", limits::resources);
        return entries.back().id;
    });
}

decltype(Column::choices) resourceChoices(ResourceKind kind) {
    return [kind](const Project& project, std::optional<Row>) {
        return withResources(project, kind, [](const auto& entries) { return choicesOf(entries); });
    };
}

} // namespace

std::string operationMeant(const Project& project, const QString& text) {
    const Operation* operation = entryMeant(project.operations, text.trimmed());
    if (text.trimmed().isEmpty()) {
        throw InputError(Message::tr("Name an operation."));
    }
    if (!operation) {
        throw InputError(Message::tr("There is no operation %1.").arg(text.trimmed().toStdString()));
    }
    return operation->id;
}

std::vector<std::string> operationsMeant(const Project& project, const QString& list) {
    std::vector<std::string> ids;
    for (const QString& item : readListCell(list)) {
        appendOnce(ids, operationMeant(project, item));
    }
    return ids;
}

void refuseCycle(const Project& project, const std::vector<std::string>& befores, const std::string& after) {
    if (befores.empty()) {
        return;
    }
    const IdIndex positions(project.operations);
    const PrecedenceGraph graph(project);
    for (const std::string& before : befores) {
        if (before == after) {
            throw InputError(Message::tr("%1 cannot come after itself.").arg(after));
        }
        if (!positions.contains(before) || !positions.contains(after)) {
            continue;
        }
        std::vector<std::string> cycle;
        for (const int node : graph.path(positions[after], positions[before])) {
            cycle.push_back(project.operations[node].id);
        }
        if (!cycle.empty()) {
            throw InputError(
                Message::tr("That would close a cycle: %1.").arg(joined(cycle, " → ", 20) + " → " + after));
        }
    }
}

Column resourceColumn(Heading heading, ResourceKind kind, const CellField<std::string>& field) {
    Column column = textColumn(std::move(heading), field);
    column.kind = Column::Kind::OneOf;
    column.choices = resourceChoices(kind);
    column.set = [=](Project& project, Row row, const QString& text) {
        const QString typed = text.trimmed();
        const std::optional<std::string> id = typed.isEmpty() ? "" : resourceMeant(project, kind, typed);
        if (!id) {
            throw InputError(Message::tr("There is no %1 %2.").arg(nameOf(kind)).arg(typed.toStdString()));
        }
        field.write(project, row) = *id;
    };
    return column;
}

Column candidatesColumn(Heading heading, ResourceKind kind,
                        const CellField<std::vector<std::string>>& field) {
    Column column{std::move(heading), Column::Kind::SomeOf};
    column.text = [field](const Project& project, Row row) { return listCellText(field.read(project, row)); };
    column.choices = resourceChoices(kind);
    column.newChoiceNote = kind == ResourceKind::Machine ? Tables::tr("Adds the machine %1.")
                           : kind == ResourceKind::Tool  ? Tables::tr("Adds the tool %1.")
                                                         : Tables::tr("Adds the setup %1.");
    column.set = [=](Project& project, Row row, const QString& text) {
        std::vector<std::string> ids;
        for (const QString& item : readListCell(text)) {
            std::optional<std::string> id = resourceMeant(project, kind, item);
            id = id ? id : resourceMeant(project, kind, item.simplified());
            appendOnce(ids, id ? *id : addResourceNamed(project, kind, item));
        }
        field.write(project, row) = std::move(ids);
    };
    return column;
}

Column operationsColumn(Heading heading, const CellField<std::vector<std::string>>& field) {
    Column column{std::move(heading), Column::Kind::SomeOf};
    column.text = [field](const Project& project, Row row) { return listCellText(field.read(project, row)); };
    column.set = [field](Project& project, Row row, const QString& text) {
        field.write(project, row) = operationsMeant(project, text);
    };
    column.choices = [](const Project& project, std::optional<Row>) { return choicesOf(project.operations); };
    column.hint = [field](const Project& project, Row row) {
        constexpr std::size_t mostNamed = 4;
        const std::vector<std::string>& ids = field.read(project, row);
        std::vector<std::string> names;
        for (std::size_t i = 0; i < std::min(ids.size(), mostNamed + 1); ++i) {
            if (const Operation* operation = findById(project.operations, ids[i]);
                operation && !operation->name.empty()) {
                names.push_back(operation->name);
            }
        }
        return qt(joined(names, ", ", mostNamed));
    };
    return column;
}

} // namespace rw

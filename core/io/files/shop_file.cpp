#include "core/io/files/shop_file.h"

#include "core/io/files/files.h"
#include "core/io/files/project_fields.h"
#include "core/model/clamping_rule.h"
#include "core/model/format_version.h"
#include "core/model/id_index.h"

namespace rw {
namespace {

void describeShop(JsonFields& fields, Project& shop) {
    describeFormat(fields, "routewright-shop",
                   fields.reading() ? newestFormatVersion : formatVersionOf(shop));
    fields.field("name", shop.name);
    fields.field("source", shop.source);
    fields.records("machines", shop.machines, limits::resources);
    fields.ensure("machines", "[]");
    fields.records("tools", shop.tools, limits::resources);
    fields.records("setups", shop.setups, limits::resources);
    fields.record("changes", shop.changes);
    fields.record("knowledge", shop.knowledge);
}

} // namespace

Project parseShop(std::string_view bytes) {
    Project shop;
    readJsonObject(bytes, [&](JsonFields& fields) {
        std::string format;
        fields.field("format", format);
        if (format == "routewright-project") {
            describe(fields, shop);
            shop = shopOf(shop);
        } else {
            describeShop(fields, shop);
        }
    });
    return shop;
}

std::string shopText(const Project& project) {
    Project shop = shopOf(project);
    shop.name = project.name;
    shop.source = project.source;
    return writeJsonObject([&](JsonFields& fields) { describeShop(fields, shop); });
}

Project loadShop(const QString& path) {
    const std::string bytes = readFile(path);
    try {
        return parseShop(bytes);
    } catch (const InputError& error) {
        throw error.at(path.toStdString());
    }
}

void saveShop(const Project& project, const QString& path) {
    writeFile(path, shopText(project));
}

Project shopOf(const Project& project) {
    Project shop;
    shop.machines = project.machines;
    shop.tools = project.tools;
    shop.setups = project.setups;
    // Proposed setups locate on the features of one part.
    std::erase_if(shop.setups,
                  [&](const Setup& setup) { return findById(project.rules.derivedSetups, setup.id); });
    for (Setup& setup : shop.setups) {
        setup.locatesOn.clear();
    }
    shop.changes = project.changes;
    shop.knowledge = project.knowledge;
    return withoutClampingRules(std::move(shop)); // They name the operations of one part.
}

} // namespace rw

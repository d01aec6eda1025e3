#include "core/io/files/project_file.h"

#include "core/io/files/files.h"
#include "core/io/files/project_fields.h"

namespace rw {

Project parseProject(std::string_view bytes) {
    Project project;
    readJsonObject(bytes, [&](JsonFields& fields) { describe(fields, project); });
    return project;
}

std::string projectText(Project project) {
    return writeJsonObject([&](JsonFields& fields) { describe(fields, project); });
}

Project loadProject(const QString& path) {
    const std::string bytes = readFile(path);
    try {
        return parseProject(bytes);
    } catch (const InputError& error) {
        throw error.at(path.toStdString());
    }
}

void saveProject(const Project& project, const QString& path) {
    writeFile(path, projectText(project));
}

} // namespace rw

#include "core/io/files/knowledge_file.h"

#include "core/io/files/files.h"
#include "core/io/files/project_fields.h"

namespace rw {

const Knowledge& bundledKnowledge() {
    static const Knowledge bundled = [] {
        Knowledge tables;
        for (const char* name : {"chains", "cutting-data", "workholding", "standard-stages", "figures"}) {
            readJsonObject(readFile(QStringLiteral(":/process/%1.json").arg(QLatin1String(name))),
                           [&](JsonFields& fields) { describe(fields, tables); });
        }
        return tables;
    }();
    return bundled;
}

} // namespace rw
